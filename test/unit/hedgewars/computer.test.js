import { expect, test } from "vitest";
import { duel } from "../../support/play.js";

const WALL = "AddPoint(1200, 1500, 3) AddPoint(1200, 1250)";
const REPORT = "function onHogAttack(ammo) print(GetAmmoName(ammo)) end function onSkipTurn() print('skip') end";

const lossAfterTurn = (options) => 100 - (duel(options).nextTurn().hog("Rival")?.health ?? 0);

test.each([
  ["amBazooka", 1700, 40],
  ["amGrenade", 1500, 40],
  ["amShotgun", 1300, 40],
  ["amFirePunch", 1020, 30],
  ["amBaseballBat", 1020, 30],
])("the best level hits with %s", (weapon, rivalX, least) => {
  expect(lossAfterTurn({ kit: [weapon], level: 1, rivalX })).toBeGreaterThanOrEqual(least);
});

test.each([-90, 90])("it lobs a shell over a wall, in a wind of %d", (wind) => {
  const lua = `function onNewTurn() SetWind(${wind}) end`;
  expect(lossAfterTurn({ kit: ["amShotgun", "amBazooka"], level: 1, setup: WALL, lua })).toBeGreaterThanOrEqual(40);
});

test("a better level hits more often", () => {
  const seeds = Array.from({ length: 12 }, (_, seed) => seed);
  const hitsAt = (level) =>
    seeds.filter((seed) => lossAfterTurn({ kit: ["amBazooka"], level, rivalX: 1600, seed }) >= 25).length;
  const [best, middling, worst] = [1, 3, 5].map(hitsAt);
  expect(best).toBe(seeds.length);
  expect(middling).toBeLessThan(best);
  expect(worst).toBeLessThan(middling);
}, 60_000);

test("the same seed gives the same turn, and another seed another", () => {
  const after = (seed) => duel({ kit: ["amBazooka"], level: 4, seed }).nextTurn().stage;
  expect(after(1)).toEqual(after(1));
  expect(after(1).land.edits).not.toEqual(after(2).land.edits);
});

test("thinking takes many ticks, and neither changes the world nor makes a sound", () => {
  const lua = `thought = 0
    function onGameTick() if band(GetState(hero), gstHHThinking) ~= 0 then thought = thought + 1 end end
    function onHogAttack() print(thought) end`;
  const player = duel({
    kit: ["amBazooka", "amGrenade"],
    level: 1,
    rivalX: 3880,
    setup: "SetGearPosition(hero, 3400, 1430)",
    lua,
  });
  const before = player.stage;
  player.mission.takeCues();
  player.until(() => player.play.weapon !== "amNothing");
  expect(player.mission.takeCues()).toEqual([]);
  expect(player.mission.snapshot().story.effects).toEqual([]);
  expect([player.stage.land, player.stage.gears]).toEqual([before.land, before.gears]);
  expect(Number(player.until(() => player.gear("gtShell") ?? player.gear("gtGrenade")).printed()[0])).toBeGreaterThan(
    100,
  );
});

test("it spares an enemy who stands among its friends", () => {
  const friends = [1380, 1420].map((x) => `SetGearPosition(AddHog("Friend", 1, 100, "NoHat"), ${x}, 1430)`).join(" ");
  expect(
    duel({ kit: ["amBazooka"], level: 1, setup: friends, lua: REPORT })
      .nextTurn()
      .printed(),
  ).toEqual(["skip"]);
});

test("it ignores a hog that the script says does not matter", () => {
  const lua = `${REPORT} function onGameStart() SetGearAIHints(rival, aihDoesntMatter) end`;
  expect(
    duel({ kit: ["amBazooka"], level: 1, lua })
      .nextTurn()
      .printed(),
  ).toEqual(["skip"]);
});

test("it walks up to an enemy who is out of reach, but not past a mine", () => {
  const options = { kit: ["amBaseballBat"], level: 1, rivalX: 1200 };
  expect(lossAfterTurn(options)).toBeGreaterThanOrEqual(30);
  const mined = duel({ ...options, lua: "function onGameStart() AddGear(1120, 1440, gtMine, 0, 0, 0, 0) end" });
  expect(mined.nextTurn().hog("Hero").health).toBe(100);
  expect(mined.hog("Hero").x).toBeLessThan(1075);
});

test("a scene interrupts its charge, and it starts afresh afterwards", () => {
  const lua = `${REPORT}
    function onGameTick()
      if not cutAt and band(GetState(hero), gstAttacking) ~= 0 then cutAt = GameTime SetCinematicMode(true) end
      if cutAt and GameTime == cutAt + 8000 then SetCinematicMode(false) print("scene over") end
    end`;
  expect(
    duel({ kit: ["amBazooka"], level: 1, lua })
      .nextTurn()
      .printed(),
  ).toEqual(["scene over", "Bazooka"]);
});

test("with endless attacks it makes one, and ends its turn", () => {
  const player = duel({ kit: ["amBazooka"], level: 1, flags: "gfInfAttack", lua: REPORT }).nextTurn();
  expect(player.printed()).toEqual(["Bazooka"]);
  expect(player.mission.tick).toBeLessThan(20_000);
});

test("the player's keys do nothing in its turn", () => {
  const player = duel({
    level: 1,
    lua: "function onRight() print('right') end function onPrecise() print('precise') end",
  });
  player.hold("right", 300).hold("precise");
  expect(player.play.human).toBe(false);
  expect([player.hog("Hero").x, player.printed()]).toEqual([1000, ["precise"]]);
});
