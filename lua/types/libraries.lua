---@meta
-- Made by `npm run reference`: edit the declarations, not this file.

---@class Step
---@field func function Done unless it returns exactly false.
---@field args? any[]
---@field swh? boolean False keeps control from passing to `args[1]`.

--- Calls `action` when `condition` returns true.
---
--- From `Scripts/Animate.lua`.
---@param condition function
---@param conditionArgs? any[]
---@param action function
---@param actionArgs? any[]
---@param repeats? integer 1 keeps the event after it fires; otherwise it fires once.
function AddEvent(condition, conditionArgs, action, actionArgs, repeats) end

--- As `AddEvent`, unless the very same event is pending already.
---
--- From `Scripts/Animate.lua`.
---@param condition function
---@param conditionArgs? any[]
---@param action function
---@param actionArgs? any[]
---@param repeats? integer
function AddNewEvent(condition, conditionArgs, action, actionArgs, repeats) end

--- Removes one pending event.
---
--- From `Scripts/Animate.lua`.
---@param index integer Counted from the oldest.
function RemoveEvent(index) end

--- Removes the events that have this condition.
---
--- From `Scripts/Animate.lua`.
---@param condition function
---@param conditionArgs? any[] If given, only those that were added with this very table.
function RemoveEventFunc(condition, conditionArgs) end

--- Checks each pending event once: call it on every tick on which `ShowAnimation` returns true.
---
--- From `Scripts/Animate.lua`.
function CheckEvents() end

--- Whether a gear is at rest or gone.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@return boolean
function StoppedGear(gear) end

--- Turns a hog.
---
--- From `Scripts/Animate.lua`.
---@param hog Gear
---@param direction "Left"|"Right"
function AnimTurn(hog, direction) end

--- Walks a hog until it reaches `x` or `y`.
---
--- From `Scripts/Animate.lua`.
---@param hog Gear
---@param direction "Left"|"Right"
---@param x integer
---@param y? integer
---@param timeLimit? number After this many ms the hog is put at (x, y).
function AnimMove(hog, direction, x, y, timeLimit) end

--- Makes a hog jump, and waits until it stands again.
---
--- From `Scripts/Animate.lua`.
---@param hog Gear
---@param kind "long"|"high"|"back"
function AnimJump(hog, kind) end

--- Puts a gear at a place.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param x integer
---@param y integer
---@param fall? boolean False leaves it hanging there.
function AnimSetGearPosition(gear, x, y, fall) end

--- Takes a gear elsewhere, leaving a puff of smoke.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param x integer
---@param y integer
function AnimDisappear(gear, x, y) end

--- Makes a gear appear with a bang.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param x? integer Where it is, if left out.
---@param y? integer
function AnimOutOfNowhere(gear, x, y) end

--- Takes a gear elsewhere, with smoke where it was and a bang where it lands. The camera follows.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param x integer
---@param y integer
function AnimTeleportGear(gear, x, y) end

--- Forgets every scene, skip function, follow-up function and event. Call it in `onGameInit`.
---
--- From `Scripts/Animate.lua`.
---@param startLocked? boolean Show the letterbox and lock the controls at once, ahead of the first scene.
function AnimInit(startLocked) end

--- Queues a scene.
---
--- From `Scripts/Animate.lua`.
---@param steps Step[]
function AddAnim(steps) end

--- Takes a scene off the queue, even if it is playing.
---
--- From `Scripts/Animate.lua`.
---@param steps? Step[] The first scene if left out.
function RemoveAnim(steps) end

--- Plays the queued scenes: call it on every tick, after `AnimUnWait`.
---
--- From `Scripts/Animate.lua`.
---@return boolean idle
function ShowAnimation() end

--- Takes a millisecond off the wait: call it on every tick.
---
--- From `Scripts/Animate.lua`.
function AnimUnWait() end

--- How many ms are left before the next step.
---
--- From `Scripts/Animate.lua`.
---@return number
function AnimWaitLeft() end

--- Whether a scene is playing or queued.
---
--- From `Scripts/Animate.lua`.
---@return boolean
function AnimInProgress() end

