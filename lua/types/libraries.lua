---@meta
-- Made by `npm run reference`: edit the declarations, not this file.

---@class Step
---@field func function Done unless it returns exactly false.
---@field args? any[]
---@field swh? boolean False keeps control from passing to `args[1]`.

---@alias Targets Target|Target[]

---@class StrikeOptions
---@field damage? number|fun(target: Target): number Below 0 it heals.
---@field chance? number|fun(target: Target): number Of a hit, from 0 to 1. 1 if left out.
---@field by? Target Passed to hooks on "strike".
---@field hit? Body Plays for each target that is hit. A function gets `act` and the target.
---@field miss? Body
---@field missText? string "Miss" if left out.

--- A point, a target, or the middle of several.
---@alias Place {x: number, y: number}|Targets

---@class ProjectileOptions: StrikeOptions
---@field sprite? SpriteOptions What flies. A ball of light if left out.
---@field arc? number How high it rises, in px.
---@field spin? number In degrees a second.
---@field ease? Ease
---@field pierce? boolean It flies on past its target.
---@field boomerang? boolean It comes back.

--- One step, a list of steps, or a function of blocking calls.
---@alias Body Step|Step[]|fun(act: Act, ...): any

---@class ChoiceOptions
---@field preset? integer The answer that is taken when time runs out, or there is no player. 1 if left out.
---@field timeout? number In ms.

---@class ButtonOptions
---@field text? string
---@field controls? string[] Any of these counts. `{"attack"}` if left out.
---@field hit? Body A function gets `act` and the control.
---@field miss? Body
---@field skipped? string The control that counts as pressed in a skip. It is a miss if left out.

---@class Unit
---@field gear? Gear Gives the health, the colour and the look of the models, and takes the damage.
---@field health? number
---@field maxHealth? number 100 if left out.
---@field damage? number What it does to the other side.
---@field color? Color
---@field model? SpriteOptions One model, facing right. It is tinted in the unit's colour unless it has a `tint`.
---@field maxModels? integer How many stand at full health. 5 if left out.
---@field offsets? {x: number, y: number}[] Moves each model from its place in the formation.
---@field moveIn? Phase|false Each phase has a built-in form, and false leaves it out.
---@field stand? Phase|false
---@field fire? Phase|false
---@field fired? Phase|false
---@field impact? Phase|false Shows its shots landing on the other side.
---@field moveInMs? number
---@field fireMs? number
---@field impactMs? number

---@class Clip: Take
---@field mode? "once"|"loop"|"hold" "once" if left out, and "loop" for an idle.
---@field choices? Take[] One is drawn when it starts.
---@field redraw? boolean Draws again on each loop.
---@field idle? boolean It becomes what plays when nothing else does.
---@field walk? boolean False keeps the actor from walking while it plays.
---@field blendIn? number In ms.
---@field priority? number It does not give way to a clip with a lower one. 0 if left out.
---@field wait? boolean False goes on to the next step at once. A loop is never waited for.

---@class ParallelOptions
---@field stagger? number The ms from the start of one to that of the next.
---@field over? number Spreads their starts evenly over this many ms, and lasts at least as long.
---@field race? boolean The first to end cuts the others short; `act.parallel` returns its index.

---@class HookOptions
---@field gear? Gear Hears only what concerns this gear, and goes when it does.
---@field team? string Hears only what concerns this team's hogs, and goes with the last of them.
---@field mission? string Is attached only in the mission whose script has this name.
---@field priority? number Higher runs first. 0 if left out.
---@field once? boolean
---@field region? {x: number, y: number, width: number, height: number} For "onRegionEnter", from its top left corner.

---@class Hook: HookOptions
---@field event string
---@field handler function
---@field serial? integer Nil unless it is attached.

--- Beside these, any property, with the value that it goes to.
---@class TweenOptions
---@field to? Place|"home" Where it goes. `x` and `y` are then measured from there.
---@field arc? number How high it hops on the way, in px.
---@field from? table Properties to start from.
---@field relative? boolean The values are added to those that it has.
---@field ease? Ease "linear" if left out.
---@field yoyo? boolean Goes there and back, in twice the time.
---@field times? integer|"forever"
---@field turn? "clockwise"|"counterclockwise"|"closest"
---@field unslowed? boolean Ignores slow motion and time stops.
---@field clock? fun(): number Gives the time in place of the story. The tween's length is in its units.
---@field wholePixels? boolean Rounds places and offsets.
---@field delay? number In ms.
---@field wait? boolean False goes on to the next step at once.
---@field [string] any

