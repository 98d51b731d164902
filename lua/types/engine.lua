---@meta
-- Made by `npm run reference`: edit the declarations, not this file.

---@alias Gear integer
---@alias VisualGear integer

--- The x of a gear's centre, or nil if it is gone or hidden.
---@param gear Gear
---@return integer?
function GetX(gear) end

--- The y of a gear's centre, or nil if it is gone or hidden.
---@param gear Gear
---@return integer?
function GetY(gear) end

--- Where a gear's centre is.
---@param gear Gear
---@return integer? x
---@return integer? y
function GetGearPosition(gear) end

--- Puts a gear at a place. It stays there until something sets it moving.
---@param gear Gear
---@param x integer
---@param y integer
function SetGearPosition(gear, x, y) end

--- A gear's speed, in millionths of a pixel a millisecond.
---@param gear Gear
---@return integer? dx
---@return integer? dy
function GetGearVelocity(gear) end

--- Sets a gear moving, in millionths of a pixel a millisecond.
---@param gear Gear
---@param dx integer
---@param dy integer
function SetGearVelocity(gear, dx, dy) end

--- Turns a hog to the left, or with false to the right.
---@param gear Gear
---@param left boolean
function HogTurnLeft(gear, left) end

--- The controls that a gear is obeying, as `gm` flags.
---@param gear Gear
---@return integer?
function GetGearMessage(gear) end

--- Makes a gear obey controls: `gmLeft` walks the current hog left.
---@param gear Gear
---@param message integer
function SetGearMessage(gear, message) end

--- A gear's `gst` flags.
---@param gear Gear
---@return integer?
function GetState(gear) end

--- Replaces a gear's `gst` flags.
---@param gear Gear
---@param state integer
function SetState(gear, state) end

--- Passes control to a hog.
---@param gear Gear
function SwitchHog(gear) end

--- The controls that the player may use, as `gm` flags.
---@return integer
function GetInputMask() end

--- Allows the player only these controls. With Animate, use `AnimSetInputMask`.
---@param mask integer
function SetInputMask(mask) end

--- Shows a bubble over a gear. `manner` is `SAY_SAY`, `SAY_THINK` or `SAY_SHOUT`.
---@param gear Gear
---@param text string
---@param manner? integer
---@param state? integer
---@return boolean?
function HogSay(gear, text, manner, state) end

--- Shows a caption, in place of the last one of its `capgrp` group. `color` is 0xRRGGBBAA.
---@param text string
---@param color? integer
---@param group? integer
function AddCaption(text, color, group) end

--- Shows the mission panel for `ms` (0 for five seconds). `|` starts a new line of `text`.
---@param title string
---@param subtitle string
---@param text string
---@param icon? integer
---@param ms? integer
---@param force? boolean
function ShowMission(title, subtitle, text, icon, ms, force) end

--- Hides the mission panel.
function HideMission() end

--- Shows or hides the letterbox. While it shows, the player can skip.
---@param on boolean
function SetCinematicMode(on) end

--- Makes the camera follow a gear.
---@param gear Gear
function FollowGear(gear) end

--- The gear that the camera follows.
---@return Gear?
function GetFollowGear() end

--- The camera's zoom: 2 is normal.
---@return number
function GetZoom() end

--- Zooms the camera, from 1 (far) to 3 (near).
---@param zoom number
function SetZoom(zoom) end

--- Adds an effect such as `vgtSmoke`, which touches nothing. `state` is a circle's radius or a tag's number.
---@param x integer
---@param y integer
---@param kind integer
---@param state? integer
---@param critical? boolean
---@param layer? integer
---@return VisualGear?
function AddVisualGear(x, y, kind, state, critical, layer) end

--- Removes a visual gear.
---@param visualGear VisualGear
---@return boolean?
function DeleteVisualGear(visualGear) end

--- A visual gear's `vgt` kind, or nil if it is gone.
---@param visualGear VisualGear
---@return integer?
function GetVisualGearType(visualGear) end

--- All the values of a visual gear, in the order in which `SetVisualGearValues` takes them.
---@param visualGear VisualGear
---@return number? x
---@return number? y
---@return number? dx
---@return number? dy
---@return number? angle
---@return integer? frame
---@return integer? frameTicks
---@return integer? state
---@return integer? timer
---@return integer? tint
function GetVisualGearValues(visualGear) end

--- Changes a visual gear. A nil leaves that value as it is.
---
--- Partial: `angle`, `frame`, `frameTicks` and `timer` are kept but not drawn
---@param visualGear VisualGear
---@param x? number
---@param y? number
---@param dx? number
---@param dy? number
---@param angle? number
---@param frame? integer
---@param frameTicks? integer
---@param state? integer
---@param timer? integer
---@param tint? integer
function SetVisualGearValues(visualGear, x, y, dx, dy, angle, frame, frameTicks, state, timer, tint) end

--- Plays an `snd` sound; with a hog, in that hog's voice.
---@param sound integer
---@param gear? Gear
---@param atOnce? boolean
function PlaySound(sound, gear, atOnce) end

--- Plays a sound as a jingle, over the music.
---@param sound integer
function PlayMusicSound(sound) end

