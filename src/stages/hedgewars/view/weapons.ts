import { PAPER } from "../../../render/colors.ts";
import { easeOut, lerp, toRadians, turned, wave } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import { sketch } from "../../../render/pen.ts";
import { font, write } from "../../../render/story/text.ts";
import { DYNAMITE, GRENADE, PARACHUTE, SHELL, SPARK, SWAP, WEAPON_ART } from "../art/weapons.ts";
import { MUZZLE_FLASH, PAW } from "../art/weapons-marks.ts";
import type { GearSnapshot, PlaySnapshot } from "../snapshot.ts";
import { isWeapon, weaponInfo } from "../weapons/catalog.ts";
import type { WorldFrame } from "./frame.ts";

/** An aimed weapon turns about the shoulder. Any other is held out in front. */
const SHOULDER = { x: 3, y: 3 };
const HAND = { x: 13, y: 1 };
const ARM_PX = 10;
const MUZZLE_PX = 24;
/** The bat is drawn back, and swung through in a moment. Times are ms into the attack, and angles radians. */
const SWING = { rest: -1.1, back: -2.3, through: 0.9, from: 110, ms: 110 };

/** What the hog is doing, if it is the one in control and no scene has it. */
export function playOf(gear: GearSnapshot, { stage, story }: WorldFrame): PlaySnapshot | undefined {
  return gear.id === stage.turn.hog && !story.cinematic.on ? stage.play : undefined;
}

/** Draws what is behind a hog that faces right. */
export function drawBehindHog(pool: ImagePool, gear: GearSnapshot, frame: WorldFrame): void {
  const tool = gear.id === frame.stage.turn.hog ? frame.stage.play?.tool : undefined;
  if (tool?.kind !== "gtParachute") return;
  const open = easeOut(tool.age, 260);
  const rotation = wave(tool.age, 1_900) * 0.07;
  pool.draw(PARACHUTE, 0, 0, { scaleX: lerp(0.15, 1, open), scaleY: lerp(0.6, 1, open), rotation });
}

/** Draws the weapon of a hog that faces right, whose body is `lift` px off its place. */
export function drawHeldWeapon(pool: ImagePool, gear: GearSnapshot, frame: WorldFrame, lift: number): void {
  const play = playOf(gear, frame);
  if (!play) return;
  const { weapon, tool } = play;
  if (tool?.kind === "gtSwitcher") pool.draw(SWAP, 22, -16 + wave(tool.age, 900) * 1.5, { scale: 0.8 });
  if (!isWeapon(weapon) || play.phase === "retreat" || tool?.kind === "gtParachute" || tool?.kind === "gtSwitcher")
    return;

  const { sketch, held: scale = 1 } = WEAPON_ART[weapon];
  const info = weaponInfo(weapon);
  const aim = -toRadians(play.aim);
  const along = (px: number) => {
    const { x, y } = turned({ x: px, y: 0 }, aim);
    return [SHOULDER.x + x, SHOULDER.y + lift + y] as const;
  };
  if (tool?.kind === "gtFirePunch") {
    pool.draw(sketch, 11, lerp(0, -20, easeOut(tool.age, 90)), { scale: 1.2 + wave(tool.age, 120) * 0.08 });
  } else if (weapon === "amBaseballBat") {
    pool.draw(sketch, ...along(ARM_PX), { rotation: aim + swing(tool?.age) });
    pool.draw(PAW, ...along(ARM_PX));
  } else if (info?.aimed && !info.fused) {
    const fired = tool?.spent ? 1 : 0;
    pool.draw(sketch, ...along(3 - 3 * fired - 2 * play.charge), { rotation: aim });
    pool.draw(PAW, ...along(3 - 3 * fired), { scale: 0.9 });
    if (fired) pool.draw(MUZZLE_FLASH, ...along(MUZZLE_PX), { rotation: frame.tick });
  } else {
    const [x, y] = info?.aimed ? along(ARM_PX - 3 * play.charge) : [HAND.x, HAND.y + lift];
    pool.draw(sketch, x, y, { scale });
    pool.draw(PAW, x - 2.6, y + 3);
  }
}

function swing(age = 0): number {
  if (age < SWING.from) return lerp(SWING.rest, SWING.back, easeOut(age, SWING.from));
  return lerp(SWING.back, SWING.through, easeOut(age - SWING.from, SWING.ms));
}

const secondsSketch = (seconds: number) =>
  sketch(`fuse ${seconds}`, 9, (pen) => {
    write(pen, String(seconds), 0, 0, { font: font(10, 800), color: seconds > 1 ? PAPER : "#ff8a94", outline: 1.3 });
  });

/** Draws a bomb with its spark, `tip` from its centre, and the seconds that it has left. */
const bomb =
  (art: typeof GRENADE, tip: { x: number; y: number }, rolls: boolean) =>
  (pool: ImagePool, { x, radius, fuse }: GearSnapshot, tick: number) => {
    const [rotation, y] = rolls ? [x / (2 * radius), 0] : [0, radius - 6];
    const spark = turned(tip, rotation);
    pool.draw(art, 0, y, { rotation });
    pool.draw(SPARK, spark.x, y + spark.y, { scale: 0.8 + wave(tick, 130) * 0.2, rotation: tick / 60 });
    if (fuse !== undefined) pool.draw(secondsSketch(Math.ceil(fuse / 1_000)), 0, y - 19);
  };

const drawNothing = () => {};

/** How the gears of weapons look. Those that a hog wields are drawn with the hog. */
export const WEAPON_PROPS = {
  gtShell(pool: ImagePool, { dx, dy }: GearSnapshot, tick: number) {
    const rotation = Math.atan2(dy, dx);
    const tail = turned({ x: -8, y: 0 }, rotation);
    pool.draw(SPARK, tail.x, tail.y, { scale: 1 + wave(tick, 90) * 0.2, rotation: tick / 40 });
    pool.draw(SHELL, 0, 0, { rotation });
  },
  gtGrenade: bomb(GRENADE, { x: 3, y: -8 }, true),
  gtDynamite: bomb(DYNAMITE, { x: 3, y: -10.4 }, false),
  gtShotgunShot: drawNothing,
  gtFirePunch: drawNothing,
  gtShover: drawNothing,
  gtParachute: drawNothing,
  gtTeleport: drawNothing,
  gtGirder: drawNothing,
  gtSwitcher: drawNothing,
};