--- A gear, a sprite's name, "camera", "screen" or "scenery".
---@alias Target Gear|string

--- Beside these, any property. With none of the first five, the sprite is a group for others to be attached to.
---@class SpriteOptions
---@field image? string A path from the script's folder. Give `sheet` instead for a picture with frames.
---@field shape? "rectangle"|"ellipse"|"line"
---@field text? string
---@field particles? table
---@field actor? Gear Makes a double of that gear.
---@field fit? "cover"|"tile" Fills the screen with the image.
---@field width? number
---@field height? number
---@field radius? number
---@field thickness? number Of a line, or of a shape that is only an outline.
---@field to? Place Where a line ends.
---@field jag? number Makes a line lightning, which strays this far.
---@field size? number Of text.
---@field color? Color
---@field core? Color Of a shape's middle.
---@field at? Place Where it starts. `x` and `y` are then measured from there.
---@field delay? number In ms.
---@field lasts? number Disposes of it after this many ms.
---@field [string] any

---@alias Emote "surprise"|"question"|"love"|"anger"|"sweat"|"idea"|"music"|"sleep"|"silence"|"gloom"

--- 0xRRGGBB or "#rrggbb".
---@alias Color integer|string

---@class RecipeOptions
---@field allies? Targets Whom the recipe calls "allies".
---@field others? Targets Whom it calls "non_targets".
---@field element? Color The colour that it calls "element", and that of placeholders.
---@field scale? number World px for each of its px. 1 if left out.
---@field dodged? boolean Leaves out what is marked `ignore_if_dodge`.
---@field noEffect? boolean Leaves out what is marked `ignore_if_no_effect`.
---@field wait? boolean False goes on to the next step at once.

---@class CameraOptions
---@field to? Place Where it pans to.
---@field follow? Target What it pans to, and then stays on.
---@field x? number A place, or the distance from `to` or `follow`.
---@field y? number
---@field zoom? number 1 is as the player has it.
---@field rotation? number In degrees.
---@field orbit? number Turns the stage by this many degrees, so that the actors circle the middle of the picture.
---@field ease? Ease "sineInOut" if left out.
---@field unslowed? boolean
---@field wait? boolean False goes on to the next step at once.

---@class FadeOptions: WipeOptions
---@field color? Color A fade out is to black, if left out.

---@class WipeOptions
---@field wipe? "left"|"right"|"up"|"down"|"circle"|{image: string} An even fade if left out.
---@field softness? number The width of its edge, from 0 to 1.
---@field ease? Ease
---@field wait? boolean False goes on to the next step at once.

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

--- A name such as "quadOut", a function from 0..1, or its values at even steps.
---@alias Ease string|number[]|fun(t: number): number

--- Each `AnimName` verb as a call that returns when it is done: `act.say(hog, "Hello")`.
---@alias Act table<string, fun(...): any>

--- A phase gets `act`, its own side and the other. It lasts as long as it runs, and at least its time.
---@alias Phase fun(act: Act, side: Side, other: Side)

---@class Take
---@field frames? (integer|string)[] Cells from 0, names in an atlas, or a plain hog's poses.
---@field sheet? string|table In place of the target's own.
---@field fps? number 10 if left out.
---@field stretch? number Multiplies its length.
---@field ms? number Its exact length.
---@field variants? table<Gear|string, Take> What differs for a gear, or for a hog or sprite of that name.
---@field holding? table<integer|string, Take> What differs by its `am` weapon, or a sprite that is attached to it.
---@field weight? number Its share of the draw, as one of `choices`. 1 if left out.

---@class Side: Unit
---@field models string[] The sprites of the models that still stand.
---@field facing 1|-1 Multiply an x by this to mirror it for the defender.
---@field panel string The sprite to attach things to: they go when the battle does.
---@field each fun(name: string, sprite: SpriteOptions): string[] Attaches a sprite to each model, mirrored as it is.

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
---@param direction "Left"|"Right"|"Up"|"Down" Only the actors of the Phaser plugin can face up and down.
function AnimTurn(hog, direction) end

--- Walks a hog until it reaches `x` or `y`.
---
--- From `Scripts/Animate.lua`.
---@param hog Gear
---@param direction "Left"|"Right"|"Up"|"Down" Only the actors of the Phaser plugin can walk up and down.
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

--- Hits or misses each target, and shows which. `act.strike` returns how many were hit.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param options? StrikeOptions
function AnimStrike(targets, options) end

