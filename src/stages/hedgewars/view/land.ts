import type Phaser from "phaser";
import type { Look } from "../../../core/timeline/sample.ts";
import { grow, overlaps, type Rect } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import type { Sketch } from "../../../render/pen.ts";
import type { TextureCache } from "../../../render/texture-cache.ts";
import type { Land } from "../land/land.ts";
import type { LandEdit } from "../snapshot.ts";
import type { WorldFrame } from "./frame.ts";
import { editBounds, MARGIN_PX, TILE_PX, tileSketch } from "./land-tile.ts";
import type { Scenery } from "./scenery.ts";

const MOST_DENSITY = 6;
const MOST_TILES = 1_024;

interface Tile {
  area: Rect;
  /** Nothing if it is all air. */
  sketch?: Sketch;
  /** The density at which it was last shown. */
  density?: number;
}

/** The land, painted in tiles as they come into sight. */
export class LandView {
  private readonly pool: ImagePool;
  private readonly tiles = new LandTiles();

  constructor(
    private readonly textures: TextureCache,
    layer: Phaser.GameObjects.Container,
  ) {
    this.pool = new ImagePool(textures, layer);
  }

  /** After a zoom, tiles are repainted for `spareMs` on each frame, and the rest are stretched meanwhile. */
  draw(frame: WorldFrame, { shiftX, shiftY }: Look): void {
    const wanted = Math.min(frame.shot.detail, MOST_DENSITY);
    const deadline = performance.now() + frame.spareMs;
    this.pool.clear(wanted);
    this.pool.container.setPosition(shiftX, shiftY);
    for (const tile of this.tiles.inSight(frame)) {
      const { area, sketch, density } = tile;
      if (!sketch) continue;
      const canWait = density !== undefined && this.textures.has(sketch, density) && performance.now() > deadline;
      tile.density = canWait ? density : wanted;
      this.pool.draw(sketch, area.x, area.y, { density: tile.density });
    }
  }
}

/** Keeps each tile until an edit of the land near it is made, or is undone by a seek. */
export class LandTiles {
  private readonly tiles = new Map<string, Tile>();
  private last?: { land: Land; scenery: Scenery; shown: readonly LandEdit[]; live: readonly LandEdit[] };

  inSight(frame: WorldFrame): Tile[] {
    this.dropChanged(frame);
    const { area, stage } = frame;
    const first = (at: number) => Math.max(-1, Math.floor(at / TILE_PX)) * TILE_PX;
    const right = Math.min(area.x + area.width, stage.land.width + MARGIN_PX);
    const bottom = Math.min(area.y + area.height, stage.land.height + MARGIN_PX);
    const seen: Tile[] = [];
    for (let y = first(area.y); y < bottom; y += TILE_PX) {
      for (let x = first(area.x); x < right; x += TILE_PX) {
        const bounds = { x, y, width: TILE_PX, height: TILE_PX };
        const tile = this.tiles.get(`${x} ${y}`) ?? { area: bounds, sketch: tileSketch(bounds, frame) };
        this.tiles.set(`${x} ${y}`, tile);
        seen.push(tile);
      }
    }
    return seen;
  }

  private dropChanged({ world: { land }, stage, scenery }: WorldFrame): void {
    const { last, tiles } = this;
    // A tile is made from the live land and from the snapshot, which can be of different ticks: watch both.
    const [shown, live] = [stage.land.edits, land.snapshot().edits];
    this.last = { land, scenery, shown, live };
    if (last?.land !== land || last.scenery !== scenery || tiles.size > MOST_TILES) {
      tiles.clear();
      return;
    }
    for (const edit of new Set([...unshared(last.shown, shown), ...unshared(last.live, live)])) {
      const changed = grow(editBounds(edit), MARGIN_PX);
      for (const [key, { area }] of tiles) if (overlaps(area, changed)) tiles.delete(key);
    }
  }
}

/** The edits of both lists, from the first place at which they differ. */
function unshared(one: readonly LandEdit[], other: readonly LandEdit[]): LandEdit[] {
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  return [...one.slice(shared), ...other.slice(shared)];
}
