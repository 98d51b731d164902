import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { CONTROL_KEYS } from "../../../src/core/input.ts";
import { Playback } from "../../../src/session/playback.ts";
import { createSession } from "../../../src/stages/index.ts";
import { Saves } from "../../../src/tools/player/saves/index.ts";
import { MissionSaver } from "../../../src/tools/player/saves/mission-saver.ts";
import { onStage } from "../../support/missions.js";
import { MemoryStorage } from "../../support/storage.js";
import { CAMPAIGN, goalOf, MISSIONS, playOn, WISH } from "../../support/walkthrough.js";

const FRAME_MS = 250;

/** A mission as the page plays and saves it. It is also a player for `playOn`. */
class Visit {
  events = [];

  constructor(options, storage = new MemoryStorage()) {
    const owner = { campaign: "c", script: options.script };
    const saves = new Saves(storage);
    const earlierAnswers = saves.answers.get(owner);
    const session = createSession({ ...options, variables: saves.variables(owner), earlierAnswers }).start();
    const playback = new Playback(session, (error) => expect.fail(error.message));
    Object.assign(this, { options, storage, owner, session, playback, saver: new MissionSaver(saves, owner, session) });
  }

  get stored() {
    return new Saves(this.storage).variables(this.owner);
  }

  snapshot = () => this.playback.snapshot;

  advance(ms) {
    for (let left = ms; left > 0; left -= FRAME_MS) {
      const { events, snapshot } = this.playback.frame(Math.min(left, FRAME_MS));
      this.events.push(...events);
      this.saver.frame(events, snapshot);
      this.onFrame?.(snapshot);
    }
    return this;
  }

  hold(key, ms) {
    const control = CONTROL_KEYS[key];
    this.playback.input(control ? { kind: "press", control } : { kind: "skip" });
    this.advance(ms);
    if (control) this.playback.input({ kind: "release", control });
  }

  choose(option) {
    this.playback.input({ kind: "choose", option });
    return this.advance(FRAME_MS);
  }

  reload() {
    this.saver.keepEarned();
    return new Visit(this.options, this.storage);
  }
}

describe("an author's mission", () => {
  /** Runs `start` after two seconds of play. */
  const visit = (start) =>
    new Visit(
      onStage(` HedgewarsScriptLoad("/Scripts/Direct.lua")
        local function win() SaveCampaignVar("Progress", "1") end
        local function talk(act) act.say(hero, "Well.", SAY_SAY, 5000) end
        function onGameStart() AddEvent(function() return GameTime > 2000 end, {}, function() ${start} end, {}) end`),
    ).advance(3_000);
  const question = (visit) => visit.snapshot().direction.prompt?.question;
  const ASK = `SaveCampaignVar("Pet", act.choice("Which?", { "Cat", "Dog" }))`;

  test.each([
    ["before its last scene", "win() AddScene(talk)"],
    ["as that scene begins", "AddScene(function(act) win() talk(act) end)"],
    ["as that scene ends", "AddScene(function(act) talk(act) act.line(hero, 'Bye.') win() end)"],
    ["ahead of a choice in that scene", `AddScene(function(act) win() talk(act) ${ASK} end)`],
    ["in the pause after EndGame", "EndGame() AddEvent(function() return GameTime > 4000 end, {}, win, {})"],
    ["after that scene", "AddScene(talk) AddFunction({ func = win })"],
    ["after two scenes", "AddScene(talk) AddFunction({ func = AddAnim, args = { { { func = win } } } })"],
    [
      "by its skip function",
      "local s = { { func = AnimWait, args = { hero, 5000 } } } AddAnim(s) AddSkipFunction(s, win)",
    ],
  ])("keeps a win that is saved %s", (_, start) => {
    expect(visit(start).reload().stored.campaign).toEqual({ Progress: "1" });
  });

  test("keeps what is saved in the seconds after EndGame", () => {
    const closing = visit(`EndGame() AddEvent(function() return GameTime > 4000 end, {}, win, {})`);
    expect(closing.stored.campaign).toEqual({});
    expect(closing.reload().stored.campaign).toEqual({ Progress: "1" });
  });

  test("keeps all that a scene saves which ends the mission", () => {
    const ending = visit(`AddScene(function(act) talk(act) SaveMissionVar("Best", 9) EndGame() end)`);
    expect(ending.reload().stored.mission).toEqual({ Best: "9" });
  });

  test.each([
    ["neither wins nor asks", "talk(act)"],
    ["may yet be lost on a button", "talk(act) if not act.button(500) then win() end"],
    ["has a choice to come", `talk(act) ${ASK} win()`],
    ["is going to fail", "talk(act) win() error('oops')"],
    ["never ends", "while true do talk(act) end"],
  ])("keeps nothing of a scene that %s", (_, rest) => {
    const left = visit(`AddScene(function(act) SaveCampaignVar("Gift", "lamp") ${rest} end)`);
    expect(left.reload().stored.campaign).toEqual({});
  });

  test("is not won by leaving its opening", () => {
    const film = `function onGameStart() AddAnim({ { func = AnimWait, args = { hero, 5000 } } })
      AddFunction({ func = SaveMissionVar, args = { "Won", "true" } }) end`;
    expect(new Visit(onStage(film)).advance(3_000).reload().stored.mission).toEqual({});
  });

  test("plays on unchanged after its tab was hidden", () => {
    const scene = "AddScene(function(act) talk(act) Explode(1200, 1500, 50) act.walk(hero, 1050) win() end)";
    const [hidden, watched] = [visit(scene), visit(scene)];
    hidden.saver.keepEarned();
    expect(hidden.stored.campaign).toEqual({ Progress: "1" });
    for (const each of [hidden, watched]) each.advance(8_000);
    expect(hidden.snapshot()).toEqual(watched.snapshot());
    expect(hidden.events).toEqual(watched.events);
  });

  test.each([
    [
      "in its scene, before it is saved",
      `local pet = act.choice("Which?", { "Cat", "Dog" }) talk(act) SaveCampaignVar("Pet", pet)`,
      0,
    ],
    ["in its scene", `${ASK} talk(act)`, 0],
    ["after its scene", ASK, 2_000],
  ])("does not ask a choice again after a reload %s", (_, body, wait) => {
    let again = visit(`AddScene(function(act) ${body} end)`).choose(2).advance(wait);
    for (let reloads = 0; reloads < 2; reloads++) {
      again = again.reload();
      expect(again.stored.campaign).toEqual({ Pet: "2" });
      again.onFrame = ({ direction }) => expect(direction.prompt).toBeUndefined();
      again.advance(9_000);
      expect(again.snapshot().variables.campaign).toEqual({ Pet: "2" });
      expect(again.events).toContainEqual(expect.objectContaining({ kind: "choice", answer: "Dog" }));
    }
  });

  test("goes on to the second of two choices", () => {
    const first = visit(`AddScene(function(act) ${ASK} act.choice("Sure?", { "Yes", "No" }) end)`).choose(2);
    expect(question(first.reload().advance(3_000))).toBe("Sure?");
  });

  test("asks again after its end, after Restart, and where the question is a menu", () => {
    const ended = visit(`AddScene(function(act) ${ASK} EndGame() end)`).choose(2).advance(5_000);
    const restarted = visit(`AddScene(function(act) ${ASK} talk(act) end)`).choose(2);
    restarted.saver.forgetAnswers();
    const menu = visit(`AddScene(function(act) for i = 1, 2 do ${ASK} end end)`).choose(2).choose(1);
    for (const left of [ended, restarted, menu]) expect(question(left.reload().advance(3_000))).toBe("Which?");
  });
});

