import type Phaser from "phaser";
import { grow, overlaps, type Rect } from "../../../render/geometry.ts";
import type { Sketch } from "../../../render/pen.ts";
import { type Prints, Sheet } from "../../../render/sheet.ts";
import type { LandSnapshot } from "../snapshot.ts";
import type { Frame } from "./frame.ts";
import { editBounds, MARGIN_PX, type Solidity, TILE_PX, tileSketch } from "./land-tile.ts";
import type { Scenery } from "./scenery.ts";

const MOST_DENSITY = 6;
const MOST_TILES = 1_024;

interface Tile {
  area: Rect;
  sketch?: Sketch;
  /** The density at which it was last shown. */
  density?: number;
}

/** The land, painted in tiles as they come into sight. */
export class LandView {
  private readonly sheet: Sheet;
  private readonly tiles = new Map<string, Tile>();
  private source?: { land: Solidity; scenery: Scenery; edits: number };

  constructor(
    private readonly prints: Prints,
    layer: Phaser.GameObjects.Container,
  ) {
    this.sheet = new Sheet(prints, layer);
  }

  /** After a zoom, tiles are sharpened for `spareMs` on each frame, and the rest are stretched meanwhile. */
  draw({ stage, scenery, shot: { area, detail } }: Frame, land: Solidity, spareMs: number): void {
    this.dropChanged(land, stage.land, scenery);
    const wanted = Math.min(detail, MOST_DENSITY);
    const deadline = performance.now() + spareMs;
    const first = (at: number) => Math.max(-1, Math.floor(at / TILE_PX)) * TILE_PX;
    const right = Math.min(area.x + area.width, stage.land.width + MARGIN_PX);
    const bottom = Math.min(area.y + area.height, stage.land.height + MARGIN_PX);
    this.sheet.clear(wanted);
    for (let y = first(area.y); y < bottom; y += TILE_PX) {
      for (let x = first(area.x); x < right; x += TILE_PX) {
        const tile = this.tileAt(x, y, (bounds) => tileSketch(bounds, land, stage.land, scenery));
        const { sketch, density } = tile;
        if (!sketch) continue;
        const canWait = density !== undefined && this.prints.has(sketch, density) && performance.now() > deadline;
        tile.density = canWait ? density : wanted;
        this.sheet.draw(sketch, x, y, { density: tile.density });
      }
    }
  }

  private tileAt(x: number, y: number, sketchOf: (area: Rect) => Sketch | undefined): Tile {
    const area = { x, y, width: TILE_PX, height: TILE_PX };
    const tile = this.tiles.get(`${x} ${y}`) ?? { area, sketch: sketchOf(area) };
    this.tiles.set(`${x} ${y}`, tile);
    return tile;
  }

  private dropChanged(land: Solidity, { edits }: LandSnapshot, scenery: Scenery): void {
    const { source } = this;
    const follows = source?.land === land && source.scenery === scenery && source.edits <= edits.length;
    if (!follows || this.tiles.size > MOST_TILES) this.tiles.clear();
    for (const edit of edits.slice(source?.edits)) {
      const changed = grow(editBounds(edit), MARGIN_PX);
      for (const [key, { area }] of this.tiles) if (overlaps(area, changed)) this.tiles.delete(key);
    }
    this.source = { land, scenery, edits: edits.length };
  }
}
