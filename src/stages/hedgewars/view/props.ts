import { clamp, wave } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import { BARREL, CRATES, FLAME, GRAVE, mineSketch, TARGET, trinketSketch } from "../art/props.ts";
import type { GearSnapshot } from "../snapshot.ts";
import { WEAPON_PROPS } from "./weapons.ts";

type DrawProp = (pool: ImagePool, gear: GearSnapshot, tick: number) => void;

/** Art whose foot is `foot` px below its origin stands on the bottom of the gear. */
const standing = ({ radius }: GearSnapshot, foot: number) => radius - foot;

const drawMine: DrawProp = (pool, { fuse }, tick) =>
  pool.draw(mineSketch(fuse !== undefined && tick % 240 < 120), 0, 0);

const drawNothing: DrawProp = () => {};

const PROPS: Record<string, DrawProp> = {
  ...WEAPON_PROPS,
  gtCase: (pool, gear) => pool.draw(CRATES[gear.crate ?? "ammo"], 0, standing(gear, 11.5)),
  gtExplosives: (pool, gear) => pool.draw(BARREL, 0, standing(gear, 14.5)),
  gtGrave: (pool, gear) => pool.draw(GRAVE, 0, standing(gear, 9)),
  gtTarget: (pool, { id }, tick) => pool.draw(TARGET, 0, 0, { scale: 1 + wave(tick + id * 300, 1400) * 0.04 }),
  gtMine: drawMine,
  gtSMine: drawMine,
  gtAirMine: drawMine,
  gtFlame(pool, { id }, tick) {
    const time = tick + id * 137;
    pool.draw(FLAME, 0, 0, { scaleY: 1 + wave(time, 310) * 0.2, rotation: wave(time, 470) * 0.15 });
  },
  // These only keep time or push others.
  gtGenericFaller: drawNothing,
  gtATStartGame: drawNothing,
  gtATFinishGame: drawNothing,
  gtWaterUp: drawNothing,
  gtAddAmmo: drawNothing,
};

const drawTrinket: DrawProp = (pool, { kind, radius, x }) => {
  const size = clamp(Math.round(radius), 4, 16);
  pool.draw(trinketSketch(kind, size), 0, 0, { rotation: x / size });
};

/** Draws any gear but a hog, about its centre. */
export const drawProp: DrawProp = (pool, gear, tick) => (PROPS[gear.kind] ?? drawTrinket)(pool, gear, tick);
