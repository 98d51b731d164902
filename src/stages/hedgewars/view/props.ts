import { clamp, wave } from "../../../render/geometry.ts";
import type { Sheet } from "../../../render/sheet.ts";
import { BARREL, CRATES, FLAME, GRAVE, mineSketch, TARGET, trinketSketch } from "../art/props.ts";
import type { GearSnapshot } from "../snapshot.ts";
import { WEAPON_PROPS } from "./weapons.ts";

type DrawProp = (sheet: Sheet, gear: GearSnapshot, tick: number) => void;

/** Art whose foot is `foot` px below its origin stands on the bottom of the gear. */
const standing = ({ radius }: GearSnapshot, foot: number) => radius - foot;

const drawMine: DrawProp = (sheet, { fuse }, tick) =>
  sheet.draw(mineSketch(fuse !== undefined && tick % 240 < 120), 0, 0);

const drawNothing: DrawProp = () => {};

const PROPS: Record<string, DrawProp> = {
  ...WEAPON_PROPS,
  gtCase: (sheet, gear) => sheet.draw(CRATES[gear.crate ?? "ammo"], 0, standing(gear, 11.5)),
  gtExplosives: (sheet, gear) => sheet.draw(BARREL, 0, standing(gear, 14.5)),
  gtGrave: (sheet, gear) => sheet.draw(GRAVE, 0, standing(gear, 9)),
  gtTarget: (sheet, { id }, tick) => sheet.draw(TARGET, 0, 0, { scale: 1 + wave(tick + id * 300, 1400) * 0.04 }),
  gtMine: drawMine,
  gtSMine: drawMine,
  gtAirMine: drawMine,
  gtFlame(sheet, { id }, tick) {
    const time = tick + id * 137;
    sheet.draw(FLAME, 0, 0, { scaleY: 1 + wave(time, 310) * 0.2, rotation: wave(time, 470) * 0.15 });
  },
  // These only keep time or push others.
  gtGenericFaller: drawNothing,
  gtATStartGame: drawNothing,
  gtATFinishGame: drawNothing,
  gtWaterUp: drawNothing,
  gtAddAmmo: drawNothing,
};

const drawTrinket: DrawProp = (sheet, { kind, radius, x }) => {
  const size = clamp(Math.round(radius), 4, 16);
  sheet.draw(trinketSketch(kind, size), 0, 0, { rotation: x / size });
};

/** Draws any gear but a hog, about its centre. */
export const drawProp: DrawProp = (sheet, gear, tick) => (PROPS[gear.kind] ?? drawTrinket)(sheet, gear, tick);
