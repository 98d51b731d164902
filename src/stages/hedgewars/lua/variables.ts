import type { Section, ValueEntry } from "../../../script/reference/entry.ts";
import { DEFAULT_SETTINGS, type Settings } from "../settings.ts";

function variable(name: string, type: string, help: string): ValueEntry {
  return { kind: "variable", name, type, help };
}

const UNUSED = "Accepted, but it changes nothing here.";

const SETTINGS: Record<keyof Settings, string> = {
  Map: "The folder under `Maps/` that holds the land.",
  MapGen:
    "Without a `Map`, `mgDrawn` takes the land from `AddPoint`, and any other value makes an island from the seed.",
  MapFeatureSize: "How wide the hills of that island are, from 1 to 25.",
  Theme: "The look of the land and sky.",
  Seed: "Mixed into the seed of the run.",
  GameFlags: "The rules, as `gf` flags.",
  WorldEdge: "What the sides of the world do: a `we` constant.",
  TurnTime: "The length of a turn, in ms.",
  Ready: "The ms that a player gets before their turn's clock starts.",
  GetAwayTime: "The time to retreat after an attack, in percent.",
  DamagePercent: "Scales all damage, in percent.",
  MinesNum: "How many mines are strewn about.",
  MinesTime: "The fuse of a mine, in ms; below 0, each gets its own.",
  MineDudPercent: "The chance that a mine is a dud, in percent.",
  Explosives: "How many barrels are strewn about.",
  CaseFreq: "A crate falls on one turn in this many; 0 for none.",
  MaxCaseDrops: "No crate falls while there are this many.",
  HealthCaseProb: "The chance that a crate holds health, in percent.",
  HealthCaseAmount: "The health in a crate.",
  SuddenDeathTurns: "The rounds before sudden death.",
  WaterRise: "How far the water rises on each turn of sudden death, in px.",
  HealthDecrease: "The health that hogs lose on each turn of sudden death.",
  AirMinesNum: UNUSED,
  Delay: UNUSED,
  Goals: UNUSED,
  InitHealth: UNUSED,
  RopePercent: UNUSED,
  TemplateFilter: UNUSED,
  TemplateNumber: UNUSED,
};

/** The plain globals that the engine reads or writes. */
export const VARIABLES: readonly Section<ValueEntry>[] = [
  {
    title: "Set in `onGameInit`",
    entries: Object.entries(SETTINGS).map(([name, help]) => {
      const usual = DEFAULT_SETTINGS[name as keyof Settings];
      if (typeof usual === "string") return variable(name, name === "Seed" ? "string|integer" : "string", help);
      return variable(name, "integer", help === UNUSED ? help : `${help} By default ${usual}.`);
    }),
  },
  {
    title: "Kept up to date",
    entries: [
      variable("GameTime", "integer", "The story time, in ms."),
      variable("CurrentHedgehog", "Gear?", "The hog that has control."),
      variable("TurnTimeLeft", "integer", "The ms left in this turn."),
      variable("ReadyTimeLeft", "integer", "The ms before this turn's clock starts."),
      variable("TotalRounds", "integer", "How many rounds have been played."),
      variable("WaterLine", "integer", "The y of the water's surface."),
      variable("LAND_WIDTH", "integer", "The width of the land, in px."),
      variable("LAND_HEIGHT", "integer", "The height of the land, in px."),
      variable("LeftX", "integer", "The left edge of the playing area."),
      variable("RightX", "integer", "The right edge of the playing area."),
      variable("TopY", "integer", "The top of the playing area."),
      variable("LandDigest", "string", "A checksum of the land as it starts. It is not the one that Hedgewars gives."),
      variable("INTERFACE", "string", "Always `desktop`, so that the device never changes the story."),
      variable("ScreenWidth", "integer", "Always 1024, so that the screen never changes the story."),
      variable("ScreenHeight", "integer", "Always 768."),
      variable("CursorX", "integer", "Always `NO_CURSOR`."),
      variable("CursorY", "integer", "Always `NO_CURSOR`."),
      variable("ClansCount", "integer", "How many clans there are."),
      variable("TeamsCount", "integer", "How many teams there are."),
      variable("LOCALE", "string", "The player's language, such as `de` or `pt_BR`."),
    ],
  },
];
