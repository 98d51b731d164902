import { expect, test } from "vitest";
import { LandTiles } from "../../../src/stages/hedgewars/view/land.ts";
import { start } from "../../support/missions.js";

const [AREA, SCENERY] = [{ x: 512, y: 1408, width: 1280, height: 128 }, { key: "" }];

/** A crater in the tile at x = 640 on tick 100, and in the one at x = 1536 on tick 200. */
function dug() {
  const session = start(
    `function onGameTick()
      if GameTime == 100 or GameTime == 200 then Explode(GameTime == 100 and 704 or 1600, 1460, 20, 0) end
    end`,
    { seekable: true },
  );
  const tiles = new LandTiles();
  const look = ({ stage } = session.snapshot(), cache = tiles) =>
    cache.inSight({ area: AREA, scenery: SCENERY, stage, world: session.stage });
  return { session, look };
}

const keys = (tiles) => tiles.map(({ sketch }) => sketch.key);

test("a seek remakes only the tiles near the edits that it makes or undoes", () => {
  const { session, look } = dug();
  let last = look();
  const remadeAt = (tick) => {
    session.seek(tick);
    const before = last;
    last = look();
    expect(keys(last)).toEqual(keys(look(undefined, new LandTiles())));
    return last.filter((tile) => !before.includes(tile)).map(({ area }) => area.x);
  };
  expect([50, 150, 250, 260].map(remadeAt)).toEqual([[], [640], [1536], []]);
  expect(remadeAt(0)).toEqual([640, 1536]);
  expect(remadeAt(250)).toEqual([640, 1536]);
});

test("a tile that was made while the land was ahead of the snapshot is not kept", () => {
  const { session, look } = dug();
  const [early, whole] = [session.snapshot(), keys(look(undefined, new LandTiles()))];
  session.seek(250);
  expect(keys(look(early))).not.toEqual(whole);
  session.seek(0);
  expect(keys(look())).toEqual(whole);
});