--- Throws one projectile at each target, and strikes it on arrival. `act.projectile` returns how many were hit.
---
--- From `Scripts/Direct.lua`.
---@param from Place
---@param targets Place
---@param ms number
---@param options? ProjectileOptions
function AnimProjectile(from, targets, ms, options) end

--- Shows a bubble until the player dismisses it. In a skip, or with no player, it lasts as long as it takes to read.
---
--- From `Scripts/Direct.lua`.
---@param gear Gear
---@param text string
---@param manner? integer `SAY_SAY`, `SAY_THINK` or `SAY_SHOUT`.
function AnimLine(gear, text, manner) end

--- Puts a choice to the player, and plays the body of the answer. A skip stops here.
---
--- From `Scripts/Direct.lua`.
---@param question string?
---@param answers (string|{[1]: string, [2]: Body?})[] `act.choice` returns the index of the one that was picked.
---@param options? ChoiceOptions
function AnimChoice(question, answers, options) end

--- Gives the player a moment to press a button. `act.button` returns the control, or false.
---
--- From `Scripts/Direct.lua`.
---@param ms number
---@param options? ButtonOptions
function AnimButton(ms, options) end

--- Cuts away to a fight. The attacker moves in and fires; then the defender, if any of it still stands, fires back.
---
--- From `Scripts/Direct.lua`.
---@param attacker Gear|Unit
---@param defender Gear|Unit
---@param options? {counter: boolean?, hold: number?} False for no return fire, and the ms to stay at the end.
function AnimBattle(attacker, defender, options) end

--- Names a clip.
---
--- From `Scripts/Direct.lua`.
---@param name string
---@param clip Clip
function AddClip(name, clip) end

--- Plays a clip. With nil, ends the one that is playing, or else the idle.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param clip string|Clip|nil
---@param options? Clip In place of the clip's own.
function AnimClip(targets, clip, options) end

--- Queues a scene that is written as a function of blocking calls.
---
--- From `Scripts/Direct.lua`.
---@param body Body A function gets `act`, and then the other arguments.
---@param ... any
---@return Step[] scene
function AddScene(body, ...) end

--- Plays a sub-scene.
---
--- From `Scripts/Direct.lua`.
---@param body Body A function gets `act`, and then the other arguments.
---@param ... any
function AnimPlay(body, ...) end

--- Plays bodies side by side, and waits for them all.
---
--- From `Scripts/Direct.lua`.
---@param bodies Body[]
---@param options? ParallelOptions
function AnimParallel(bodies, options) end

--- Plays a body a number of times, or for as long as a function returns true.
---
--- From `Scripts/Direct.lua`.
---@param times number|fun(): boolean
---@param body Body A function gets `act` and the round, counted from 1.
function AnimRepeat(times, body) end

--- Plays the body after the first condition that holds: `condition, body, condition, body, ..., otherwise`.
---
--- From `Scripts/Direct.lua`.
---@param condition boolean|fun(): any
---@param body Body
---@param ... boolean|function|Body
function AnimIf(condition, body, ...) end

--- Plays the body that a value picks.
---
--- From `Scripts/Direct.lua`.
---@param value any A function is called for it.
---@param cases table<any, Body>
---@param otherwise? Body
function AnimCase(value, cases, otherwise) end

--- Has an actor play a cue sheet, and waits for its last move.
---
--- From `Scripts/Direct.lua`.
---@param actor Gear? Nil will do if the sheet names its victim.
---@param path string From the script's folder.
function AnimCueSheet(actor, path) end

--- Calls a handler on an event. If it returns true, later handlers and the default do not run.
--- What it returns after that goes back to the sender of a signal.
---
--- From `Scripts/Direct.lua`.
---@param event string A callback such as "onGearDamage", "onGearBlocked", "onRegionEnter", or any signal.
---@param handler fun(...): boolean?, ...
---@param options? HookOptions
---@return Hook hook
function AddHook(event, handler, options) end

--- Detaches a hook, or every hook that has this handler.
---
--- From `Scripts/Direct.lua`.
---@param hook Hook|function
function RemoveHook(hook) end

--- Sends a signal to its hooks, and to the steps that await it.
---
--- From `Scripts/Direct.lua`.
---@param signal string
---@param ... any For the handlers. If the first is a number, the signal concerns that gear.
---@return true? overridden
---@return any
function AnimSignal(signal, ...) end

