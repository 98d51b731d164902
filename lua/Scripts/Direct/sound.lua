-- The four channels of sound. None of these verbs waits.
local engine = ... ---@type Engine
local flow = engine.require("Direct/flow")
local direct = engine.direct

--- A built-in name, an `snd` constant, or a path from the script's folder.
---@alias Sound string|integer

---@class SoundOptions
---@field volume? number From 0 to 1.
---@field pitch? number 2 is an octave up.
---@field delay? number In ms.
---@field fade? number The ms over which music, ambience or a loop comes in or ends, or a repeated sound dies away.
---@field loop? boolean False plays music or ambience once. True plays an effect until it is stopped.
---@field stop? boolean Effects: ends the loop of this sound.
---@field times? integer Jingles and effects: how often it plays.
---@field every? number The ms between those. 500 if left out.

--- Changes the music; with nil, ends it.
---@param sound Sound?
---@param options? SoundOptions
function AnimMusic(sound, options) direct.track("music", sound, options) end

--- Changes the background sound; with nil, ends it.
---@param sound Sound?
---@param options? SoundOptions
function AnimAmbience(sound, options) direct.track("ambience", sound, options) end

--- Plays a short tune, with the music turned down under it.
---@param sound Sound
---@param options? SoundOptions
function AnimJingle(sound, options) direct.cue(sound, true, options) end

--- Plays a sound effect, or starts or stops its loop.
---@param sound Sound
---@param options? SoundOptions
function AnimSfx(sound, options) direct.cue(sound, false, options) end

flow.verbs(AnimMusic, AnimAmbience, AnimJingle, AnimSfx)
