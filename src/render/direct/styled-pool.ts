import Phaser from "phaser";
import { type Look, PLAIN_LOOK } from "../../core/timeline/sample.ts";
import type { Rect } from "../geometry.ts";
import { ImagePool, type Placement } from "../image-pool.ts";
import type { Sketch } from "../pen.ts";
import type { TextureCache } from "../texture-cache.ts";
import { blendMode, isWebGL } from "./blends.ts";
import { isShaded, isTinted, NO_TINTING, recolored, tintingOf } from "./color-effects.ts";

/** In px: the most for any texture, and for one whose colours are changed px by px. */
const MOST_PX = { plain: 6_000_000, recolored: 1_000_000 };
/** A large picture takes longer to repaint, so a tween of its colours goes in fewer steps. */
const STEPS = { small: 30, large: 10, largeFromPx: 250_000 };

export interface StyledPlacement extends Placement {
  /** Multiplies, before the look's own effects. */
  color?: number;
  /** The part to show, in the sketch's units from its top left corner. */
  crop?: Rect;
}

/** A pool that gives all that is drawn on it the colours and the blend of a look. */
export class StyledPool extends ImagePool {
  /** Holds `container`, and carries the look's place, scale and rotation. */
  readonly holder: Phaser.GameObjects.Container;
  private look: Look = PLAIN_LOOK;

  constructor(textures: TextureCache) {
    const holder = textures.scene.add.container();
    super(textures, holder);
    this.holder = holder;
  }

  /** Clears it, for drawing a target with this look. */
  begin(look: Look, density: number): void {
    this.look = look;
    this.clear(density);
    this.container.setPosition(0, 0).setScale(1).setRotation(0).setAlpha(1);
  }

  override draw(sketch: Sketch, x: number, y: number, placement: StyledPlacement = {}) {
    const { look } = this;
    const { renderer } = this.holder.scene;
    const [, , width, height] = sketch.box;
    if (width <= 0 || height <= 0) return undefined;
    // WebGL tints as it draws. All else is painted into the texture.
    const tinting = tintingOf(look, placement.color);
    const [live, painted] = isWebGL(renderer) ? [tinting, NO_TINTING] : [NO_TINTING, tinting];
    const inverted = look.blend === "subtract" && !isWebGL(renderer);
    const repaints = isShaded(look) || isTinted(painted) || inverted;
    const mostPx = repaints ? MOST_PX.recolored : MOST_PX.plain;
    const density = Math.min(placement.density ?? this.density, Math.sqrt(mostPx / (width * height)));
    const steps = width * height * density ** 2 > STEPS.largeFromPx ? STEPS.large : STEPS.small;
    const art = repaints ? recolored(sketch, look, painted, inverted, steps) : sketch;
    const image = super.draw(art, x, y, { ...placement, density });
    if (!image) return undefined;
    image.setBlendMode(blendMode(renderer, look.blend));
    image.setTint(live.times).setTint2(live.plus).setTintMode(Phaser.TintModes.MULTIPLY_ADD);
    const { crop } = placement;
    if (!crop) return image.setCrop();
    const px = image.width / width;
    return image.setCrop(crop.x * px, crop.y * px, crop.width * px, crop.height * px);
  }
}

/** Hands out the pools of one frame, and frees those that the frame did not need. */
export class StyledPools {
  private readonly pools: StyledPool[] = [];
  private used = 0;

  constructor(private readonly textures: TextureCache) {}

  /** It lies over those that `parent` was given earlier in the frame. */
  take(parent: Phaser.GameObjects.Container): StyledPool {
    const pool = this.pools[this.used] ?? new StyledPool(this.textures);
    this.pools[this.used++] = pool;
    if (pool.holder.parentContainer === parent) parent.bringToTop(pool.holder);
    else parent.add(pool.holder);
    return pool;
  }

  /** Call once a frame, after drawing. */
  sweep(): void {
    for (const pool of this.pools.splice(this.used)) pool.holder.destroy();
    this.used = 0;
  }
}
