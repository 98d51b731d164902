-- A hook hears an event, beside the script's own callback. It can belong to a gear, a team or a mission.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local SNOWBALL = { shape = "ellipse", radius = 4 }
local BUBBLE = { shape = "ellipse", radius = 25, thickness = 2, color = 0x66CCFF, core = 0xFFFFFF }

local juno, moss, wren ---@type Gear, Gear, Gear

---@param act Act
local function pelt(act, targets)
  act.projectile(juno, targets, 650, { sprite = SNOWBALL, arc = 45, damage = 5 })
  act.wait(1100)
end

-- In a handler, a verb starts at once and holds nothing up.
local function flinch(hog) AnimTween(hog, 350, { arc = 12 }) end
local function fume(hog) AnimEmote(hog, "anger", 1000) end

---@param act Act
local function manyHandlers(act)
  act.announce("AddHook: one handler for a whole team, and another for Moss")
  act.camera(600, Theatre.CLOSE)
  AddHook("onGearDamage", flinch, { team = "Players" })
  AddHook("onGearDamage", fume, { gear = moss })
  act.play(pelt, { moss, wren })
end

---@param act Act
local function overriding(act)
  act.announce("AddHook: a handler that returns true stops the rest")
  act.sprite("shield", BUBBLE)
  act.set("shield", { parent = wren, to = wren, y = -5 })
  act.tween("shield", 400, { from = { scale = 0 }, ease = "backOut" })
  local shield = AddHook("strike", function()
    AnimTween("shield", 500, { from = { scale = 1.3 }, scale = 1, ease = "elasticOut" })
    AnimSfx("chime")
    return true
  end, { gear = wren, priority = 10 })
  act.play(pelt, wren)

  act.announce("RemoveHook: the shield is down")
  RemoveHook(shield)
  act.dispose("shield", 300)
  act.play(pelt, wren)
end

---@param act Act
local function signals(act)
  act.announce("AnimSignal: an event of your own, for a hook that runs once")
  AddHook("revenge", function(victim)
    AnimSprite("drift", { image = "Art/snow.svg", at = victim, y = -3 })
    AnimTween("drift", 500, { from = { lift = 130 }, ease = "bounceOut" })
  end, { once = true })
  act.say(moss, "Now, Wren!", SAY_SHOUT, 1000)
  act.signal("revenge", juno)
  act.wait(900)
  act.say(juno, "Fair.")
end

function onGameInit()
  Theatre.open("Frost")
  juno = Theatre.cast("Juno", "TopHat", -58)
  moss = Theatre.cast("Moss", "Beanie", 12)
  wren = Theatre.cast("Wren", "Nightcap", 56)
end

function onGameStart() Theatre.perform({ manyHandlers, overriding, signals }) end
