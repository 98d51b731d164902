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

--- Puts a gear at a place. The hog in control hangs there until it moves; any other gear falls.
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

--- Shows a caption, in place of the last one of its `capgrp` group, which an empty one clears. `color` is 0xRRGGBBAA.
---@param text string
---@param color? integer
---@param group? integer
function AddCaption(text, color, group) end

--- Shows the mission panel for `ms` (0 for five seconds). In `text`, `|` starts a new line, and `{longJump}` names that control on the player's device.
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

--- Ends the mission: on the Hedgewars stage, after 3 s in which last words can be said.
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

--- The bits of a number, flipped.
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

--- Adds a gear. A timer of 0 gives the type's usual one.
---
--- Partial: a type that is not simulated only falls, and warns once
---@param x integer
---@param y integer
---@param gearType integer
---@param state? integer
---@param dx? integer
---@param dy? integer
---@param timer? integer
---@return Gear
function AddGear(x, y, gearType, state, dx, dy, timer) end

--- Deletes a gear, on the next tick.
---@param gear Gear
function DeleteGear(gear) end

--- A gear's type, as a `gt` constant.
---@param gear Gear
---@return integer?
function GetGearType(gear) end

--- A gear's health. A hog's wounds come off it only after the turn.
---@param gear Gear
---@return integer?
function GetHealth(gear) end

--- Sets a gear's health. A hog with none dies between turns, and a mine with none is a dud.
---@param gear Gear
---@param health integer
function SetHealth(gear, health) end

--- Gives one gear the place and the speed of another.
---@param from Gear
---@param to Gear
function CopyPV(from, to) end

--- Tells computer teams how to regard a gear, with an `aih` constant.
---@param gear Gear
---@param hint integer
function SetGearAIHints(gear, hint) end

--- Stands a gear at a random free place between two columns. With no place, it is deleted and this gives nil.
---@param gear Gear
---@param fall boolean
---@param left integer
---@param right integer
---@param tryHarder? boolean
---@return Gear?
function FindPlace(gear, fall, left, right, tryHarder) end

--- A gear's timer, such as a mine's fuse, in ms.
---@param gear Gear
---@return integer?
function GetTimer(gear) end

--- Sets a gear's timer, such as a mine's fuse, in ms.
---@param gear Gear
---@param value integer
function SetTimer(gear, value) end

--- A gear's tag: a number whose meaning depends on its type.
---@param gear Gear
---@return integer?
function GetTag(gear) end

--- Sets a gear's tag: a number whose meaning depends on its type.
---@param gear Gear
---@param value integer
function SetTag(gear, value) end

--- A gear's `pos`: for a crate, 1 for ammo, 2 for health and 4 for a utility.
---@param gear Gear
---@return integer?
function GetGearPos(gear) end

--- Sets a gear's `pos`: for a crate, 1 for ammo, 2 for health and 4 for a utility.
---@param gear Gear
---@param value integer
function SetGearPos(gear, value) end

--- A gear's share of speed left after a bounce, in ten-thousandths.
---@param gear Gear
---@return integer?
function GetGearElasticity(gear) end

--- Sets a gear's share of speed left after a bounce, in ten-thousandths.
---@param gear Gear
---@param value integer
function SetGearElasticity(gear, value) end

--- A gear's share of speed left after a rub, in ten-thousandths.
---@param gear Gear
---@return integer?
function GetGearFriction(gear) end

--- Sets a gear's share of speed left after a rub, in ten-thousandths.
---@param gear Gear
---@param value integer
function SetGearFriction(gear, value) end

--- A gear's `lf` flags of what it bumps into.
---
--- Partial: it tells only land from gears, and not one sort of either from another
---@param gear Gear
---@return integer?
function GetGearCollisionMask(gear) end

--- Sets a gear's `lf` flags of what it bumps into.
---
--- Partial: it tells only land from gears, and not one sort of either from another
---@param gear Gear
---@param value integer
function SetGearCollisionMask(gear, value) end

--- What `SetFlightTime` has set.
---
--- Partial: the engine never counts it up
---@param gear Gear
---@return integer?
function GetFlightTime(gear) end

--- Sets a gear's time in flight, in ms.
---
--- Partial: not simulated: nothing here depends on it
---@param gear Gear
---@param time integer
function SetFlightTime(gear, time) end

--- The place that a gear homes in on. With none, `x` is `NO_CURSOR`.
---@param gear Gear
---@return integer? x
---@return integer? y
function GetGearTarget(gear) end

