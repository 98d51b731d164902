-- Clips: named runs of frames, which any actor or sprite can play.
local engine = ... ---@type Engine
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")

---@class Take
---@field frames? (integer|string)[] Cells from 0, names in an atlas, or a plain hog's poses.
---@field sheet? string|table In place of the target's own.
---@field fps? number 10 if left out.
---@field stretch? number Multiplies its length.
---@field ms? number Its exact length.
---@field variants? table<Gear|string, Take> What differs for a gear, or for a hog or sprite of that name.
---@field holding? table<integer|string, Take> What differs by its `am` weapon, or a sprite that is attached to it.
---@field weight? number Its share of the draw, as one of `choices`. 1 if left out.

---@class Clip: Take
---@field mode? "once"|"loop"|"hold" "once" if left out, and "loop" for an idle.
---@field choices? Take[] One is drawn when it starts.
---@field redraw? boolean Draws again on each loop.
---@field idle? boolean It becomes what plays when nothing else does.
---@field walk? boolean False keeps the actor from walking while it plays.
---@field blendIn? number In ms.
---@field priority? number It does not give way to a clip with a lower one. 0 if left out.
---@field wait? boolean False goes on to the next step at once. A loop is never waited for.

local clips = {} ---@type table<string, Clip>

--- Names a clip.
---@param name string
---@param clip Clip
function AddClip(name, clip)
  engine.direct.checkClip(check.type("the clip", clip, "table"))
  clips[check.type("the name", name, "string")] = clip
end

--- Plays a clip. With nil, ends the one that is playing, or else the idle.
---@param targets Targets
---@param clip string|Clip|nil
---@param options? Clip In place of the clip's own.
function AnimClip(targets, clip, options)
  if type(clip) == "string" then clip = clips[clip] or check.noSuch("clip", clip, clips) end
  clip = clip and check.merged(clip, options)
  flow.wait(engine.direct.clip(targets, clip) or 0, clip)
end

flow.verbs(AnimClip)
