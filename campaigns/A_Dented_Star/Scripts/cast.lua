-- Who is in the story, and what they look like.

---@class Role
---@field name string
---@field team {name: string, color: integer}
---@field hat? string
---@field sheet? table A picture to wear in place of a hedgehog's body.
---@field health? integer
---@field botLevel? integer From 1, the best shot, to 5.

local LAMPLIGHTERS = { name = loc("Lamplighters"), color = 0xF2566E }
local HOUSEHOLD = { name = loc("The Household"), color = 0x5B8DD9 }
local GUARDS = { name = loc("Clockwork Guards"), color = 0xE8B04A }

local STAR_SHEET = {
  image = "Art/vesper.svg",
  width = 48,
  height = 48,
  fps = 8,
  poses = { idle = { 0 }, say = { 1, 2, 0, 2, 1, 0 }, shout = { 3 } },
}
local CLOCK_SHEET = {
  image = "Art/guard.svg",
  width = 48,
  height = 34,
  fps = 2,
  poses = { idle = { 0, 1 }, shout = { 2 }, thrown = { 2 }, dying = { 2 } },
}

---@type table<string, Role>
local ROLES = {
  pip = { name = loc("Pip"), team = LAMPLIGHTERS, hat = "Lamplighter" },
  gran = { name = loc("Gran"), team = LAMPLIGHTERS, hat = "Spectacles" },
  vesper = { name = loc("Vesper"), team = LAMPLIGHTERS, sheet = STAR_SHEET },
  baron = { name = loc("Baron Snuff"), team = HOUSEHOLD, hat = "Nightcap" },
  dibble = { name = loc("Dibble"), team = HOUSEHOLD, hat = "Helmet" },
  tick = { name = loc("Tick"), team = GUARDS, sheet = CLOCK_SHEET, health = 50, botLevel = 5 },
  tock = { name = loc("Tock"), team = GUARDS, sheet = CLOCK_SHEET, health = 50, botLevel = 5 },
}

local HOG_RADIUS = 10
local WINGS = { x = 1024, y = 0 }

--- Also holds each hog that has been added, by its role: `Cast.pip`.
Cast = { GUARDS = GUARDS.name, STAR_SHEET = STAR_SHEET }

local latestTeam

--- Adds a hog in `onGameInit`. Add those of one team one after another.
---@param key string A key of `ROLES`.
---@param spot? Spot With none, it waits in the wings for `act.enter`.
---@return Gear
function Cast.add(key, spot)
  local role = ROLES[key]
  if role.team ~= latestTeam then AddTeam(role.team.name, role.team.color, "Simple", "Island", "Default") end
  latestTeam = role.team

  local hog = AddHog(role.name, role.botLevel or 0, role.health or 100, role.hat or "NoHat")
  Cast[key] = hog
  Cast.place(hog, spot or WINGS)
  AddHook("onGameStart", function()
    if role.sheet then AnimSet(hog, { sheet = role.sheet }) end
    if not spot then HideHog(hog) end
  end)
  return hog
end

--- Stands a hog on a spot at once.
---@param hog Gear
---@param spot Spot
function Cast.place(hog, spot) AnimSetGearPosition(hog, spot.x, spot.y - HOG_RADIUS) end