--- Runs a step next, before the rest of the scene. Of several, the last inserted runs first.
---
--- From `Scripts/Animate.lua`.
---@param step Step
function AnimInsertStepNext(step) end

--- Runs one step of a list that is not queued, with no letterbox or lock.
---
--- From `Scripts/Animate.lua`.
---@param steps Step[]
---@return boolean finished
function Animate(steps) end

--- Allows the player only these controls, without upsetting a scene's lock.
---
--- From `Scripts/Animate.lua`.
---@param mask integer
function AnimSetInputMask(mask) end

--- Gives a scene a function to run in its place when it is skipped. Without one, a skip plays it out unseen.
---
--- From `Scripts/Animate.lua`.
---@param steps Step[]
---@param func function
---@param args? any[]
function AddSkipFunction(steps, func, args) end

--- Another name for `AddSkipFunction`.
---
--- From `Scripts/Animate.lua`.
---@param steps Step[]
---@param func function
---@param args? any[]
function AddSkipFunc(steps, func, args) end

--- Takes away a scene's skip function.
---
--- From `Scripts/Animate.lua`.
---@param steps Step[]
function RemoveSkipFunction(steps) end

--- Runs a scene's skip function, and nothing more.
---
--- From `Scripts/Animate.lua`.
---@param steps Step[]
function SkipAnimation(steps) end

--- Skips the scenes that are queued now, as Esc does; with false, stops skipping them.
---
--- From `Scripts/Animate.lua`.
---@param skip boolean
function SetAnimSkip(skip) end

--- Queues a function to run when no scene is left.
---
--- From `Scripts/Animate.lua`.
---@param followUp {func: function, args: any[]?}
function AddFunction(followUp) end

--- Drops the oldest function that `AddFunction` queued.
---
--- From `Scripts/Animate.lua`.
function RemoveFunction() end

--- Runs the oldest function that `AddFunction` queued: call it on every tick on which `ShowAnimation` returns true.
---
--- From `Scripts/Animate.lua`.
function ExecuteAfterAnimations() end

--- Waits.
---
--- From `Scripts/Animate.lua`.
---@param _ Gear? Unused.
---@param time number In ms.
function AnimWait(_, time) end

--- Waits, with control and the camera on a gear.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param time number In ms.
function AnimGearWait(gear, time) end

--- Shows a bubble, and waits while it is read.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param text string
---@param manner integer `SAY_SAY`, `SAY_THINK` or `SAY_SHOUT`.
---@param time? number In ms.
function AnimSay(gear, text, manner, time) end

--- Shows a caption, and waits while it is read.
---
--- From `Scripts/Animate.lua`.
---@param _ Gear? Takes control.
---@param text string
---@param time? number In ms.
function AnimCaption(_, text, time) end

--- Shows the mission panel.
---
--- From `Scripts/Animate.lua`.
---@param _ Gear? Takes control.
---@param title string
---@param subtitle string
---@param text string
---@param icon integer
---@param time number In ms. The scene does not wait for it.
function AnimShowMission(_, title, subtitle, text, icon, time) end

--- Plays a sound in a hog's voice, and waits.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear?
---@param sound integer An `snd` constant.
---@param time? number In ms.
function AnimSound(gear, sound, time) end

--- Adds a visual gear.
---
--- From `Scripts/Animate.lua`.
---@param _ Gear? Takes control.
---@param x integer
---@param y integer
---@param kind integer A `vgt` constant.
---@param state integer
---@param critical boolean
---@param follow? boolean Turn the camera to it.
function AnimVisualGear(_, x, y, kind, state, critical, follow) end

--- Passes control and the camera to a hog.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
function AnimSwitchHog(gear) end

--- Turns the camera to a gear.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
function AnimFollowGear(gear) end

--- Adds `gst` flags to a gear.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param state integer 0 clears them all, which reveals an invisible hog.
function AnimGiveState(gear, state) end

--- Takes `gst` flags from a gear.
---
--- From `Scripts/Animate.lua`.
---@param gear Gear
---@param state integer
function AnimRemoveState(gear, state) end

--- Calls a function, and again on each tick for as long as it returns false.
---
--- From `Scripts/Animate.lua`.
---@param _ Gear? Takes control.
---@param func function
---@param args? any[]
function AnimCustomFunction(_, func, args) end