--- Sets the place that a gear homes in on.
---
--- Partial: not simulated: no gear here homes in
---@param gear Gear
---@param x integer
---@param y integer
function SetGearTarget(gear, x, y) end

--- A gear's radius.
---@param gear Gear
---@return integer?
function GetGearRadius(gear) end

--- More of a gear's values, in the order in which `SetGearValues` takes them.
---
--- Partial: the impact sounds, and what an air mine keeps here, start at 0
---@param gear Gear
---@return number? angle
---@return number? power
---@return number? wdTimer
---@return number? radius
---@return number? density
---@return number? karma
---@return number? dirAngle
---@return number? advBounce
---@return number? impactSound
---@return number? impactSounds
---@return number? tint
---@return number? damage
---@return number? boom
function GetGearValues(gear) end

--- Changes a gear. A nil leaves that value as it is.
---
--- Partial: `wdTimer`, `karma`, `dirAngle`, `tint` and the impact sounds are kept but have no effect
---@param gear Gear
---@param angle? integer
---@param power? integer
---@param wdTimer? integer
---@param radius? integer
---@param density? integer
---@param karma? integer
---@param dirAngle? number
---@param advBounce? integer
---@param impactSound? integer
---@param impactSounds? integer
---@param tint? integer
---@param damage? integer
---@param boom? integer
function SetGearValues(gear, angle, power, wdTimer, radius, density, karma, dirAngle, advBounce, impactSound, impactSounds, tint, damage, boom) end

--- Adds a hog to the newest team. Level 0 is the player's, and 1 (best) to 5 the computer's.
---@param name string
---@param level integer
---@param health integer
---@param hat? string
---@return Gear
function AddHog(name, level, health, hat) end

--- Adds one of the player's own hogs to the newest team. The first is named `hero.name`, if the script has that.
---@param health integer
---@return Gear
function AddMissionHog(health) end

--- A hog's name.
---@param hog Gear
---@return string?
function GetHogName(hog) end

--- Renames a hog.
---@param hog Gear
---@param name string
function SetHogName(hog, name) end

--- The name of a hog's hat.
---@param hog Gear
---@return string?
function GetHogHat(hog) end

--- Changes a hog's hat.
---@param hog Gear
---@param hat string
function SetHogHat(hog, hat) end

--- 0 for a player's hog, or the computer's level.
---@param hog Gear
---@return integer?
function GetHogLevel(hog) end

--- Gives a hog to the player (0) or to the computer (1 to 5).
---@param hog Gear
---@param level integer
function SetHogLevel(hog, level) end

--- Whether a player at this screen controls a hog.
---@param hog Gear
---@return boolean?
function IsHogLocal(hog) end

--- Adds to a hog's health.
---@param hog Gear
---@param amount integer
---@param showMessage? boolean
---@param tint? integer
function HealHog(hog, amount, showMessage, tint) end

--- Whether a hog is in the world, and neither dying nor fatally wounded.
---@param hog? Gear
---@return boolean
function IsHogAlive(hog) end

--- The strength of a hog's condition, such as `hePoisoned`; 0 if it is free of it.
---@param hog? Gear
---@param effect integer
---@return integer
function GetEffect(hog, effect) end

--- Sets the strength of a hog's condition.
---
--- Partial: heResurrected is only kept
---@param hog Gear
---@param effect integer
---@param strength integer
function SetEffect(hog, effect, strength) end

--- Takes a hog out of the world until `RestoreHog`.
---@param hog Gear
function HideHog(hog) end

--- Brings a hidden hog back, where it was.
---@param hog Gear
function RestoreHog(hog) end

--- Whether a hog is hidden, or nil if it is gone.
---@param hog Gear
---@return boolean?
function IsHogHidden(hog) end

--- Adds a team. Its colour is 0xRRGGBB, or -1 to -9 for a standard one; teams of one colour are a clan.
---@param name string
---@param color integer
---@param grave? string
---@param fort? string
---@param voice? string
---@param flag? string
---@return string name
---@return integer index
function AddTeam(name, color, grave, fort, voice, flag) end

--- Adds the player's own team. It is named `hero.name`, if the script has that.
---@param color integer
---@return string name
---@return integer index
function AddMissionTeam(color) end

--- Takes a team's hogs out of the game.
---@param teamName string
function DismissTeam(teamName) end

