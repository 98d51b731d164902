-- Every mission loads this first. It builds the theatre, and plays a programme of scenes in it.
HedgewarsScriptLoad("/Scripts/Direct.lua")

local MIDDLE = { x = 2048, y = 1747 }
local HOG_RADIUS = 10
local AUDIENCE = { "row 1", "row 2", "row 3", "row 4", "row 5" }
local CAPTION = { leadMs = 700, longestMs = 60000 }

--- The sprite "stage" marks the middle of the floor, so `{ at = "stage", x = 40, y = -60 }` is a place on the stage.
Theatre = {
  X = MIDDLE.x,
  WIDE = { to = "stage", y = -70, zoom = 1, rotation = 0 },
  CLOSE = { to = "stage", y = -38, zoom = 1.55, rotation = 0 },
}

--- Lays the land. Call it first in `onGameInit`.
---@param theme string
function Theatre.open(theme)
  Theme, MapGen, TurnTime = theme, mgDrawn, MAX_TURN_TIME
  GameFlags = gfOneClanMode + gfDisableWind + gfDisableGirders + gfDisableLandObjects
  MinesNum, Explosives, CaseFreq = 0, 0, 0
  AddPoint(1000, 1950, 40)
  AddPoint(3100, 1950)
  FlushPoints()
  AddTeam("Players", 0xF2566E, "Simple", "Island", "Default")
  AnimInit(true)
end

--- Stands a hog on the stage, facing its middle.
---@param name string
---@param hat string
---@param x integer From the middle.
---@return Gear
function Theatre.cast(name, hat, x)
  local hog = AddHog(name, 0, 100, hat)
  SetGearPosition(hog, MIDDLE.x + x, MIDDLE.y - HOG_RADIUS)
  HogTurnLeft(hog, x > 0)
  return hog
end

local function build()
  AnimSprite("stage", { at = MIDDLE })
  AnimSprite("theatre", { image = "Art/theatre.svg", at = "stage", y = -70, layer = "behind" })
  for row, name in ipairs(AUDIENCE) do
    AnimSprite(name, { image = "Art/audience.svg", scale = 0.75 + row / 4, layer = "between", depth = 100 })
    AnimSet(name, { to = "stage", x = 70 * (row % 3), y = 46 + 11 * row ^ 1.7 })
  end
  AnimCamera(0, Theatre.WIDE)
end

--- A verb of our own: any function `AnimName` is `act.name` in a scene.
--- It shows a caption until the next one. The short wait wins the race, so the scene goes on.
---@param text string
function AnimAnnounce(text)
  AnimParallel({
    { func = AnimCaption, args = { nil, text, CAPTION.longestMs } },
    { func = AnimWait, args = { nil, CAPTION.leadMs } },
  }, { race = true })
end

--- Writes a small word under a sprite or a hog, and is disposed of with it.
---@param target Target
---@param text string
---@param y number From the target's middle.
function AnimLabel(target, text, y)
  local label = { text = text, size = 8, parent = target, y = y }
  AnimSprite("label of " .. target, label)
end

---@param act Act
local function applause(act)
  act.caption("", 0)
  act.camera(700, Theatre.WIDE)
  act.jingle("victory")
  for row, name in ipairs(AUDIENCE) do
    act.tween(name, 280, { arc = 5, times = 4, delay = 90 * row, wait = row == #AUDIENCE })
  end
end

local function finish()
  SaveMissionVar("Won", "true")
  AddCaption("The end")
  EndGame()
end

--- Queues scenes, and ends the mission after the last. Call it in `onGameStart`.
---@param programme Body[]
function Theatre.perform(programme)
  build()
  for _, scene in ipairs(programme) do
    AddScene(scene)
  end
  AddScene(applause)
  AddFunction({ func = finish })
end

function onGameTick()
  AnimUnWait()
  if ShowAnimation() then ExecuteAfterAnimations() end
end
