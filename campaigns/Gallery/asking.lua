-- Three verbs wait for the player. A skip stops at a choice.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local juno, moss ---@type Gear, Gear

---@param act Act
local function patter(act)
  act.announce("AnimLine: a bubble that stays until you dismiss it")
  act.camera(600, Theatre.CLOSE)
  act.line(juno, "For my next trick, I need a volunteer. Take your time.")
end

---@param act Act
local function trick(act)
  local PICTURES = { "Art/balloon.svg", "Art/star.svg", "Art/dummy.svg" }
  act.announce("AnimChoice: the scene goes on with your answer")
  local answer = act.choice("What shall Moss turn into?", { "A balloon", "A star", "A straw dummy" })

  local smoke = { count = 26, bursts = 1, life = { 400, 800 }, size = { 8, 16 }, speed = { 15, 55 } }
  act.sprite("smoke", { particles = smoke, at = moss, y = -8 })
  act.sfx("whoosh")
  act.set(moss, { sheet = PICTURES[answer] })
  act.wait(700)
  act.say(moss, "Will this wear off?")
  act.sprite("smoke", { particles = smoke, at = moss, y = -8 })
  act.set(moss, { sheet = false })
end

---@param act Act
local function dodge(act)
  act.announce("AnimButton: a moment to press, and a branch for each result")
  act.say(juno, "And now, jump when I say.")
  local jumped = act.button(1500, { text = "Jump!", controls = { "attack", "up" } })
  if jumped then act.tween(moss, 700, { arc = 45, wait = false }) end

  local boomerang = { sprite = { image = "Art/boomerang.svg" }, spin = 900, pierce = true }
  boomerang.chance, boomerang.damage = jumped and 0 or 1, 1
  act.projectile(juno, moss, 350, boomerang)
  act.emote(moss, jumped and "music" or "anger")
end

function onGameInit()
  Theatre.open("Frost")
  juno = Theatre.cast("Juno", "Wizard", -42)
  moss = Theatre.cast("Moss", "Beanie", 42)
end

function onGameStart() Theatre.perform({ patter, trick, dodge }) end
