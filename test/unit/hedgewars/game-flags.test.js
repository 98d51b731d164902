import { expect, test } from "vitest";
import { GAME_FLAG } from "../../../src/core/constants/flags.ts";
import { HOG_EFFECTS } from "../../../src/core/constants/names.ts";
import { duel } from "../../support/play.js";

const MATE = `mate = AddHog("Mate", 0, 100, "NoHat") SetGearPosition(mate, 600, 1430)`;
const ALLIES = `AddTeam("Pink", -1, "", "", "") mate = AddHog("Mate", 0, 100, "NoHat") SetGearPosition(mate, 600, 1430)`;
const blast = (gear) => `Explode(GetX(${gear}) - 10, GetY(${gear}), 25, EXPLDontDraw + EXPLDoNotTouchAny)`;

const ask = (game, lua) => game.mission.evaluate(lua);
function run(game, lua) {
  ask(game, `(function() ${lua} end)()`);
  return game;
}
const endTurn = (game, lua = "") => run(game, `${lua} EndTurn()`).nextTurn();
const warningsOf = ({ mission }) => mission.events.flatMap((event) => (event.kind === "warning" ? event.message : []));
const walked = (game) => game.hold("right", 300).hog("Hero").x > 1000;
const mateAmmo = (game) => ask(run(game, "AddAmmo(hero, amGrenade, 7)"), "GetAmmoCount(mate, amGrenade)");
const swung = (game) => run(game, "SetWeapon(amBaseballBat)").wait(50).hold("attack").wait(1_000);

/** For each flag: how to see it, and what is seen without it and with it. */
const FLAGS = {
  gfAISurvival: {
    setup: `bot = AddHog("Bot", 5, 100, "NoHat")`,
    see: (game) => ask(run(game, "SetGearPosition(bot, 20, 2040)").wait(3_000), "GetHealth(bot) or 0"),
    seen: [0, 100],
  },
  gfArtillery: { see: walked, seen: [true, false] },
  gfBorder: { see: (game) => ask(game, "TestRectForObstacle(0, 500, 2, 500, true)"), seen: [false, true] },
  gfBottomBorder: { see: (game) => ask(game, "TestRectForObstacle(500, 2045, 500, 2046, true)"), seen: [false, true] },
  gfDisableWind: {
    see: (game) => ask(game, "GetWind()") === 0,
    seen: [false, true],
  },
  gfDivideTeams: {
    setup: `for _ = 1, 7 do AddHog("Red", 0, 100, "NoHat") end`,
    see: ({ stage }) => stage.gears.every(({ hog, x }) => hog.name !== "Red" || x < 2048),
    seen: [false, true],
  },
  gfInfAttack: { kit: ["amBaseballBat"], see: (game) => ask(swung(game), "TurnTimeLeft > 9000"), seen: [false, true] },
  gfInvulnerable: { see: (game) => endTurn(endTurn(game), blast("hero")).hog("Hero").health, seen: [78, 100] },
  gfKarma: { see: (game) => endTurn(game, blast("rival")).hog("Hero").health, seen: [100, 78] },
  gfKing: {
    setup: `${MATE} AddTeam("Pink", -1, "", "", "") AddHog("Ally", 0, 100, "NoHat")`,
    see: (game) => ask(endTurn(game, "SetHealth(hero, 0)"), "GetHealth(mate) or 0"),
    seen: [100, 0],
  },
  gfLaserSight: { see: (game) => game.mission.stage.hogControl.laserSight, seen: [false, true] },
  gfLowGravity: { see: (game) => ask(game, "GetGravity()"), seen: [100, 50] },
  gfMoreWind: {
    see: (game) => ask(run(game, "SetWind(100) g = AddGear(2000, 500, gtGrenade)").wait(900), "GetX(g) > 2000"),
    seen: [false, true],
  },
  gfMultiWeapon: {
    kit: ["amBaseballBat"],
    see: (game) => ask(swung(game), "GetAmmoCount(hero, amBaseballBat)"),
    seen: [2, 3],
  },
  gfOneClanMode: {
    see: (game) => run(game, "SetHealth(rival, 0) EndTurn()").wait(8_000).mission.over,
    seen: [true, false],
  },
  gfPerHogAmmo: { setup: MATE, see: mateAmmo, seen: [7, 0] },
  gfResetHealth: { see: (game) => endTurn(game, blast("rival")).hog("Rival").health, seen: [78, 100] },
  gfResetWeps: {
    see: (game) => ask(endTurn(game, "AddAmmo(hero, amGrenade, 7)"), "GetAmmoCount(hero, amGrenade)"),
    seen: [7, 0],
  },
  gfSharedAmmo: { setup: ALLIES, see: mateAmmo, seen: [0, 7] },
  gfSolidLand: { see: (game) => run(game, "Explode(2000, 1450, 30)").stage.land.edits.length, seen: [1, 0] },
  gfSwitchHog: { setup: MATE, see: (game) => game.gear("gtSwitcher") !== undefined, seen: [false, true] },
  gfTagTeam: {
    setup: `${ALLIES} AddTeam("Rose", -1, "", "", "") AddHog("Rose", 0, 100, "NoHat")`,
    see: (game) => ask(endTurn(game), "GetHogClan(CurrentHedgehog)"),
    seen: [1, 0],
  },
  gfVampiric: { see: (game) => run(game, blast("rival")).hog("Hero").health, seen: [100, 117] },
};
const UNSIMULATED_FLAGS = ["gfPlaceHog", "gfRandomOrder", "gfShoppaBorder"];
/** They ask for land without things that ours never has. */
const ALWAYS_MET = ["gfDisableGirders", "gfDisableLandObjects"];