--- A passive team gets no turns.
---@param teamName string
---@param passive boolean
---@return boolean?
function SetTeamPassive(teamName, passive) end

--- Keeps a short text, such as a score, with a team. Nil removes it.
---@param teamName string
---@param label? string
---@return boolean?
function SetTeamLabel(teamName, label) end

--- The name of a team, counted from 0 in the order in which they were added.
---@param index integer
---@return string?
function GetTeamName(index) end

--- A team's index.
---@param teamName string
---@return integer?
function GetTeamIndex(teamName) end

--- The index of a team's clan.
---@param teamName string
---@return integer?
function GetTeamClan(teamName) end

--- The index of a hog's clan.
---@param hog Gear
---@return integer?
function GetHogClan(hog) end

--- The name of a hog's team.
---@param hog Gear
---@return string?
function GetHogTeamName(hog) end

--- The grave of a hog's team.
---@param hog Gear
---@return string?
function GetHogGrave(hog) end

--- The fort of a hog's team.
---@param hog Gear
---@return string?
function GetHogFort(hog) end

--- The voice of a hog's team.
---@param hog Gear
---@return string?
function GetHogVoicepack(hog) end

--- The flag of a hog's team.
---@param hog Gear
---@return string?
function GetHogFlag(hog) end

--- Renames a hog's team.
---@param hog Gear
---@param name string
function SetHogTeamName(hog, name) end

--- A clan's colour, as 0xRRGGBBAA.
---@param clan integer
---@return integer?
function GetClanColor(clan) end

--- Sets a clan's colour, as 0xRRGGBBAA.
---@param clan integer
---@param color integer
function SetClanColor(clan, color) end

--- Ends the turn.
---@param noTaunts? boolean
function EndTurn(noTaunts) end

--- Skips the turn, as the player may.
function SkipTurn() end

--- Leaves the current hog this many ms to get away, with no more attacks.
---@param time integer
---@param respectGetAwayTime? boolean
function Retreat(time, respectGetAwayTime) end

--- Sets the ms left in the turn.
---@param time integer
function SetTurnTimeLeft(time) end

--- Sets the ms left before the turn's clock starts.
---@param time integer
function SetReadyTimeLeft(time) end

--- Whether the script has stopped the turn's clock.
---@return boolean
function GetTurnTimePaused() end

--- Stops the clock of this and later turns, or with false starts it again.
---@param paused boolean
function SetTurnTimePaused(paused) end

--- Gravity, in percent of the usual.
---@return integer
function GetGravity() end

--- Sets gravity, in percent of the usual.
---@param percent integer
function SetGravity(percent) end

--- Moves the water's surface to that y.
---@param y integer
function SetWaterLine(y) end

--- The wind, from -100 (blowing left) to 100.
---@return number
function GetWind() end

--- Sets the wind, from -100 (blowing left) to 100.
---@param wind integer
function SetWind(wind) end

--- Turns on the `gf` flags given.
---@param ... integer
function EnableGameFlags(...) end

--- Turns off the `gf` flags given.
---@param ... integer
function DisableGameFlags(...) end

--- Turns off every game flag.
function ClearGameFlags() end

--- Whether a `gf` flag is on.
---@param flag integer
---@return boolean
function GetGameFlag(flag) end

--- Draws the map, with `MapGen = mgDrawn`. A width (0 to 63) starts a line; without one the line goes on.
---@param x integer
---@param y integer
---@param width? integer
---@param erase? boolean
function AddPoint(x, y, width, erase) end

--- Ends a drawing. Hedgewars needs the call; here the points count without it.
function FlushPoints() end

--- Runs an engine command: `draw` and the bytes of a drawn map, or a control such as `+left`, `-left` or `timer 2`.
---
--- Partial: only draw and the controls
---@param command string
function ParseCommand(command) end

--- Builds a girder if there is room. Frames 0 to 3 are short and 4 to 7 long, each 45 degrees on.
---@param x integer
---@param y integer
---@param frame integer
---@return boolean
function PlaceGirder(x, y, frame) end

--- Builds a rubber band if there is room. Frames 0 to 3 are each 45 degrees on.
---@param x integer
---@param y integer
---@param frame integer
---@return boolean
function PlaceRubber(x, y, frame) end

