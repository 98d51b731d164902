import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { readCampaign } from "../../../src/content/campaign.ts";
import { createSession } from "../../../src/stages/index.ts";
import { openTarget } from "../../../src/tools/cli/node-files.ts";
import { expectSameAfterRestoring, ticksAhead } from "../../support/checkpoints.js";

const missions = ["campaigns/Gallery", "campaigns/A_Dented_Star"].flatMap((folder) => {
  const { files, campaign } = openTarget(folder, {});
  return readCampaign(files, campaign, DEFAULT_LIMITS).missions.map(({ script }) => [script, files]);
});

test.each(missions)("%s plays the same after a restore or a seek", (script, files) => {
  const session = createSession({ files, script, unattended: true, seekable: true }).start();
  const seen = expectSameAfterRestoring(session, ticksAhead(session, 40_000, 13));
  expect(seen.at(-1).events.map(({ kind }) => kind)).toContain("step");
  for (const { snapshot, events } of [seen[6], seen[1], seen[4]]) {
    session.seek(snapshot.tick);
    expect([session.snapshot(), session.events]).toEqual([snapshot, events]);
  }
});