describe("A Dented Star", () => {
  const paths = readdirSync(CAMPAIGN, { recursive: true }).filter((path) => /\.\w+$/.test(path));
  const files = memoryFiles(Object.fromEntries(paths.map((path) => [path, readFileSync(`${CAMPAIGN}/${path}`)])));

  function visit(number, campaign, mission = {}) {
    const script = MISSIONS[number - 1];
    const campaigns = [{ id: "c", variables: campaign, missions: [{ script, variables: mission }] }];
    const save = JSON.stringify({ version: 1, settings: {}, campaigns });
    return new Visit({ files, script }, new MemoryStorage({ "moonstage.save": save }));
  }

  /** Watches a whole mission, and gives each different save that a page closed with no warning would leave. */
  async function savesAlongTheWay(watched, lastScene) {
    const found = new Map();
    watched.onFrame = () => {
      const isWon = watched.events.filter(({ kind }) => kind === "sceneStart").length >= lastScene;
      found.set(`${isWon} ${watched.storage.stored["moonstage.save"]}`, { isWon, ...watched.stored });
    };
    await playOn(watched, { wish: WISH.kept });
    return [...found.values()];
  }

  test.each([
    [1, {}, 4, { Progress: "1" }],
    [3, { Progress: "2", Wish: "spent" }, 3, { Progress: "3", Wish: "spent", Won: "true" }],
  ])(
    "mission %i is won from the first frame of its last scene, and no sooner",
    async (number, before, scenes, after) => {
      expect(await savesAlongTheWay(visit(number, before), scenes)).toEqual([
        { isWon: false, campaign: before, mission: {} },
        { isWon: true, campaign: after, mission: {} },
      ]);
    },
    60_000,
  );

  test("mission 2 saves its choice with a checkpoint, and is won from the first frame of its last scene", async () => {
    const chosen = { Progress: "1", Wish: "kept" };
    expect(await savesAlongTheWay(visit(2, { Progress: "1" }), 4)).toEqual([
      { isWon: false, campaign: { Progress: "1" }, mission: {} },
      { isWon: false, campaign: { Progress: "1" }, mission: { Checkpoint: "nearShore" } },
      { isWon: false, campaign: chosen, mission: { Checkpoint: "bridge" } },
      { isWon: false, campaign: chosen, mission: { Checkpoint: "farShore" } },
      { isWon: true, campaign: { ...chosen, Progress: "2" }, mission: { Checkpoint: "" } },
    ]);
  }, 60_000);

  async function expectWonUnasked(again) {
    const { variables } = await playOn(again, { skip: true, wish: WISH.spent });
    expect(again.events.filter(({ kind }) => kind === "prompt")).toEqual([]);
    expect(variables.campaign).toEqual({ Progress: "2", Wish: "kept" });
  }

  test("a reload just after the choice goes on from the bridge", async () => {
    const first = visit(2, { Progress: "1" }, { Checkpoint: "nearShore" });
    await playOn(first, { skip: true, until: ({ direction }) => direction.prompt });
    await expectWonUnasked(first.choose(WISH.kept).reload());
  }, 60_000);

  test(
    "the first release's save from after the choice goes on from there too",
    () => expectWonUnasked(visit(2, { Progress: "1", Wish: "kept" }, { Checkpoint: "nearShore" })),
    60_000,
  );

  test("a player who has won mission 2 may choose anew", async () => {
    const replay = visit(2, { Progress: "2", Wish: "kept" }, { Checkpoint: "nearShore" });
    await playOn(replay, { skip: true, wish: WISH.spent, until: (now) => goalOf(now) === "Blast the rockfall" });
    expect(replay.stored.campaign.Wish).toBe("spent");
  }, 60_000);
});