--- Adds a sprite to the land, whatever is there. `lf` flags say what it is made of.
---
--- Partial: only sprAmGirder and sprAmRubber have a shape, and they are never flipped
---@param x integer
---@param y integer
---@param sprite integer
---@param frame integer
---@param tint? integer
---@param behind? boolean
---@param flipHorizontally? boolean
---@param flipVertically? boolean
---@param ... integer
---@return boolean
function PlaceSprite(x, y, sprite, frame, tint, behind, flipHorizontally, flipVertically, ...) end

--- Takes a sprite's shape out of the land.
---
--- Partial: only sprAmGirder and sprAmRubber have a shape, and they are never flipped
---@param x integer
---@param y integer
---@param sprite integer
---@param frame integer
function EraseSprite(x, y, sprite, frame) end

--- Digs a crater, and hurts and throws what is near. `EXPL` flags leave parts of that out.
---@param x integer
---@param y integer
---@param radius integer
---@param flags? integer
---@return boolean
function Explode(x, y, radius, flags) end

--- Whether a rectangle holds land or, unless `landOnly`, a gear that stands in the way.
---@param x1 integer
---@param y1 integer
---@param x2 integer
---@param y2 integer
---@param landOnly boolean
---@return boolean
function TestRectForObstacle(x1, y1, x2, y2, landOnly) end

--- Whether the map is walled in.
---@return boolean
function MapHasBorder() end

--- In `onAmmoStoreInit`, sets a weapon's starting count (9 is endless), crate odds, delay and number in a crate.
---@param ammoType integer
---@param count integer
---@param probability integer
---@param delay integer
---@param inCrate? integer
function SetAmmo(ammoType, count, probability, delay, inCrate) end

--- What `SetAmmo` has set for a weapon.
---@param ammoType integer
---@return integer count
---@return integer probability
---@return integer delay
---@return integer inCrate
function GetAmmo(ammoType) end

--- Sets the rounds before a weapon may be used.
---@param ammoType integer
---@param delay integer
function SetAmmoDelay(ammoType, delay) end

--- Moves a weapon to another slot key, from 1 to 10.
---@param ammoType integer
---@param slot integer
function SetAmmoSlot(ammoType, slot) end

--- Sets how many of a weapon a hog has (100 is endless). With no count, adds what a crate holds.
---@param hog Gear
---@param ammoType integer
---@param count? integer
function AddAmmo(hog, ammoType, count) end

--- How many of a weapon a hog has (100 is endless).
---@param hog? Gear
---@param ammoType integer
---@return integer
function GetAmmoCount(hog, ammoType) end

--- The fuse, in ms, that a hog has set for a weapon; nil if the weapon has none to set.
---@param hog Gear
---@param ammoType integer
---@return integer?
function GetAmmoTimer(hog, ammoType) end

--- A weapon's name.
---
--- Partial: the names are our own, and in English
---@param ammoType integer
---@param original? boolean
---@return string
function GetAmmoName(ammoType, original) end

--- Gives a weapon another name and description.
---
--- Partial: not simulated: the weapon menu keeps its own words
---@param ammoType integer
---@param name? string
---@param caption? string
---@param description? string
---@param showExtra? boolean
function SetAmmoTexts(ammoType, name, caption, description, showExtra) end

--- Adds to a weapon's description.
---
--- Partial: not simulated: the weapon menu keeps its own words
---@param ammoType integer
---@param text? string
function SetAmmoDescriptionAppendix(ammoType, text) end

--- The weapon in the current hog's hands, as an `am` constant.
---@return integer
function GetCurAmmoType() end

--- Picks a weapon as the player would: the current hog takes it in its next tick, if it may.
---@param ammoType integer
function SetWeapon(ammoType) end

--- Picks the next weapon that the current hog may use.
function SetNextWeapon() end

--- Lets the player switch hogs, at no cost in ammo.
function EnableSwitchHog() end

--- Sets how far away a girder may be built: 0 is any distance, and nil the usual one.
---@param distance? integer
function SetMaxBuildDistance(distance) end

--- Whether a line shows where the hog aims.
---@return boolean
function GetLaserSight() end

--- Sets whether, for the rest of the turn, a line shows where the hog aims.
---@param on boolean
function SetLaserSight(on) end

--- Whether the hog gains health from the wounds that it gives.
---@return boolean
function GetVampiric() end

--- Sets whether, for the rest of the turn, the hog gains health from the wounds that it gives.
---@param on boolean
function SetVampiric(on) end

--- Adds a health crate. At (0, 0) it gets a random place.
---@param x integer
---@param y integer
---@param health? integer
---@return Gear?
function SpawnHealthCrate(x, y, health) end

