import type { Section, ValueEntry } from "./entry.ts";

function variable(name: string, type: string, help: string): ValueEntry {
  return { kind: "variable", name, type, help };
}

/** The plain globals that the engine reads or writes. */
export const VARIABLES: readonly Section<ValueEntry>[] = [
  {
    title: "Set in `onGameInit`",
    entries: [
      variable("Map", "string", "The folder under `Maps/` that holds the land."),
      variable("MapGen", "integer", "How land is made without a `Map`: an `mg` constant."),
      variable("Theme", "string", "The look of the land and sky."),
      variable("Seed", "string|integer", "Mixed into the seed of the run."),
      variable("GameFlags", "integer", "The rules, as `gf` flags."),
      variable("TurnTime", "integer", "The length of a turn, in ms."),
      variable("InitHealth", "integer", "The health of a hog that is given none."),
      variable("MinesTime", "integer", "The fuse of a mine, in ms."),
    ],
  },
  {
    title: "Kept up to date",
    entries: [
      variable("GameTime", "integer", "The story time, in ms."),
      variable("CurrentHedgehog", "Gear?", "The hog that has control."),
      variable("TurnTimeLeft", "integer", "The ms left in this turn."),
      variable("TotalRounds", "integer", "How many rounds have been played."),
      variable("WaterLine", "integer", "The y of the water's surface."),
      variable("LAND_WIDTH", "integer", "The width of the land, in px."),
      variable("LAND_HEIGHT", "integer", "The height of the land, in px."),
      variable("ClansCount", "integer", "How many clans there are."),
      variable("TeamsCount", "integer", "How many teams there are."),
      variable("LOCALE", "string", "The player's language, such as `de` or `pt_BR`."),
    ],
  },
];
