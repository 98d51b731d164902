-- Two formats from other engines play on the same timeline. Their files are in the folder Cues.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local DUMMIES = { "first", "second", "third" }

local juno, moss ---@type Gear, Gear

---@param act Act
local function spell(act)
  for index, name in ipairs(DUMMIES) do
    act.sprite(name, { image = "Art/dummy.svg", at = "stage", x = 32 * index - 125, y = -20, shadow = 0.3 })
  end
  act.announce("AnimRecipe: a battle animation, from a JSON file")
  act.say(juno, "Starfall!", SAY_SHOUT, 1000)
  act.recipe(juno, "Cues/starfall.json", DUMMIES, { element = 0xFFB040 })
  act.strike(DUMMIES, { damage = 40 })
  act.sprite("star", { image = "Art/star.svg", at = "stage", x = 56, y = -9, scale = 0.8 })
  act.tween("star", 900, { from = { lift = 130, rotation = -200 }, ease = "bounceOut" })
end

---@param act Act
local function tidyingUp(act)
  act.announce("AnimCueSheet: one actor's timed moves, from a text file")
  act.cueSheet(moss, "Cues/stagehand.txt")
  act.wait(2000)
end

function onGameInit()
  Theatre.open("Cavern")
  juno = Theatre.cast("Juno", "Wizard", 92)
  moss = Theatre.cast("Moss", "Beanie", 8)
end

function onGameStart() Theatre.perform({ spell, tidyingUp }) end
