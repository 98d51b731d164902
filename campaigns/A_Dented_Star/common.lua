-- What the three missions share: the libraries, the cast, the lamps, and how a mission starts and ends.
HedgewarsScriptLoad("/Scripts/Locale.lua")
HedgewarsScriptLoad("/Scripts/Animate.lua")
HedgewarsScriptLoad("/Scripts/Tracker.lua")
HedgewarsScriptLoad("/Scripts/Direct.lua")

---@alias Spot {x: integer, y: integer} A point on the ground.

Tale = {}

--- The hogs, by role. `Tale.setUp` adds `pip` and `vesper`.
Cast = {} ---@type table<string, Gear>

local HOG_RADIUS = 10
local FLAME_HEIGHT = 56
local TOO_LOW = 950 -- Under every path, and over the water.
local STARLIGHT = 0xFFE27AFF

local lastLamp ---@type Spot Where Pip comes back after a fall.

-- The cast and the set -----------------------------------------------------------------------------------------------

--- Adds a hog to the latest team.
---@param role {name: string, hat: string, at: Spot, facing: "Left"|"Right", health: integer?, botLevel: integer?}
---@return Gear
function Tale.addHog(role)
  local hog = AddHog(role.name, role.botLevel or 0, role.health or 100, role.hat)
  SetGearPosition(hog, role.at.x, role.at.y - HOG_RADIUS)
  AnimTurn(hog, role.facing)
  return hog
end

---@param name string
---@param color integer 0xRRGGBB, which its hogs wear as a scarf.
function Tale.addTeam(name, color) AddTeam(name, color, "Simple", "Island", "Default") end

--- Call it first in `onGameInit`.
---@param mission {map: string, theme: string, start: Spot, flags: integer?}
function Tale.setUp(mission)
  Map, Theme, TurnTime = mission.map, mission.theme, MAX_TURN_TIME
  MinesNum, Explosives, CaseFreq, WaterRise, HealthDecrease = 0, 0, 0, 0, 0
  -- In one-clan mode only the script ends the mission.
  GameFlags = bor(bor(gfOneClanMode, gfDisableWind), mission.flags or 0)
  lastLamp = mission.start

  Tale.addTeam(loc("Lamplighters"), 0xE8604C)
  Cast.pip = Tale.addHog({ name = loc("Pip"), hat = "Acorn", at = mission.start, facing = "Right" })
  Tale.addTeam(loc("The Sky"), 0xFFD75E)
  Cast.vesper = Tale.addHog({ name = loc("Vesper"), hat = "Crown", at = { x = 1024, y = 0 }, facing = "Left" })
  AnimInit(true)
end

--- Stands a picture from the Art folder on the ground, behind the hogs.
---@param picture string
---@param at Spot
---@param name? string The sprite's name, if not the picture's.
function Tale.addProp(picture, at, name)
  AnimSprite(name or picture, { image = "Art/" .. picture .. ".svg", at = at, y = 2, anchorY = 1, layer = "behind" })
end

--- Lets Vesper ride along over Pip's shoulder, as a small star.
function Tale.carryStar()
  AnimSprite("star", { image = "Art/star.svg", parent = Cast.pip, x = -24, y = -20, scale = 0.55 })
  AnimTween("star", 900, { offsetY = -5, ease = "sineInOut", yoyo = true, times = "forever", wait = false })
end

--- Bursts into sparks.
---@param at Place
function Tale.sparkle(at)
  local sparks = { count = 24, bursts = 1, life = { 500, 1000 }, size = { 2, 4 }, colors = { 0xFFFFFF, 0xFFC857 } }
  AnimSprite("sparks", { particles = sparks, at = at })
  AnimSfx("chime")
end

-- Events -------------------------------------------------------------------------------------------------------------

---@param x integer
---@return boolean
local function pipStandsPast(x)
  local pip = Cast.pip
  return (GetHealth(pip) or 0) > 0 and GetX(pip) >= x and GetY(pip) < TOO_LOW and StoppedGear(pip)
end

--- Calls a function once, when Pip first stands at or beyond `x`.
---@param x integer
---@param action function
---@param ... any Passed to `action`.
function Tale.whenPast(x, action, ...) AddEvent(pipStandsPast, { x }, action, { ... }) end

--- Queues a scene, after which the player has Pip again.
---@param scene Body
---@param andThen? function
function Tale.play(scene, andThen)
  HideMission()
  AddScene(scene)
  AddFunction({ func = AnimSwitchHog, args = { Cast.pip } })
  if andThen then AddFunction({ func = andThen }) end
end

--- Tells the player what to do next.
---@param goal string
---@param how string `|` starts a new line.
function Tale.hint(goal, how) ShowMission(goal, "", how, 0, 8000) end

--- Vesper's voice while she is being carried.
---@param text string
function Tale.whisper(text) AddCaption(text, STARLIGHT, capgrpMessage2) end

