import type { FunctionEntry, Parameter } from "./entry.ts";

const GEAR = { name: "gear", type: "Gear" };
const AMMO = { name: "ammoType", type: "integer" };
const VISUAL_GEAR = { name: "visualGear", type: "VisualGear" };
const FRAME = { name: "frame", type: "integer" };
const PLACE = ["x", "y"].map((name) => ({ name, type: "integer" }));

function callback(name: string, help: string, ...params: Parameter[]): FunctionEntry {
  return { kind: "callback", name, help, params };
}

function control(word: string, what: string): FunctionEntry[] {
  return [
    callback(`on${word}`, `The player presses ${what}.`),
    callback(`on${word}Up`, `The player lets go of ${what}.`),
  ];
}

/** The functions that the engine calls, if a script defines them. */
export const CALLBACKS: readonly FunctionEntry[] = [
  callback("onGameInit", "Runs first: choose the map and the rules, and add teams and hogs."),
  callback("onAmmoStoreInit", "Runs after `onGameInit`: hand out ammo with `SetAmmo`."),
  callback(
    "onNewAmmoStore",
    "Runs for each clan, team or hog that has ammo of its own.",
    { name: "team", type: "integer" },
    { name: "hog", type: "integer" },
  ),
  callback("onGameStart", "The land and the hogs are in place, and the first tick is next."),
  callback("onGameTick", "Runs on every tick, which is 1 ms."),
  callback("onGameTick20", "Runs on every twentieth tick."),
  callback("onNewTurn", "A turn begins."),
  callback("onEndTurn", "A turn is over."),
  callback("onSkipTurn", "A turn is skipped."),
  callback("onCaseDrop", "It is time for a crate between turns; nil if none fell.", { ...GEAR, optional: true }),
  callback("onSuddenDeath", "Sudden death begins."),
  callback("onGameResult", "The game is decided; -1 is a draw.", { name: "winningClan", type: "integer" }),
  callback("onAchievementsDeclaration", "Runs just after `onGameResult`."),
  callback("onGearAdd", "A gear has been added.", GEAR),
  callback("onGearDelete", "A gear is about to go.", GEAR),
  callback("onGearDamage", "A gear is hurt.", GEAR, { name: "damage", type: "integer" }),
  callback("onGearResurrect", "A dead or drowned hog has come back, in a puff of smoke.", GEAR, VISUAL_GEAR),
  callback("onGearWaterSkip", "A gear bounces off the water.", GEAR),
  callback("onHogHide", "A hog is about to be hidden.", GEAR),
  callback("onHogRestore", "A hidden hog is back.", GEAR),
  callback("onHogAttack", "The current hog uses a weapon.", AMMO),
  callback("onUsedAmmo", "One round of ammo is spent.", AMMO),
  callback("onSetWeapon", "The player picks a weapon.", AMMO),
  callback("onSlot", "The player presses the key of a row of weapons, from 0 to 9.", { name: "slot", type: "integer" }),
  callback("onHogSwitch", "The player has switched away from this hog.", GEAR),
  callback("onGirderPlacement", "A girder has been built, about that centre.", FRAME, ...PLACE),
  callback("onRubberPlacement", "A rubber band has been built.", FRAME, ...PLACE),
  callback("onSpritePlacement", "Runs just before either of those two.", { name: "sprite", type: "integer" }, ...PLACE),
  callback("onSpecialPoint", "Runs for each point of a drawn map that comes before its first line.", ...PLACE, {
    name: "flags",
    type: "integer",
  }),
  callback("onVisualGearAdd", "A visual gear has been added.", VISUAL_GEAR),
  callback("onVisualGearDelete", "A visual gear has gone, and its values with it.", VISUAL_GEAR),
  callback("onTimer", "The player sets a fuse.", { name: "seconds", type: "integer" }),
  ...control("Left", "left"),
  ...control("Right", "right"),
  ...control("Up", "up"),
  ...control("Down", "down"),
  ...control("Attack", "attack"),
  ...control("Precise", "the precise key"),
  callback("onLJump", "The player presses long jump."),
  callback("onHJump", "The player presses high jump."),
  callback("onSwitch", "The player presses the switch key."),
  callback("onParameters", "Never runs: a mission has no `ScriptParam`."),
  callback("onPreviewInit", "Never runs: there is no preview of the map."),
  callback("onScreenResize", "Never runs, so that the screen never changes the story."),
];
