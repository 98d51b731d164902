import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Fault } from "../../../src/base/fault.ts";
import { NotFetched } from "../../../src/content/file-system.ts";
import { Playback } from "../../../src/session/playback.ts";
import { createSession } from "../../../src/stages/index.ts";
import { SaveGate } from "../../../src/tools/player/saves/gate.ts";
import { onStage, sceneOf, start, toScene } from "../../support/missions.js";

const say = (text, ms = 1000) => `{func = AnimSay, args = {hero, "${text}", SAY_SAY, ${ms}}}`;
const save = (name) => `{func = AnimCustomFunction, args = {hero, SaveCampaignVar, {"${name}", "1"}}}`;
const TWO_SCENES = sceneOf(say("first"), `AddFunction({func = AddAnim, args = {{${say("second", 5000)}}}})`);

function live(mission) {
  const faults = [];
  const run = new Playback(mission, (fault) => faults.push(fault));
  const events = [];
  const play = (ms, speed) => {
    for (let left = ms; left > 0; left -= 20) events.push(...run.frame(20, speed).events);
  };
  return { run, faults, events, play, skips: () => events.filter((event) => event.skipped).length };
}

describe("pace", () => {
  test("neither frame lengths nor reading speed change the story", () => {
    const frames = fc.array(fc.double({ min: -5, max: 900, noNaN: true }), { minLength: 10, maxLength: 30 });
    const property = fc.property(frames, fc.constantFrom(0.25, 1, 2), (lengths, speed) => {
      const run = new Playback(start(TWO_SCENES));
      for (const ms of lengths) run.frame(ms, speed);
      const straight = start(TWO_SCENES);
      straight.runTo(run.snapshot.tick);
      expect(run.snapshot).toEqual(straight.snapshot());
    });
    fc.assert(property, { seed: 7, numRuns: 8 });
  });

  test("fractions of a tick add up, and a very long frame is cut short", () => {
    const run = new Playback(start(""));
    for (let frame = 0; frame < 8; frame++) run.frame(16.625);
    expect(run.snapshot.tick).toBe(133);
    expect(run.frame(60_000).snapshot.tick).toBe(133 + 250);
  });

  test("reading speed stretches a line, and nothing after it", () => {
    const { run, play } = live(toScene(start(sceneOf(say("slowly")))));
    while (!run.reading) run.frame(1);
    const spokenAt = run.snapshot.tick;
    play(1000, 0.5);
    expect(run.snapshot.tick - spokenAt).toBe(500);
    play(2000, 0.5);
    expect(run.snapshot.tick - spokenAt).toBeCloseTo(2000, -1);
  });
});

describe("skip", () => {
  test.each([0, 20, 300])("a second press after %i ms leaves the next scene alone", (gap) => {
    const { run, play, skips } = live(toScene(start(TWO_SCENES)));
    run.input({ kind: "skip" });
    play(gap);
    run.input({ kind: "skip" });
    play(500);
    expect([skips(), run.snapshot.story.bubbles[0].text]).toEqual([1, "second"]);
    run.input({ kind: "skip" });
    play(20);
    expect(skips()).toBe(2);
  });

  test("a press just too late for one scene leaves the next alone", () => {
    const { run, play, skips } = live(toScene(start(TWO_SCENES)));
    play(1200);
    run.input({ kind: "skip" });
    play(100);
    expect([skips(), run.snapshot.story.bubbles[0].text]).toEqual([0, "second"]);
  });
});

describe("a file that has not arrived", () => {
  const SCRIPT = `function onGameTick20()
    if GameTime % 100 == 0 then print(GameTime) end
    if GameTime == 200 then HedgewarsScriptLoad("late.lua") end
  end`;

  function withLateFile(fetch) {
    const options = onStage(SCRIPT, { files: { "late.lua": "print('late')" } });
    let arrived = false;
    const read = (path) => {
      if (arrived || path !== "late.lua") return options.files.read(path);
      throw new NotFetched(path, async () => {
        await fetch();
        arrived = true;
      });
    };
    return live(createSession({ ...options, files: { ...options.files, read } }).start());
  }

  test("holds the story, which then goes on with no event lost or repeated", async () => {
    const { run, play, events } = withLateFile(async () => {});
    play(1000);
    expect([run.fetching, run.snapshot.tick]).toEqual([true, 200]);
    run.input({ kind: "release", control: "left" });
    await expect.poll(() => run.fetching).toBe(false);
    play(120);
    const printed = events.filter(({ kind }) => kind === "print").map(({ text }) => text);
    expect(printed.slice(printed.indexOf("100"))).toEqual(["100", "200", "late", "300"]);
    expect(run.session.inputs).toMatchObject([{ kind: "release" }]);
  });

  test("and never does, stops the run with its fault", async () => {
    const fault = new Fault("could not be loaded", { file: "late.lua" });
    const { play, faults } = withLateFile(() => Promise.reject(fault));
    play(1000);
    await expect.poll(() => faults).toEqual([fault]);
  });
});

describe("saved variables", () => {
  function gated(source) {
    const run = new Playback(start(source));
    const gate = new SaveGate();
    const stored = [];
    const playUntil = (holds) => {
      while (!holds(run.snapshot)) {
        const { events, snapshot } = run.frame(50);
        stored.push(...gate.pass(events, snapshot).map(({ name }) => name));
      }
      return stored;
    };
    return playUntil;
  }

  test("from before a scene are stored at once, and the scene's own only at its end", () => {
    const playUntil = gated(sceneOf([save("A"), say("hm"), save("B")], `SaveCampaignVar("Before", "1")`));
    expect(playUntil(({ variables }) => variables.campaign.A)).toEqual(["Before"]);
    expect(playUntil(({ inScene }) => !inScene)).toEqual(["Before", "A", "B"]);
  });

  test("of one scene are stored even if the next begins in the same frame", () => {
    const playUntil = gated(sceneOf([save("A"), say("hm")], `AddAnim({${[save("B"), say("hm")]}})`));
    expect(playUntil(({ variables }) => variables.campaign.B)).toEqual(["A"]);
  });

  test("wait for a letterbox that the script raised by hand", () => {
    const playUntil = gated(`function onGameTick20()
      if GameTime == 100 then SetCinematicMode(true) end
      if GameTime == 200 then SaveCampaignVar("A", "1") end
      if GameTime == 400 then SetCinematicMode(false) end
    end`);
    expect(playUntil(({ tick }) => tick >= 350)).toEqual([]);
    expect(playUntil(({ tick }) => tick >= 450)).toEqual(["A"]);
  });

  test("are stored when the mission ends inside a scene", () => {
    const playUntil = gated(
      sceneOf([save("A"), "{func = AnimCustomFunction, args = {hero, EndGame, {}}}", say("hm", 60_000)]),
    );
    expect(playUntil(({ ending }) => ending)).toEqual(["A"]);
  });
});