--- Puts a weapon that never runs out in Pip's hands.
---@param ammo integer An `am` constant.
function Tale.equip(ammo)
  AddAmmo(Cast.pip, ammo, AMMO_INFINITE)
  SetWeapon(ammo)
end

-- Lamps: Pip lights each in passing, and comes back to the last one after a fall -------------------------------------

---@param lamp Spot
function Tale.addLamp(lamp) Tale.addProp("lamp", lamp, "lamp " .. lamp.x) end

---@param lamp Spot
function Tale.light(lamp)
  local flame = "flame " .. lamp.x
  AnimSprite(flame, { image = "Art/flame.svg", at = lamp, y = 2 - FLAME_HEIGHT, layer = "behind", depth = 1 })
  AnimTween(flame, 700, { alpha = 0.8, ease = "sineInOut", yoyo = true, times = "forever", wait = false })
  Tale.sparkle(flame)
  lastLamp = lamp
end

--- Adds a lamp that lights when Pip gets to it.
---@param lamp Spot
function Tale.addWaysideLamp(lamp)
  Tale.addLamp(lamp)
  Tale.whenPast(lamp.x - 2 * HOG_RADIUS, Tale.light, lamp)
end

local function pipIsFalling() return (GetY(Cast.pip) or 0) > TOO_LOW end

local function catchPip()
  AnimPlace(Cast.pip, lastLamp)
  Tale.sparkle(Cast.pip)
  Tale.whisper(loc("Caught you, darling. Stars do not do water."))
end

-- The end ------------------------------------------------------------------------------------------------------------

--- Opens the next mission, and shows the result.
---@param number integer This mission's, in campaign.ini.
---@param summary string
function Tale.win(number, summary)
  -- Winning an early mission again must not lock the later ones.
  SaveCampaignVar("Progress", math.max(number, tonumber(GetCampaignVar("Progress")) or 0))
  SendStat(siGameResult, loc("Mission complete"))
  SendStat(siCustomAchievement, summary)
  EndGame()
end

local function lose()
  SendStat(siGameResult, loc("Pip needs a lie-down"))
  SendStat(siCustomAchievement, loc("Gran says that it happens to everyone. Have another go."))
  EndGame()
end

-- Verbs of our own. Any function named AnimSomething is `act.something` in a scene ------------------------------------

local function readingTime(text) return 1000 + 42 * #text end

--- Says a line, and waits while it is read.
---@param hog Gear
---@param text string
function AnimTalk(hog, text) AnimSay(hog, text, SAY_SAY, readingTime(text)) end

---@param hog Gear
---@param text string
function AnimThink(hog, text) AnimSay(hog, text, SAY_THINK, readingTime(text)) end

---@param hog Gear
---@param text string
function AnimShout(hog, text) AnimSay(hog, text, SAY_SHOUT, readingTime(text)) end

---@param text string
function AnimNarrate(text) AnimCaption(nil, text, readingTime(text)) end

--- Stands a hog on a spot at once.
---@param hog Gear
---@param spot Spot
function AnimPlace(hog, spot) AnimSetGearPosition(hog, spot.x, spot.y - HOG_RADIUS) end

--- Brings a hidden hog on.
---@param role string Its key in `Cast`.
---@param spot Spot
---@param facing "Left"|"Right"
function AnimEnter(role, spot, facing)
  RestoreHog(Cast[role])
  AnimPlace(Cast[role], spot)
  AnimTurn(Cast[role], facing)
end

--- Hides a hog, so that it takes no turn and no harm.
---@param role string Its key in `Cast`.
function AnimExit(role)
  AnimSwitchHog(Cast.pip) -- Hiding the current hog would end the turn.
  HideHog(Cast[role])
end

--- Turns the star into Vesper, who can walk and talk.
---@param spot Spot
---@param facing "Left"|"Right"
function AnimStarOut(spot, facing)
  AnimDispose("star")
  AnimEnter("vesper", spot, facing)
  AnimSprite("halo", { image = "Art/glow.svg", parent = Cast.vesper, layer = "behind", depth = 2 })
  Tale.sparkle(Cast.vesper)
  AnimWait(nil, 400)
end

--- Turns Vesper back into the star that Pip carries.
function AnimStarIn()
  Tale.sparkle(Cast.vesper)
  AnimDispose("halo")
  AnimExit("vesper")
  Tale.carryStar()
  AnimWait(nil, 400)
end

-- The engine's callbacks. Hooks leave a mission free to define its own ------------------------------------------------

AddHook("onGearAdd", trackGear)
AddHook("onGearDelete", function(gear)
  trackDeletion(gear)
  if gear == Cast.pip then lose() end
end)

AddHook("onGameStart", function()
  trackTeams()
  HideHog(Cast.vesper)
  AddEvent(pipIsFalling, {}, catchPip, {}, 1)
end)

function onGameTick()
  AnimUnWait()
  if not ShowAnimation() then return end
  ExecuteAfterAnimations()
  -- Fifty looks a second are plenty for "has Pip got there yet?".
  if GameTime % 20 == 0 then CheckEvents() end
end
