import { describe, expect, test } from "vitest";
import { lookAt, spritesAt } from "../../../src/core/timeline/sample.ts";
import { outputOf, STAGES } from "../../support/both-stages.js";
import { faultOf, toEnd } from "../../support/direct.js";

describe.each(Object.entries(STAGES))("on the %s stage", (stage, begin) => {
  const output = (code) => outputOf(begin(code));
  /** The snapshots at these times into a scene. */
  function seen(code, times, files) {
    const session = begin(`${code} act.wait(9999)`, files);
    const since = session.tick;
    return times.map((ms) => {
      session.runTo(since + ms);
      return session.snapshot();
    });
  }

  describe("a tween", () => {
    test("keeps to whole pixels, but only in what is measured in them", () => {
      const [look] = seen(
        `AnimSprite("dot") AnimTween("dot", 1000, {x = 7, offsetY = -1, arc = 9, alpha = 0, wholePixels = true})`,
        [300],
      ).map(({ direction }) => lookAt(direction, "dot"));
      expect(look).toMatchObject({ x: 2, offsetY: 0, lift: 8, alpha: expect.closeTo(0.7) });
    });

    test("stands still, goes on and goes back with the script's clock, which is let go at the end", () => {
      expect(
        output(`local time, reads = 50, 0
          act.tween(hero, 10, {x = 1100, clock = function() reads = reads + 1 return time end, wait = false})
          for _, now in ipairs({50, 55, 52, 0, 99, 55}) do time = now act.wait(100) print(GetX(hero)) end
          reads = 0 act.wait(100) print(reads)`),
      ).toEqual(["1000", "1050", "1020", "1000", "1100", "1100", "0"]);
    });

    test("is waited for on its clock, after its delay, or until another takes over", () => {
      const timed = (code) => `local began = GameTime ${code} print(math.floor((GameTime - began) / 10 + 0.5) * 10)`;
      const slow = "clock = function() return GameTime / 4 end";
      expect(
        output(`${timed(`act.tween(hero, 100, {alpha = 0, ${slow}})`)}
          ${timed(`act.tween(hero, 100, {alpha = 1, delay = 200, ${slow}})`)}
          AnimTween(hero, 0, {alpha = 0.5, delay = 100, wait = false})
          ${timed("act.tween(hero, 100, {alpha = 0, clock = function() return 0 end})")} print(AnimGet(hero, "alpha"))`),
      ).toEqual(["400", "600", "100", "0.5"]);
    });

    test("with an arc lands, though it begins in the middle of another", () => {
      const hop = "act.tween(hero, 400, {arc = 50, wait = false}) act.wait(200)";
      expect(
        output(`act.set(hero, {lift = 5}) ${hop} ${hop} ${hop} act.wait(300) print(AnimGet(hero, "lift"))`),
      ).toEqual(["5"]);
    });
  });

  test("sprites change places in the order as they pass in y, and not by hopping", () => {
    const order = seen(
      `AnimSprite("a", {y = 10, depth = "y"}) AnimSprite("b", {y = 20, depth = "y", lift = 99}) AnimTween("a", 100, {y = 30})`,
      [10, 90],
    ).map(({ direction }) => spritesAt(direction, () => undefined).map(({ name }) => name));
    expect(order.map(String)).toEqual(["a,b", "b,a"]);
  });

  test("an empty caption clears its own group, and is not waited for", () => {
    const code = `AddCaption("Log") AddCaption("Other", 0xFFFFFFFF, capgrpMessage2) act.wait(50) act.caption("")
      act.wait(50) AddCaption("Next")`;
    const texts = seen(code, [40, 70, 120]).map(({ story }) => story.captions.map(({ text }) => text));
    expect(texts).toEqual([["Log", "Other"], ["Other"], ["Other", "Next"]]);
  });

  test("effects loop side by side until each is stopped, even before it has begun", () => {
    const [first, last] = seen(
      `AnimSfx("bell", {loop = true, volume = 0.5}) AnimSfx(sndHello, {loop = true}) AnimSfx("rain", {loop = true, delay = 200})
      act.wait(100) AnimSfx("bell", {stop = true, fade = 50}) AnimSfx("rain", {stop = true})`,
      [50, 500],
    ).map(({ story }) => Object.values(story.tracks).filter(({ sound, fadeOut }) => sound !== "moonlit" && !fadeOut));
    expect(first).toMatchObject([
      { sound: "bell", loop: true, volume: 0.5 },
      { sound: "sndHello", loop: true },
    ]);
    expect(last).toEqual([first[1]]);
  });

  test("a clip's variant goes by the visible sprite that the actor holds", () => {
    const swing = `act.clip(hero, {frames = {1}, mode = "hold", ms = 1, variants = {Hero = {frames = {2}}},
      holding = {axe = {frames = {3}}, bow = {frames = {4}}}}) print(AnimGet(hero, "frame"))`;
    expect(
      output(`act.sprite("bow", {parent = rival}) ${swing} act.sprite("axe", {parent = hero}) ${swing}
        act.set("bow", {parent = hero}) ${swing} act.set({"axe", "bow"}, {visible = false}) ${swing}`),
    ).toEqual(["2", "3", "4", "2"]);
  });

  test("the stage turns, and goes back the short way when the scene ends", () => {
    const session = begin("act.camera(100, {orbit = 380}) print(AnimGet('camera', 'orbit'))");
    expect(outputOf(session)).toEqual(["380"]);
    expect(lookAt(session.snapshot().direction, "camera").orbit).toBeCloseTo(20, 1);
  });

  test.each([
    ["a quarter turn makes the fighters change sides", Math.PI / 2, [-87, -173, 0]],
    ["a whole turn is not undone", 2 * Math.PI + 0.001, [-180, 0, 0]],
  ])("in a recipe, %s", (_, to, orbits) => {
    const turn = { to, is_absolute: false, duration: 1000 };
    const files = { "spin.json": JSON.stringify({ stage_angle_sequence: [turn] }) };
    const snapshots = seen('act.recipe(hero, "spin.json", rival)', [500, 1000, 1300], files);
    const near = orbits.map((orbit) => expect.closeTo(orbit, -0.5));
    expect(snapshots.map(({ direction }) => lookAt(direction, "camera").orbit)).toEqual(near);
  });

  describe("a hook", () => {
    const GATE = "{region = {x = 1010, y = 0, width = 10, height = 2000}}";

    test("hands values back through an override", () => {
      expect(
        output(`AddHook("price", function(_, usual) return true, nil, usual * 2 end, {gear = hero})
          AddHook("price", function() return false, "unheard" end, {priority = 1})
          print(act.signal("price", hero, 4)) print(AnimSignal("price", hero, 5)) print((act.signal("price", rival, 4)))`),
      ).toEqual(["true nil 8", "true nil 10", "nil"]);
    });

    test("hears each entry into its own region, by walking or otherwise", () => {
      expect(
        output(`local hook = AddHook("onRegionEnter", function(gear) print(gear == hero, GetX(gear)) end, ${GATE})
          AddHook("onRegionEnter", function() print("was there") end, {region = {x = 0, y = 0, width = 2000, height = 2000}})
          act.walk(hero, 1025) act.walk(hero, 1015) act.set(rival, {x = 1012}) act.wait(1)
          RemoveHook(hook) act.set(rival, {x = 1400}) act.wait(1) act.set(rival, {x = 1012}) act.wait(1)`),
      ).toEqual(["true 1010", "true 1019", "false 1012"]);
    });

    test("keeps a walker out of a region, which is one blocked move for each try", () => {
      const push = `act.parallel({function() act.walk(hero, 1030) end, function() act.wait(1500) end}, {race = true})
        print(GetX(hero)) act.wait(50)`;
      expect(
        output(`local locked = true
          AddHook("onRegionEnter", function() return locked end, ${GATE})
          AddHook("onGearBlocked", function(gear) print("blocked", gear == hero) end)
          ${push} ${push} locked = false ${push}`),
      ).toEqual(["blocked true", "1009", "blocked true", "1009", "1030"]);
    });
  });

  test("a cue sheet turns north and south an actor that can face those ways", () => {
    const files = { sheet: "[Config]\n[Animation]\n0.1 turn_north\n0.1 turn_south" };
    const snapshots = seen(
      `act.cueSheet(hero, "sheet") act.wait(100) act.turn(hero, "Up") act.set(hero, {x = 900})`,
      [150, 250, 400],
      files,
    );
    const facing = ({ stage: { actors, gears } }) => actors?.[0].facing ?? (gears[0].hog.facingLeft ? "left" : "right");
    expect(snapshots.map(facing)).toEqual(stage === "plain" ? ["up", "down", "up"] : ["right", "right", "left"]);
  });

  test("clocks, regions, loops and turns end the same when skipped, and play the same after a seek", () => {
    const code = `act.sfx("bell", {loop = true}) act.camera(900, {orbit = 200, wait = false}) act.set(hero, {depth = "y"})
      AddHook("onRegionEnter", function() return true end, {region = {x = 1020, y = 0, width = 9, height = 2000}})
      AnimTween(rival, 40, {offsetX = 33, wholePixels = true, clock = function() return GetX(hero) end, wait = false})
      act.parallel({function() act.walk(hero, 1100) end, function() act.await("onGearBlocked") end}, {race = true})
      act.tween(rival, 100, {alpha = 0.5, clock = function() return GameTime / 5 end})
      act.sfx("rain", {loop = true}) act.sfx("bell", {stop = true}) act.wait(100)`;
    const [watched, skipped] = [begin(code), begin(code)];
    watched.runTo(watched.tick + 150);
    const early = watched.snapshot();
    const end = toEnd(watched).snapshot();
    expect(lookAt(end.direction, 2)).toMatchObject({ offsetX: 16, alpha: 0.5 });

    skipped.input({ kind: "skip" });
    expect(toEnd(skipped).snapshot()).toEqual(end);
    for (const snapshot of [early, end]) {
      watched.seek(snapshot.tick);
      expect(watched.snapshot()).toEqual(snapshot);
    }
  });

  test.each([
    ["act.tween(hero, 9, {x = 1, clock = function() end})", "a clock should return a number, not nil"],
    ["act.tween(hero, 9, {x = 1, clock = print, unslowed = true})", "not both"],
    ['act.set(hero, {depth = "x"})', "depth should be a number"],
    ['act.sfx("bell", {loop = true, times = 2})', "a sound that does not loop"],
    ['act.jingle("bell", {loop = true})', 'no option called "loop"'],
    ['AddHook("onRegionEnter", print)', "the option region"],
    ['AddHook("onRegionEnter", print, {region = {x = 1, y = 1, width = 1}})', "height should be"],
    ['AddHook("onGearBloked", print)', "onGearBlocked"],
  ])("%s is refused at its line", (code, reason) => {
    const message = faultOf(() => toEnd(begin(`\n${code}`)));
    expect(message).toMatch(/^a\.lua:2: /);
    expect(message).toContain(reason);
  });
});

describe("among hogs", () => {
  const output = (code) => outputOf(STAGES.hedgewars(code));

  test("a clip's variant goes by the weapon", () => {
    const swing = `act.clip(hero, {frames = {1}, mode = "hold", holding = {[amGrenade] = {frames = {2}}}}) print(AnimGet(hero, "frame"))`;
    expect(
      output(
        `${swing} SetInputMask(0xFFFFFFFF) AddAmmo(hero, amGrenade, 1) SetWeapon(amGrenade) act.wait(50) ${swing}`,
      ),
    ).toEqual(["1", "2"]);
  });

  test("a walk into land is one blocked move", () => {
    expect(
      output(`assert(PlaceGirder(1040, 1402, 2)) AddHook("onGearBlocked", function(gear) print(gear == hero, GetX(gear) > 1015) end)
        act.parallel({function() act.walk(hero, 1100) end, function() act.wait(2500) end}, {race = true})`),
    ).toEqual(["true true"]);
  });
});
