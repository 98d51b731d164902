import { BELL, BREATH, BURST, HARP, HORN, type Instrument, key, PURE, play, times } from "./instruments.ts";
import type { Note, Recipe } from "./synth.ts";

const run = (instrument: Instrument, gap: number, ring: number, keys: number[]) =>
  keys.map((k, i) => play(instrument, i * gap, i === keys.length - 1 ? ring * 2 : ring, key(k)));
const chirps = (gap: number, bend: number, keys: number[]) =>
  keys.map((k, i) => play(HORN, i * gap, gap * 0.9, key(k), key(k + bend)));

/** The first family whose pattern fits a name makes its sound; `n` is the number that ends the name. */
const FAMILIES: [pattern: RegExp, loudness: number, notes: (n: number) => Note[]][] = [
  [/^say$/, 0.035, () => chirps(0.075, 1, [4, 7, 2, 5])],
  [/^think$/, 0.03, () => run(PURE, 0.13, 0.2, [4, 7, 11])],
  [/^shout$/, 0.06, () => chirps(0.09, -2, [11, 14, 12])],
  [/^victory$|Victory|Flawless|Homerun|Valkyries/, 0.11, () => run(HORN, 0.17, 0.5, [0, 7, 4, 9, 7, 12, 16])],
  [/^defeat$|SuddenDeath/, 0.1, () => run(HORN, 0.4, 0.6, [7, 5, 3, -1, 0])],
  [/^discovery$|Resurrector/, 0.1, () => run(BELL, 0.11, 0.8, [5, 12, 9, 16, 19, 21])],
  [/^chime$|Extra|Invulnerable|Custom|Kiss/, 0.08, (n) => run(BELL, 0.08, 0.35, [12 + n, 19 + n, 24 + n])],
  [/^bell$/, 0.09, () => [220, 440, 527, 661, 883].map((hz, i) => play(PURE, 0, 3.5 - i * 0.5, hz))],
  [/^thunder$/, 0.13, () => [play(BURST, 0, 0.7, 2500, 300), ...times(4, (i) => play(BURST, i * 0.4, 2.5, 260, 70))]],
  [/^rumble$/, 0.12, () => [play(BREATH, 0, 2.5, 110, 60)]],
  [/Explosion|CreeperDie/, 0.15, () => [play(BURST, 0, 1.2, 1600, 80), play(PURE, 0, 0.6, 110, 35)]],
  [
    /Splash|Water/,
    0.08,
    () => [play(BURST, 0, 0.7, 3500, 700), ...times(4, (i) => play(PURE, 0.1 + i * 0.08, 0.07, 400 + i * 130, 1100))],
  ],
  [/Droplet|BirdyLay/, 0.05, (n) => [play(PURE, 0, 0.1, 550 + n * 120, 1500)]],
  [/Jump|LowGravity/, 0.07, (n) => [play(HARP, 0, 0.22, 200 + n * 35, 620)]],
  [
    /Warp|Tardis|Portal|SineGun|Laser|IceBeam|Freeze/,
    0.08,
    () => times(6, (i) => play(BELL, i * 0.06, 0.3, key(i * 4), key(i * 4 + 9))),
  ],
  [/Minigun|Pickhammer|Drill/, 0.09, () => times(8, (i) => play(BURST, i * 0.07, 0.09, 1800, 400))],
  [
    /Tick|Reload|Shutter|Switch|Placed|Steps|Attach|Countdown/,
    0.04,
    (n) => [play(PURE, 0, 0.06, 1100 - n * 100), play(BURST, 0, 0.03, 2500)],
  ],
  [/Gun$|ShotgunFire|Mortar|Shot$|Crack/, 0.11, () => [play(BURST, 0, 0.3, 4000, 300), play(PURE, 0, 0.14, 220, 60)]],
  [
    /Impact|Bump|Whack|Bat$|Hit$|Break|Molotov|Drop$/,
    0.09,
    (n) => [play(PURE, 0, 0.18, 190 + n * 20, 70), play(BURST, 0, 0.07, 1200)],
  ],
  [/^whoosh$|Throw|Release|Parachute|Jetpack|Torch|Flame|Vaporize/, 0.07, () => [play(BREATH, 0, 0.5, 300, 2600)]],
  [/Bee$|Plane/, 0.05, () => [play(HORN, 0, 1, 150, 175), play(HORN, 0, 1, 154, 170)]],
  [/Piano/, 0.09, (n) => [play(HARP, 0, 1.4, key([0, 2, 4, 5, 7, 9, 11, 12, 14][n] ?? 0))]],
  [/Whistle/, 0.05, () => [play(PURE, 0, 0.7, 1900, 900)]],
  [/Denied|Skip/, 0.06, () => chirps(0.12, 0, [-7, -11])],
  // The rest are voices: hurt, sad, glad, alarmed, and plain defiant.
  [/Ow\d|Ooff|Ouch|Poison/, 0.07, (n) => chirps(0.2, -7, [8 + n])],
  [/Nooo|UhOh|Oops|OhDear|Drat|Bugger|Missed|Boring|Bye|SoLong|Hmm/, 0.07, () => chirps(0.2, -2, [7, 2])],
  [/Laugh|Yoohoo|Hello|YesSir|Amazing|Brilliant|Excellent|Cake/, 0.07, () => chirps(0.1, 2, [7, 11, 9, 14])],
  [/Incoming|Cover|Hurry|Watch|Away|Grenade|WhatThe/, 0.07, () => chirps(0.11, 4, [12, 12])],
  [/^snd/, 0.07, (n) => chirps(0.11, -1, [5 + n, 5, 9, 2])],
];

export function effectRecipe(name: string): Recipe | undefined {
  const family = FAMILIES.find(([pattern]) => pattern.test(name));
  return family && { loudness: family[1], notes: family[2](Number(/\d$/.exec(name)?.[0] ?? 0)) };
}
