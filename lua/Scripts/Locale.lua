-- Translations. `Locale/<language>.lua` sets the global `locale` to a table from English text to its own.
local engine = ... ---@type Engine

local language = LOCALE:match("^%a*")
local loaded = language ~= "en"
  and (
    HedgewarsScriptLoad("Locale/" .. LOCALE .. ".lua", false)
    or HedgewarsScriptLoad("Locale/" .. language .. ".lua", false)
  )

--- The text in the player's language, or as it is if there is no translation.
---@param text string
---@return string
function loc(text)
  local translation = type(locale) == "table" and locale[text]
  if translation and translation ~= "" then return translation end
  if loaded then engine.warn("translation", ("no %s translation of %q"):format(LOCALE, tostring(text))) end
  return text
end

--- Marks text for translators, and returns it as it is. Pass it to `loc` later.
---@param text string
---@return string
function loc_noop(text) return text end