const EFFECTS = {
  heArtillery: { gear: "hero", see: walked, seen: [true, false] },
  heFrozen: {
    strength: 90_000,
    see: (game) => ask(endTurn(game), "GetHogName(CurrentHedgehog)"),
    seen: ["Rival", "Hero"],
  },
  heInvulnerable: { see: (game) => endTurn(game, blast("rival")).hog("Rival").health, seen: [78, 100] },
  hePoisoned: { strength: 5, see: (game) => endTurn(game).hog("Rival").health, seen: [100, 95] },
  heResurrectable: {
    see: (game) => ask(run(game, "SetGearPosition(rival, 20, 2040)").wait(3_000), "GetHealth(rival) or 0"),
    seen: [0, 100],
  },
};
const UNSIMULATED_EFFECTS = ["heResurrected"];

test("every flag and effect is tried here", () => {
  expect([...Object.keys(FLAGS), ...UNSIMULATED_FLAGS, ...ALWAYS_MET].sort()).toEqual(Object.keys(GAME_FLAG).sort());
  expect([...Object.keys(EFFECTS), ...UNSIMULATED_EFFECTS].sort()).toEqual([...HOG_EFFECTS].sort());
});

test.each(Object.entries(FLAGS))("%s works, with no warning", (flag, { see, seen, setup = "", kit }) => {
  const games = ["0", flag].map((flags) => duel({ kit, setup: `ClearGameFlags() EnableGameFlags(${flags}) ${setup}` }));
  expect(games.map(see)).toEqual(seen);
  expect(games.flatMap(warningsOf)).toEqual([]);
});

test.each(ALWAYS_MET)("%s leaves an island as it is", (flag) => {
  const digestWith = (flags) => ask(duel({ flags, setup: "MapGen = mgRandom" }), "LandDigest");
  expect(digestWith(flag)).toBe(digestWith("0"));
});

test.each(UNSIMULATED_FLAGS)("%s warns once by name, however it is set", (flag) => {
  const again = `DisableGameFlags(${flag}) EnableGameFlags(${flag})`;
  for (const game of [run(duel({ flags: flag }), again), run(duel(), again), duel({ flags: flag })])
    expect(warningsOf(game)).toEqual([`the game flag ${flag} is not simulated`]);
});

test("a flag that is set too late to work says so", () => {
  expect(warningsOf(run(duel(), "EnableGameFlags(gfKing, gfKarma)"))).toEqual([
    expect.stringMatching(/^gfKing .* too late/),
  ]);
  const game = duel({ flags: "gfAISurvival", setup: `AddHog("Bot", 5, 100, "NoHat")` });
  expect(warningsOf(game)).toEqual([expect.stringContaining("after EnableGameFlags(gfAISurvival)")]);
});

test.each(Object.entries(EFFECTS))(
  "%s works, with no warning",
  (effect, { gear = "rival", strength = 1, see, seen }) => {
    const games = [0, strength].map((value) => run(duel(), `SetEffect(${gear}, ${effect}, ${value})`));
    expect(games.map(see)).toEqual(seen);
    expect(games.flatMap(warningsOf)).toEqual([]);
  },
);

test.each(UNSIMULATED_EFFECTS)("%s warns once by name", (effect) => {
  const game = run(duel(), `SetEffect(hero, ${effect}, 1) SetEffect(rival, ${effect}, 1)`);
  expect(warningsOf(game)).toEqual([`${effect} is not simulated`]);
});