--- Stops a sound that `PlayMusicSound` started.
---
--- Partial: not simulated: the jingle plays to its end
---@param sound integer
function StopMusicSound(sound) end

--- Stops the engine from playing a sound of its own accord, or with false lets it again.
---@param sound integer
---@param masked boolean
function SetSoundMask(sound, masked) end

--- Runs a Lua file. One that is missing is an error, unless `mustExist` is false.
---@param path string
---@param mustExist? boolean
---@return boolean
function HedgewarsScriptLoad(path, mustExist) end

--- Prints a line.
---@param text string
function WriteLnToConsole(text) end

--- A saved campaign variable, or "" if there is none.
---@param name string
---@return string
function GetCampaignVar(name) end

--- Saves a campaign variable, as text.
---@param name string
---@param value string
function SaveCampaignVar(name, value) end

--- A saved mission variable, or "" if there is none.
---@param name string
---@return string
function GetMissionVar(name) end

--- Saves a mission variable, as text.
---@param name string
---@param value string
function SaveMissionVar(name, value) end

--- Ends the mission.
function EndGame() end

--- Ends the run as a test. Anything but `TEST_SUCCESSFUL` makes `moonstage run` exit with 1.
---@param result integer
function EndLuaTest(result) end

--- The bits that are in both numbers.
---@param a integer
---@param b integer
---@return integer
function band(a, b) end

--- The bits that are in either number.
---@param a integer
---@param b integer
---@return integer
function bor(a, b) end

--- The 32 bits of a number, flipped.
---@param a integer
---@return integer
function bnot(a) end

--- Divides, and cuts off the fraction.
---@param dividend integer
---@param divisor integer
---@return integer
function div(dividend, divisor) end

--- A seeded random whole number from 0 to `count - 1`.
---@param count integer
---@return integer
function GetRandom(count) end

--- The folder under `Maps/` that holds the land.
---@type string
Map = nil

--- How land is made without a `Map`: an `mg` constant.
---@type integer
MapGen = nil

--- The look of the land and sky.
---@type string
Theme = nil

--- Mixed into the seed of the run.
---@type string|integer
Seed = nil

--- The rules, as `gf` flags.
---@type integer
GameFlags = nil

--- The length of a turn, in ms.
---@type integer
TurnTime = nil

--- The health of a hog that is given none.
---@type integer
InitHealth = nil

--- The fuse of a mine, in ms.
---@type integer
MinesTime = nil

--- The story time, in ms.
---@type integer
GameTime = nil

--- The hog that has control.
---@type Gear?
CurrentHedgehog = nil

--- The ms left in this turn.
---@type integer
TurnTimeLeft = nil

--- How many rounds have been played.
---@type integer
TotalRounds = nil

--- The y of the water's surface.
---@type integer
WaterLine = nil

--- The width of the land, in px.
---@type integer
LAND_WIDTH = nil

--- The height of the land, in px.
---@type integer
LAND_HEIGHT = nil

--- How many clans there are.
---@type integer
ClansCount = nil

--- How many teams there are.
---@type integer
TeamsCount = nil

--- The player's language, such as `de` or `pt_BR`.
---@type string
LOCALE = nil

--- Runs first: choose the map and the rules, and add teams and hogs.
function onGameInit() end

--- Runs after `onGameInit`: hand out ammo with `SetAmmo`.
function onAmmoStoreInit() end

--- The land and the hogs are in place, and the first tick is next.
function onGameStart() end

--- Runs on every tick, which is 1 ms.
function onGameTick() end

--- Runs on every twentieth tick.
function onGameTick20() end

--- A turn begins.
function onNewTurn() end

--- A turn is over.
function onEndTurn() end

--- A gear has been added.
---@param gear Gear
function onGearAdd(gear) end

--- A gear is about to go.
---@param gear Gear
function onGearDelete(gear) end

--- A gear is hurt.
---@param gear Gear
---@param damage integer
function onGearDamage(gear, damage) end

--- A dead hog has come back.
---@param gear Gear
function onGearResurrect(gear) end

--- A hog is about to be hidden.
---@param gear Gear
function onHogHide(gear) end

--- A hidden hog is back.
---@param gear Gear
function onHogRestore(gear) end

--- The current hog uses a weapon.
---@param ammoType integer
function onHogAttack(ammoType) end

--- One round of ammo is spent.
---@param ammoType integer
function onUsedAmmo(ammoType) end

--- The player picks a weapon.
---@param ammoType integer
function onSetWeapon(ammoType) end

--- The player sets a fuse.
---@param seconds integer
function onTimer(seconds) end

--- The player presses left.
function onLeft() end

--- The player lets go of left.
function onLeftUp() end

--- The player presses right.
function onRight() end

--- The player lets go of right.
function onRightUp() end

--- The player presses up.
function onUp() end

--- The player lets go of up.
function onUpUp() end

--- The player presses down.
function onDown() end

--- The player lets go of down.
function onDownUp() end

--- The player presses attack.
function onAttack() end

--- The player lets go of attack.
function onAttackUp() end

--- The player presses the precise key.
function onPrecise() end

--- The player lets go of the precise key.
function onPreciseUp() end

--- The player presses long jump.
function onLJump() end

--- The player presses high jump.
function onHJump() end

--- The player presses the switch key.
function onSwitch() end
