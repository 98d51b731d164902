-- The picture of one side of a battle: a framed landscape, a banner with its health, and its models.
local engine = ... ---@type Engine
local action = engine.require("Direct/action")
local check = engine.require("Direct/check")
local direct = engine.direct

local panel = {}

local DEPTH = 1000
local PANEL = { x = 300, width = 580, height = 380, horizonY = 30, bannerY = -154, wingsX = 1100 }
local BAR = { width = 540, height = 12, y = -104, drainMs = 350 }
local INK, PAPER = 0x120E2A, 0xFFF3C4
--- Each is a square on its corner, half hidden by the ground: x, the square's side, and its colour.
local PEAKS = { { -165, 150, 0x2C3670 }, { 130, 170, 0x2C3670 }, { -30, 110, 0x222B55 }, { 225, 80, 0x222B55 } }
local FORMATION = { { 20, 85 }, { 140, 45 }, { -100, 45 }, { 170, 125 }, { -130, 125 } }

--- Adds a sprite in the panel's own terms: on the screen, and mirrored for the defender.
---@param side Side
---@return string name
function panel.attach(side, name, parent, sprite)
  local mirrored = { parent = parent, layer = "screen", x = (sprite.x or 0) * side.facing }
  mirrored.depth, mirrored.flipX = DEPTH + (sprite.depth or 500), (side.facing < 0) ~= (sprite.flipX or false)
  if sprite.text then mirrored.flipX = false end
  direct.sprite(name, check.merged(sprite, mirrored))
  return name
end

--- Of two boxes, the later is in front.
local function box(side, name, sprite)
  sprite = check.merged({ shape = "rectangle", width = PANEL.width, depth = 1 }, sprite)
  panel.attach(side, side.panel .. " " .. name, side.panel, sprite)
end

local function healthShare(side) return math.min(1, side.health / side.maxHealth) end

---@param side Side
---@return integer count How many models its health allows.
function panel.modelsFor(side) return math.ceil(side.maxModels * healthShare(side)) end

local function drawLandscape(side)
  local groundHeight = PANEL.height / 2 - PANEL.horizonY
  box(side, "frame", { width = PANEL.width + 10, height = PANEL.height + 10, color = PAPER })
  box(side, "sky", { height = PANEL.height, color = 0x1B2350 })
  box(side, "dawn", { y = PANEL.horizonY, height = 2 * groundHeight, color = side.color, core = PAPER, alpha = 0.75 })
  for index, peak in ipairs(PEAKS) do
    box(side, "peak " .. index, { x = peak[1], y = PANEL.horizonY, width = peak[2], color = peak[3], rotation = 45 })
  end
  box(side, "ground", { y = PANEL.horizonY, anchorY = 0, height = groundHeight, color = 0x5F8F7F })
  box(side, "verge", { y = PANEL.horizonY, anchorY = 0, height = 8, color = 0x8FC4A0 })
end

local function drawBanner(side)
  box(side, "banner", { y = PANEL.bannerY, height = 72, color = side.color })
  box(side, "gauge", { y = BAR.y, width = BAR.width + 6, height = BAR.height + 6, color = INK })
  local bar = { x = -BAR.width / 2, y = BAR.y, width = BAR.width, height = BAR.height, color = PAPER, anchorX = 0 }
  box(side, "bar", check.merged(bar, { scaleX = healthShare(side) }))
end

local function drawModels(side)
  local model = side.gear and { actor = side.gear, scale = 2.8 }
    or { shape = "ellipse", radius = 28, color = side.color }
  model = check.merged({ shadow = 0.35 }, side.model and check.merged({ tint = side.color }, side.model) or model)
  for index = 1, panel.modelsFor(side) do
    local spot, offset = FORMATION[(index - 1) % #FORMATION + 1], side.offsets[index] or {}
    local rank = math.floor((index - 1) / #FORMATION)
    local x, y = spot[1] - 60 * rank + (offset.x or 0), spot[2] - 8 * rank + (offset.y or 0)
    local placed = check.merged(model, { x = x + (model.x or 0), y = y + (model.y or 0), depth = 200 + y })
    side.models[index] = panel.attach(side, side.panel .. " model " .. index, side.panel, placed)
  end
end

---@param side Side
function panel.showHealth(side)
  local name = side.gear and GetHogName and GetHogName(side.gear)
  local text = (name and name .. "   " or "") .. side.health
  panel.attach(side, side.panel .. " health", side.panel, { text = text, size = 42, y = PANEL.bannerY })
  direct.tween(side.panel .. " bar", BAR.drainMs, { scaleX = healthShare(side), ease = "quadOut" })
end

--- Dims the world with the sprite `root`, and slides each side's panel in over it.
---@param sides Side[]
function panel.open(root, sides, ms)
  direct.sprite(root, { shape = "rectangle", width = 8000, color = 0x070A1A, layer = "screen", depth = DEPTH })
  direct.tween(root, ms, { from = { alpha = 0 }, alpha = 0.75 })
  for _, side in ipairs(sides) do
    side.panel = panel.attach(side, action.newName(), root, { x = -PANEL.x })
    drawLandscape(side)
    drawBanner(side)
    drawModels(side)
    panel.showHealth(side)
    direct.tween(side.panel, ms, { from = { offsetX = -PANEL.wingsX * side.facing }, offsetX = 0, ease = "cubicOut" })
  end
end

---@param sides Side[]
function panel.close(root, sides, ms)
  direct.tween(root, ms, { alpha = 0 })
  for _, side in ipairs(sides) do
    direct.tween(side.panel, ms, { offsetX = -PANEL.wingsX * side.facing, ease = "cubicIn" })
  end
end

return panel
