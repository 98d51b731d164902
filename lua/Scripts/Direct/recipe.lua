-- Battle animations from the JSON recipes of Golden Sun HTML5. See docs/recipes.md.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local flow = engine.require("Direct/flow")
local direct = engine.direct

---@class RecipeOptions
---@field allies? Targets Whom the recipe calls "allies".
---@field others? Targets Whom it calls "non_targets".
---@field element? Color The colour that it calls "element", and that of placeholders.
---@field scale? number World px for each of its px. 1 if left out.
---@field dodged? boolean Leaves out what is marked `ignore_if_dodge`.
---@field noEffect? boolean Leaves out what is marked `ignore_if_no_effect`.
---@field wait? boolean False goes on to the next step at once.

--- Plays a recipe, and leaves everything as it found it.
---@param caster Target
---@param path string From the script's folder.
---@param targets? Targets The caster if left out.
---@param options? RecipeOptions
function AnimRecipe(caster, path, targets, options)
  if not Runner.runningStep or type(options) == "table" and options.wait == false then
    direct.recipe(caster, path, targets, options)
    return
  end
  flow.perform(function()
    local ms, stop = direct.recipe(caster, path, targets, options)
    if stop then flow.ensure(stop, flow.sleep, ms) end
  end)
end

flow.verbs(AnimRecipe)