--- Adds an ammo crate. At (0, 0) it gets a random place.
---@param x integer
---@param y integer
---@param ammoType integer
---@param amount? integer
---@return Gear?
function SpawnAmmoCrate(x, y, ammoType, amount) end

--- Adds a utility crate. At (0, 0) it gets a random place.
---@param x integer
---@param y integer
---@param ammoType integer
---@param amount? integer
---@return Gear?
function SpawnUtilityCrate(x, y, ammoType, amount) end

--- Adds the sort of crate that suits its content. At (0, 0) it gets a random place.
---@param x integer
---@param y integer
---@param ammoType integer
---@param amount? integer
---@return Gear?
function SpawnSupplyCrate(x, y, ammoType, amount) end

--- Adds an empty health crate, which may be a trap.
---@param x integer
---@param y integer
---@param explodes boolean
---@param poisons boolean
---@return Gear?
function SpawnFakeHealthCrate(x, y, explodes, poisons) end

--- Adds an empty ammo crate, which may be a trap.
---@param x integer
---@param y integer
---@param explodes boolean
---@param poisons boolean
---@return Gear?
function SpawnFakeAmmoCrate(x, y, explodes, poisons) end

--- Adds an empty utility crate, which may be a trap.
---@param x integer
---@param y integer
---@param explodes boolean
---@param poisons boolean
---@return Gear?
function SpawnFakeUtilityCrate(x, y, explodes, poisons) end

--- Gives the result screen its title (`siGameResult`), a line (`siCustomAchievement`) or a team's score (`siPlayerKills`, after any `siPointType` and `siTeamRank`).
---
--- Partial: the health graph and the tallies of damage and skipped turns are not shown
---@param statType integer
---@param text string
---@param teamName? string
function SendStat(statType, text, teamName) end

--- Leaves the health graph off the result screen, which here never has one.
function SendHealthStatsOff() end

--- Leaves the engine's own ranking off the result screen, which here shows only the script's.
function SendRankingStatsOff() end

--- Leaves the engine's own remarks off the result screen, which here shows only the script's.
function SendAchievementsStatsOff() end

--- Keeps the engine from naming the winner.
---
--- Partial: not simulated: the result screen names the winner unless `SendStat` gives it a title
function SendGameResultOff() end

--- What has happened in a team's turns: `Kills`, `Suicides`, `AIKills`, `TeamKills`, `TurnSkips` and `TeamDamage`.
---@param teamName string
---@return table?
function GetTeamStats(teamName) end

--- Reports a record to the game server.
---
--- Partial: not simulated: there is no server
---@param id string
---@param teamName string
---@param location string
---@param value integer
function DeclareAchievement(id, teamName, location, value) end

--- Tells the game server how many points of a race's best path follow.
---
--- Partial: not simulated: there is no server
---@param count integer
function StartGhostPoints(count) end

--- Sends the game server one point of that path.
---
--- Partial: not simulated: there is no server
---@param x integer
---@param y integer
function DumpPoint(x, y) end

--- Shows a line of chat. Here it is a caption.
---@param text string
function WriteLnToChat(text) end

--- The folder under `Maps/` that holds the land.
---@type string
Map = nil

--- Without a `Map`, `mgDrawn` takes the land from `AddPoint`, and any other value makes an island from the seed. By default 0.
---@type integer
MapGen = nil

--- How wide the hills of that island are, from 1 to 25. By default 12.
---@type integer
MapFeatureSize = nil

--- The look of the land and sky.
---@type string
Theme = nil

--- Mixed into the seed of the run.
---@type string|integer
Seed = nil

--- The rules, as `gf` flags. By default 0.
---@type integer
GameFlags = nil

--- What the sides of the world do: a `we` constant. By default 0.
---@type integer
WorldEdge = nil

--- The length of a turn, in ms. By default 45000.
---@type integer
TurnTime = nil

--- The ms that a player gets before their turn's clock starts. By default 5000.
---@type integer
Ready = nil

--- The time to retreat after an attack, in percent. By default 100.
---@type integer
GetAwayTime = nil

--- Scales all damage, in percent. By default 100.
---@type integer
DamagePercent = nil

--- How many mines are strewn about. By default 4.
---@type integer
MinesNum = nil

--- The fuse of a mine, in ms; below 0, each gets its own. By default 3000.
---@type integer
MinesTime = nil

--- The chance that a mine is a dud, in percent. By default 0.
---@type integer
MineDudPercent = nil