--- The text in the player's language, or as it is if there is no translation.
---
--- From `Scripts/Locale.lua`.
---@param text string
---@return string
function loc(text) end

--- Marks text for translators, and returns it as it is. Pass it to `loc` later.
---
--- From `Scripts/Locale.lua`.
---@param text string
---@return string
function loc_noop(text) end

--- Starts tracking a gear: call it in `onGearAdd`.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
function trackGear(gear) end

--- Stops tracking a gear and drops its values: call it in `onGearDelete`.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
function trackDeletion(gear) end

--- Keeps a hog and its values while it is hidden: call it in `onHogHide`.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
function trackHiding(gear) end

--- Takes up a hog that is no longer hidden: call it in `onHogRestore`.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
function trackRestoring(gear) end

--- Starts tracking the teams and clans of the tracked hogs: call it in `onGameStart`.
---
--- From `Scripts/Tracker.lua`.
function trackTeams() end

--- Calls a function with each tracked gear.
---
--- From `Scripts/Tracker.lua`.
---@param func fun(gear: Gear)
function runOnGears(func) end

--- Calls a function with each tracked hog.
---
--- From `Scripts/Tracker.lua`.
---@param func fun(gear: Gear)
function runOnHogs(func) end

--- Calls a function with each tracked hog of a team.
---
--- From `Scripts/Tracker.lua`.
---@param func fun(gear: Gear)
---@param team string
function runOnHogsInTeam(func, team) end

--- Calls a function with each tracked hog outside a team.
---
--- From `Scripts/Tracker.lua`.
---@param func fun(gear: Gear)
---@param team string
function runOnHogsInOtherTeams(func, team) end

--- Calls a function with each tracked hog of a clan.
---
--- From `Scripts/Tracker.lua`.
---@param func fun(gear: Gear)
---@param clan integer
function runOnHogsInClan(func, clan) end

--- Calls a function with each tracked hog outside a clan.
---
--- From `Scripts/Tracker.lua`.
---@param func fun(gear: Gear)
---@param clan integer
function runOnHogsInOtherClans(func, clan) end

--- The first tracked hog of a clan.
---
--- From `Scripts/Tracker.lua`.
---@param clan integer
---@return Gear?
function getFirstHogOfClan(clan) end

--- A value stored for a gear.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
---@param key any
---@return any
function getGearValue(gear, key) end

--- Stores a value for a gear.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
---@param key any
---@param value any
function setGearValue(gear, key, value) end

--- Adds 1 to a number stored for a gear.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
---@param key any
function increaseGearValue(gear, key) end

--- Takes 1 from a number stored for a gear.
---
--- From `Scripts/Tracker.lua`.
---@param gear Gear
---@param key any
function decreaseGearValue(gear, key) end

--- A value stored for a team.
---
--- From `Scripts/Tracker.lua`.
---@param team string
---@param key any
---@return any
function getTeamValue(team, key) end

--- Stores a value for a team.
---
--- From `Scripts/Tracker.lua`.
---@param team string
---@param key any
---@param value any
function setTeamValue(team, key, value) end

--- Adds 1 to a number stored for a team.
---
--- From `Scripts/Tracker.lua`.
---@param team string
---@param key any
function increaseTeamValue(team, key) end

--- Takes 1 from a number stored for a team.
---
--- From `Scripts/Tracker.lua`.
---@param team string
---@param key any
function decreaseTeamValue(team, key) end

--- A value stored for a clan.
---
--- From `Scripts/Tracker.lua`.
---@param clan integer
---@param key any
---@return any
function getClanValue(clan, key) end

--- Stores a value for a clan.
---
--- From `Scripts/Tracker.lua`.
---@param clan integer
---@param key any
---@param value any
function setClanValue(clan, key, value) end

--- Adds 1 to a number stored for a clan.
---
--- From `Scripts/Tracker.lua`.
---@param clan integer
---@param key any
function increaseClanValue(clan, key) end

--- Takes 1 from a number stored for a clan.
---
--- From `Scripts/Tracker.lua`.
---@param clan integer
---@param key any
function decreaseClanValue(clan, key) end
