import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { readCampaign } from "../../../src/content/campaign.ts";
import { nameOf } from "../../../src/content/paths.ts";
import { createSession } from "../../../src/stages/index.ts";
import { checkMission } from "../../../src/tools/check/index.ts";
import { differences, outcomeOf } from "../../../src/tools/check/outcome.ts";
import { openTarget } from "../../../src/tools/cli/node-files.ts";
import { BUNDLED_CAMPAIGNS, contentFiles } from "../../../src/tools/cli/site.ts";
import { CampaignMenu } from "../../../src/tools/player/campaign-menu.ts";
import { Saves } from "../../../src/tools/player/saves/index.ts";
import { REFERENCE } from "../../../src/tools/reference/index.ts";

const FOLDER = "campaigns/Gallery";
const LONGEST_MS = 45_000;
const PRESS_EVERY_MS = 230;
const ANNOUNCED = { ms: 60_000, waitMs: 700 };

const { files, campaign: home } = openTarget(FOLDER, {});
const campaign = readCampaign(files, home, DEFAULT_LIMITS);
const scripts = campaign.missions.map(({ script }) => [nameOf(script), script]);
const start = (script) => createSession({ files, script, unattended: true }).start();

test("each verb of Direct is used by a mission whose captions name it", () => {
  const verbs = REFERENCE.libraries.find(({ title }) => title === "Scripts/Direct.lua").entries.map(({ name }) => name);
  const shown = scripts.flatMap(([name]) => {
    const source = readFileSync(`${FOLDER}/${name}`, "utf8");
    const captions = source.match(/(?<=nnounce\W+(args\W+)?")[^"]+/g).join(" ");
    const code = source
      .replaceAll(/--.*|"[^"]*"/g, "")
      .replaceAll(/act\.(\w)/g, (_, first) => `Anim${first.toUpperCase()}`)
      .replace("Theatre.perform", "AddScene");
    return verbs.filter((verb) => [captions, code].every((text) => new RegExp(`\\b${verb}\\b`).test(text)));
  });
  expect(verbs.length).toBeGreaterThan(30);
  expect(verbs.filter((verb) => !shown.includes(verb))).toEqual([]);
});

test("all its missions are open from the start", () => {
  const bill = new CampaignMenu({ ...campaign, id: "gallery" }, new Saves({ getItem: () => null, setItem() {} }));
  expect(new Set(bill.missions.map(({ standing }) => standing))).toEqual(new Set(["open"]));
});

test("the page opens on A Dented Star, and lists the gallery after it", () => {
  const catalog = contentFiles({ campaigns: BUNDLED_CAMPAIGNS }).read("content/catalog.json");
  const { mounts, open } = JSON.parse(new TextDecoder().decode(catalog));
  expect(mounts.map(({ path }) => path)).toEqual(["campaigns/A_Dented_Star", FOLDER]);
  expect(open.mount).toBe("campaigns/A_Dented_Star");
});

describe.each(scripts)("%s", (_, script) => {
  test("gives check nothing to say", async () => {
    expect(await checkMission({ files, script, unattended: true })).toEqual([]);
  });

  test("loses nothing but reading time to a player who keeps pressing Next line", () => {
    const mission = start(script);
    const shown = ({ bubbles, captions } = mission.context.story.state) => [...bubbles, ...captions];
    while (mission.inScene && mission.tick < LONGEST_MS) {
      const [pressedAt, before] = [mission.tick, shown()];
      mission.takeEvents();
      mission.input({ kind: "advance" });
      mission.advance(1);
      // Most captions here are announcements, which stay for a minute but are waited on only at first.
      const waits = before.map(({ since, until }) =>
        until - since === ANNOUNCED.ms ? since + ANNOUNCED.waitMs : until,
      );
      expect(mission.tick - 1).toBeLessThanOrEqual(Math.max(pressedAt, ...waits));
      const told = mission.takeEvents().filter(({ kind }) => ["line", "caption", "prompt"].includes(kind));
      expect(told.filter(({ tick }) => tick < mission.tick - 1)).toEqual([]);
      mission.advance(PRESS_EVERY_MS);
    }
    mission.runTo(LONGEST_MS);
    expect(mission.snapshot().variables.mission).toEqual({ Won: "true" });
  });

  test("plays to its end behind one letterbox, and ends the same when skipped", () => {
    const watched = start(script);
    while (watched.inScene && watched.tick < LONGEST_MS) {
      expect(watched.context.story.state.cinematic).toEqual({ on: true, since: 0 });
      watched.runTo(watched.tick + 500);
    }
    watched.runTo(LONGEST_MS);
    expect(watched.snapshot()).toMatchObject({ ending: { kind: "game" }, variables: { mission: { Won: "true" } } });

    const skipped = start(script);
    skipped.runTo(1_500);
    // A skip stops at a choice, so it takes a second one.
    for (let presses = 0; presses < 2 && !skipped.ending; presses++) {
      skipped.input({ kind: "skip" });
      skipped.advance(20);
      if (!skipped.snapshot().direction.prompt) continue;
      skipped.input({ kind: "choose", option: 1 });
      skipped.advance(20);
    }
    skipped.advance(3_020);
    expect(skipped.ending).toEqual({ kind: "game" });
    expect(differences(outcomeOf(watched), outcomeOf(skipped))).toEqual([]);
  });
});