--- How many barrels are strewn about. By default 2.
---@type integer
Explosives = nil

--- A crate falls on one turn in this many; 0 for none. By default 5.
---@type integer
CaseFreq = nil

--- No crate falls while there are this many. By default 5.
---@type integer
MaxCaseDrops = nil

--- The chance that a crate holds health, in percent. By default 35.
---@type integer
HealthCaseProb = nil

--- The health in a crate. By default 25.
---@type integer
HealthCaseAmount = nil

--- The rounds before sudden death. By default 15.
---@type integer
SuddenDeathTurns = nil

--- How far the water rises on each turn of sudden death, in px. By default 47.
---@type integer
WaterRise = nil

--- The health that hogs lose on each turn of sudden death. By default 5.
---@type integer
HealthDecrease = nil

--- Accepted, but it changes nothing here.
---@type integer
AirMinesNum = nil

--- Accepted, but it changes nothing here.
---@type integer
Delay = nil

--- Accepted, but it changes nothing here.
---@type string
Goals = nil

--- Accepted, but it changes nothing here.
---@type integer
InitHealth = nil

--- Accepted, but it changes nothing here.
---@type integer
RopePercent = nil

--- Accepted, but it changes nothing here.
---@type integer
TemplateFilter = nil

--- Accepted, but it changes nothing here.
---@type integer
TemplateNumber = nil

--- The story time, in ms.
---@type integer
GameTime = nil

--- The hog that has control.
---@type Gear?
CurrentHedgehog = nil

--- The ms left in this turn.
---@type integer
TurnTimeLeft = nil

--- The ms before this turn's clock starts.
---@type integer
ReadyTimeLeft = nil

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

--- The left edge of the playing area.
---@type integer
LeftX = nil

--- The right edge of the playing area.
---@type integer
RightX = nil

--- The top of the playing area.
---@type integer
TopY = nil

--- A checksum of the land as it starts. It is not the one that Hedgewars gives.
---@type string
LandDigest = nil

--- Always `desktop`, so that the device never changes the story.
---@type string
INTERFACE = nil

--- Always 1024, so that the screen never changes the story.
---@type integer
ScreenWidth = nil

--- Always 768.
---@type integer
ScreenHeight = nil

--- Always `NO_CURSOR`.
---@type integer
CursorX = nil

--- Always `NO_CURSOR`.
---@type integer
CursorY = nil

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

--- Runs for each clan, team or hog that has ammo of its own.
---@param team integer
---@param hog integer
function onNewAmmoStore(team, hog) end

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

--- A turn is skipped.
function onSkipTurn() end

--- It is time for a crate between turns; nil if none fell.
---@param gear? Gear
function onCaseDrop(gear) end

--- Sudden death begins.
function onSuddenDeath() end

--- The game is decided; -1 is a draw.
---@param winningClan integer
function onGameResult(winningClan) end

--- Runs just after `onGameResult`.
function onAchievementsDeclaration() end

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

--- A dead or drowned hog has come back, in a puff of smoke.
---@param gear Gear
---@param visualGear VisualGear
function onGearResurrect(gear, visualGear) end

--- A gear bounces off the water.
---@param gear Gear
function onGearWaterSkip(gear) end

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

--- The player presses the key of a row of weapons, from 0 to 9.
---@param slot integer
function onSlot(slot) end

--- The player has switched away from this hog.
---@param gear Gear
function onHogSwitch(gear) end

--- A girder has been built, about that centre.
---@param frame integer
---@param x integer
---@param y integer
function onGirderPlacement(frame, x, y) end

--- A rubber band has been built.
---@param frame integer
---@param x integer
---@param y integer
function onRubberPlacement(frame, x, y) end

--- Runs just before either of those two.
---@param sprite integer
---@param x integer
---@param y integer
function onSpritePlacement(sprite, x, y) end

--- Runs for each point of a drawn map that comes before its first line.
---@param x integer
---@param y integer
---@param flags integer
function onSpecialPoint(x, y, flags) end

--- A visual gear has been added.
---@param visualGear VisualGear
function onVisualGearAdd(visualGear) end

--- A visual gear has gone, and its values with it.
---@param visualGear VisualGear
function onVisualGearDelete(visualGear) end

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

--- Never runs: a mission has no `ScriptParam`.
function onParameters() end

--- Never runs: there is no preview of the map.
function onPreviewInit() end

--- Never runs, so that the screen never changes the story.
function onScreenResize() end
