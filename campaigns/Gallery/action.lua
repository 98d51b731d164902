-- Blows and projectiles land on hogs and on sprites alike, and show what they did.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local DUMMIES = { "first", "second", "third" }
local ARROW = { image = "Art/arrow.svg" }

local wren, moss ---@type Gear, Gear

---@param act Act
local function wobble(act, dummy) act.tween(dummy, 700, { from = { rotation = 28 }, ease = "elasticOut" }) end

---@param act Act
local function sidestep(act, dummy) act.tween(dummy, 450, { arc = 22 }) end

---@param act Act
local function blows(act)
  act.announce("AnimStrike: go there, hit, and return home")
  for index, name in ipairs(DUMMIES) do
    act.sprite(name, { image = "Art/dummy.svg", at = "stage", x = 35 * index - 10, y = -20, shadow = 0.3 })
    act.tween(name, 300, { from = { lift = 90, alpha = 0 }, ease = "quadIn" })
  end
  act.tween(wren, 400, { to = "first", x = -26, y = 10, arc = 24 })
  act.tween(wren, 90, { rotation = 30, offsetX = 8, yoyo = true, wait = false })
  act.sfx(sndFirePunchHit)
  act.strike("first", { damage = 12, by = wren, hit = wobble })
  act.tween(wren, 450, { to = "home", arc = 24 })

  act.announce("AnimStrike: many targets, each with a chance of its own")
  local function chance(dummy) return dummy == "second" and 0 or 1 end
  local hits = act.strike(DUMMIES, { damage = 8, chance = chance, hit = wobble, miss = sidestep })
  act.say(wren, hits .. " out of " .. #DUMMIES .. ".")
end

---@param act Act
local function throws(act)
  act.announce("AnimProjectile: over an arc, at three targets")
  act.projectile(wren, DUMMIES, 900, { arc = 75, damage = 15, hit = wobble })
  act.announce("AnimProjectile: one that pierces")
  act.sfx("whoosh")
  act.projectile(wren, "second", 400, { sprite = ARROW, pierce = true, damage = 20, hit = wobble })
  act.wait(500)
  act.announce("AnimProjectile: a boomerang")
  local boomerang = { image = "Art/boomerang.svg", trail = 120 }
  act.projectile(wren, "third", 800, { sprite = boomerang, boomerang = true, arc = 50, spin = 1000, damage = 9 })
end

---@param act Act
local function firstAid(act)
  act.announce("AnimStrike takes a hog's health, and below 0 it heals")
  act.projectile("third", moss, 700, { arc = 60, damage = 30 })
  act.wait(600)
  act.say(moss, "They throw back? I have " .. GetHealth(moss) .. " left!")
  act.strike(moss, { damage = -30 })
  act.wait(700)
  act.emote(moss, "love")
end

function onGameInit()
  Theatre.open("Meadow")
  moss = Theatre.cast("Moss", "Helmet", -100)
  wren = Theatre.cast("Wren", "Feather", -62)
end

function onGameStart() Theatre.perform({ blows, throws, firstAid }) end