--- Waits for a signal or a callback, or until a function returns true. `act.await` returns false if time ran out.
---
--- From `Scripts/Direct.lua`.
---@param event string|fun(): boolean
---@param timeout? number In ms.
function AnimAwait(event, timeout) end

--- Changes properties over time.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param ms number
---@param options TweenOptions
function AnimTween(targets, ms, options) end

--- Changes properties at once.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param properties TweenOptions
function AnimSet(targets, properties) end

--- The value that a property has now, or nil if the gear is gone.
---
--- From `Scripts/Direct.lua`.
---@param target Target
---@param property string
---@return any
function AnimGet(target, property) end

--- Makes a sprite, in place of any of that name. It outlasts its scene.
---
--- From `Scripts/Direct.lua`.
---@param name string
---@param options? SpriteOptions
function AnimSprite(name, options) end

--- Disposes of a sprite, and of those attached to it.
---
--- From `Scripts/Direct.lua`.
---@param name string
---@param ms? number Fades them out first. The scene does not wait for it.
function AnimDispose(name, ms) end

--- Pops up a balloon over a head.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param emote Emote
---@param ms? number
---@param options? {wait: boolean?}
function AnimEmote(targets, emote, ms, options) end

--- Shakes something, less and less. Shake "camera" for an earthquake.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param ms number
---@param options? {x: number?, y: number?, every: number?, wait: boolean?} How far in px, and the ms of one swing.
function AnimShake(targets, ms, options) end

--- Flashes something, or the whole "screen", in a colour. With `times`, it blinks.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets
---@param ms number For all the blinks together.
---@param options? {color: Color?, strength: number?, times: integer?, wait: boolean?}
function AnimFlash(targets, ms, options) end

--- Plays a recipe, and leaves everything as it found it.
---
--- From `Scripts/Direct.lua`.
---@param caster Target
---@param path string From the script's folder.
---@param targets? Targets The caster if left out.
---@param options? RecipeOptions
function AnimRecipe(caster, path, targets, options) end

--- Moves the camera. With no options it goes back to the game, as it does when the last scene ends.
---
--- From `Scripts/Direct.lua`.
---@param ms number
---@param options? CameraOptions
function AnimCamera(ms, options) end

--- Fades the screen out to a colour, or in again.
---
--- From `Scripts/Direct.lua`.
---@param way "out"|"in"
---@param ms number
---@param options? FadeOptions
function AnimFade(way, ms, options) end

--- Holds the picture as it is, and dissolves it while a body changes the stage behind it.
---
--- From `Scripts/Direct.lua`.
---@param ms number
---@param change? Body
---@param options? WipeOptions
function AnimCrossFade(ms, change, options) end

--- Dims all but some actors; with nil, brings the light back.
---
--- From `Scripts/Direct.lua`.
---@param targets Targets?
---@param ms? number
---@param options? {color: Color?, strength: number?, wait: boolean?}
function AnimFocus(targets, ms, options) end

--- Slows the story for a time, while the next steps play. At a rate of 0, time stops.
---
--- From `Scripts/Direct.lua`.
---@param rate number From 0 to 1.
---@param ms number As the player counts it.
function AnimSlowMotion(rate, ms) end

--- Sweeps a portrait across the screen on a band of colour.
---
--- From `Scripts/Direct.lua`.
---@param who Gear|string A gear, or the path of a picture.
---@param ms number
---@param options? {text: string?, color: Color?, side: ("left"|"right")?, scale: number?, wait: boolean?}
function AnimCutIn(who, ms, options) end

--- Changes the music; with nil, ends it.
---
--- From `Scripts/Direct.lua`.
---@param sound Sound?
---@param options? SoundOptions
function AnimMusic(sound, options) end

--- Changes the background sound; with nil, ends it.
---
--- From `Scripts/Direct.lua`.
---@param sound Sound?
---@param options? SoundOptions
function AnimAmbience(sound, options) end

--- Plays a short tune, with the music turned down under it.
---
--- From `Scripts/Direct.lua`.
---@param sound Sound
---@param options? SoundOptions
function AnimJingle(sound, options) end

--- Plays a sound effect, or starts or stops its loop.
---
--- From `Scripts/Direct.lua`.
---@param sound Sound
---@param options? SoundOptions
function AnimSfx(sound, options) end

--- Stands for an argument or an option of any step, and is worked out each time that the step starts.
---
--- From `Scripts/Direct.lua`.
---@param func function
---@param ... any Passed to `func`.
---@return any
function AnimLater(func, ...) end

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
