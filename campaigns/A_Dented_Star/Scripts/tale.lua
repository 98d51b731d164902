-- Every mission loads this first. It brings in the rest, and says how a mission starts, plays a scene and ends.
HedgewarsScriptLoad("/Scripts/Locale.lua")
HedgewarsScriptLoad("/Scripts/Animate.lua")
HedgewarsScriptLoad("/Scripts/Tracker.lua")
HedgewarsScriptLoad("/Scripts/Direct.lua")

HedgewarsScriptLoad("/Scripts/cast.lua")
HedgewarsScriptLoad("/Scripts/verbs.lua")
HedgewarsScriptLoad("/Scripts/star.lua")
HedgewarsScriptLoad("/Scripts/lamps.lua")
HedgewarsScriptLoad("/Scripts/guide.lua")

---@alias Spot {x: integer, y: integer} A point on the ground.

Tale = {}

--- Sets the rules, and adds Pip and Vesper. Call it first in `onGameInit`.
---@param mission {map: string, theme: string, start: Spot, flags: integer?}
---@return Gear pip
---@return Gear vesper
function Tale.setUp(mission)
  Map, Theme, TurnTime = mission.map, mission.theme, MAX_TURN_TIME
  MinesNum, Explosives, CaseFreq, WaterRise, HealthDecrease = 0, 0, 0, 0, 0
  -- In one-clan mode only the script ends the mission.
  GameFlags = gfOneClanMode + gfDisableWind + (mission.flags or 0)
  AnimInit(true)
  Lamps.returnTo(mission.start)
  return Cast.add("pip", mission.start), Cast.add("vesper")
end

--- Stands a picture on the ground, behind the hogs.
---@param image string Its path, which is also the sprite's name.
---@param spot Spot
function Tale.addProp(image, spot)
  local standing = { image = image, at = spot, y = 2, anchorY = 1, layer = "behind" }
  AnimSprite(image, standing)
end

--- Blows a hole in the land, and harms nobody.
---@param at {x: integer, y: integer}
---@param radius integer
function Tale.blast(at, radius) Explode(at.x, at.y, radius, EXPLNoDamage + EXPLDoNotTouchAny + EXPLAutoSound) end

--- Queues a scene, after which the player has Pip again.
---@param scene Body
---@param andThen? function
function Tale.play(scene, andThen)
  Guide.hide()
  AddScene(scene)
  AddFunction({ func = AnimSwitchHog, args = { Cast.pip } })
  if andThen then AddFunction({ func = andThen }) end
end

---@param x integer
---@return boolean
local function pipStandsPast(x)
  local pip = Cast.pip
  return IsHogAlive(pip) and GetX(pip) >= x and StoppedGear(pip)
end

--- Calls a function once, when Pip first has both feet on the ground at or beyond `x`.
---@param x integer
---@param action function
---@param ... any Passed to `action`.
function Tale.whenPast(x, action, ...) AddEvent(pipStandsPast, { x }, action, { ... }) end

--- Puts a weapon that never runs out in Pip's hands.
---@param ammo integer An `am` constant.
function Tale.equip(ammo)
  AddAmmo(Cast.pip, ammo, AMMO_INFINITE)
  SetWeapon(ammo)
end

local ended = false

--- The world plays on for 3 s after `EndGame`, so the first result stands and the controls are locked.
local function finish(title, summary)
  if ended then return end
  ended = true
  AnimSetInputMask(0)
  AddCaption(title)
  SendStat(siGameResult, title)
  SendStat(siCustomAchievement, summary)
  EndGame()
end

--- Opens the next mission, plays the last scene, and shows the result. The win is saved first, so it outlasts a reload.
---@param number integer This mission's, in campaign.ini.
---@param scene Body
---@param summary string
function Tale.win(number, scene, summary)
  -- Winning an early mission again must not lock the later ones.
  SaveCampaignVar("Progress", math.max(number, tonumber(GetCampaignVar("Progress")) or 0))
  Tale.play(scene, function()
    Guide.clear()
    finish(loc("Mission complete"), summary)
  end)
end

local function loseIfPip(gear)
  if gear ~= Cast.pip then return end
  finish(loc("Pip needs a lie-down"), loc("Gran says that it happens to everyone. Have another go."))
end

-- Hooks, unlike callbacks, leave each mission free to define its own.
AddHook("onGearDelete", loseIfPip)

function onGameTick()
  AnimUnWait()
  if not ShowAnimation() then return end
  ExecuteAfterAnimations()
  -- Fifty looks a second are plenty for "has Pip got there yet?".
  if GameTime % 20 == 0 then CheckEvents() end
end
