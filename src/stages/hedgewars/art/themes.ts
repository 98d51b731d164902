/** Colours are 0xRRGGBB. */
export interface Theme {
  name: string;
  /** From the top down to the horizon. */
  sky: readonly [number, ...number[]];
  light: "moon" | "lowSun" | "sun" | "shafts";
  /** How many stars, from 0 to 1. */
  stars: number;
  cloud?: number;
  /** The far, middle and near ridges, and the haze between them. */
  ridges: readonly [number, number, number];
  haze: number;
  growth: "pines" | "trees" | "crystals";
  soil: number;
  stone: number;
  turf: number;
  turfLight: number;
  blooms: readonly [number, ...number[]];
  water: number;
  foam: number;
  /** What drifts in the air. */
  motes: { color: number; falling: boolean };
}

const MOONLIT: Theme = {
  name: "Moonlit",
  sky: [0x0e1238, 0x1f2766, 0x3f4c9a, 0x8b86c6],
  light: "moon",
  stars: 1,
  cloud: 0x5560ae,
  ridges: [0x38408c, 0x2f3d80, 0x1c2c5e],
  haze: 0x7f86cc,
  growth: "pines",
  soil: 0x46345c,
  stone: 0x6f6294,
  turf: 0x2f9a86,
  turfLight: 0x8fe8b8,
  blooms: [0xfff3c4, 0xffb3d6, 0xa9d8ff],
  water: 0x1d3f86,
  foam: 0xb4d6ff,
  motes: { color: 0xf4ff9a, falling: false },
};

const DUSK: Theme = {
  name: "Dusk",
  sky: [0x3b2a6b, 0x96488a, 0xf2806e, 0xffd08a],
  light: "lowSun",
  stars: 0.25,
  cloud: 0xffb49a,
  ridges: [0xa85888, 0x8f4678, 0x5a2f62],
  haze: 0xffa688,
  growth: "trees",
  soil: 0x63364a,
  stone: 0x9a6270,
  turf: 0xc08a3a,
  turfLight: 0xffd978,
  blooms: [0xfff0d0, 0xff7a6b, 0xd9a2ff],
  water: 0x5d3880,
  foam: 0xffc6a0,
  motes: { color: 0xffdc9a, falling: false },
};

const CAVERN: Theme = {
  name: "Cavern",
  sky: [0x0b0a20, 0x1a1744, 0x243468, 0x2c6584],
  light: "shafts",
  stars: 0.35,
  ridges: [0x213870, 0x212f62, 0x171c46],
  haze: 0x3a86a2,
  growth: "crystals",
  soil: 0x363260,
  stone: 0x5a5896,
  turf: 0x6d58c0,
  turfLight: 0xbba6ff,
  blooms: [0x7df3ff, 0xff94e0, 0xb8a2ff],
  water: 0x13607a,
  foam: 0x8ff5ee,
  motes: { color: 0x8ff0ff, falling: false },
};

const MEADOW: Theme = {
  name: "Meadow",
  sky: [0x3f93e0, 0x6fbcf0, 0xaee0f7, 0xf0f8e2],
  light: "sun",
  stars: 0,
  cloud: 0xffffff,
  ridges: [0x78a4d4, 0x6fb4a8, 0x489878],
  haze: 0xd8f0ea,
  growth: "trees",
  soil: 0x855638,
  stone: 0xb58e6a,
  turf: 0x5cb040,
  turfLight: 0xbdea66,
  blooms: [0xffffff, 0xff8fa8, 0xffd84a],
  water: 0x2788cc,
  foam: 0xe2f7ff,
  motes: { color: 0xffffff, falling: false },
};

const FROST: Theme = {
  ...MOONLIT,
  name: "Frost",
  sky: [0x0c1c3c, 0x17406c, 0x3a7ca0, 0xa4d2dc],
  cloud: 0x5f93b8,
  ridges: [0x4c80ac, 0x45779f, 0x274f7a],
  haze: 0xaad4e4,
  soil: 0x3c4c78,
  stone: 0x6a82b0,
  turf: 0xb9d4f0,
  turfLight: 0xffffff,
  blooms: [0xff6f7d, 0xd6f4ff],
  water: 0x1b5684,
  motes: { color: 0xffffff, falling: true },
};

export const DEFAULT_THEME = MOONLIT;

/** Each theme, with the words in a name that suggest it. */
const SUGGESTED: [Theme, RegExp][] = [
  [MOONLIT, /moon|night/i],
  [DUSK, /dusk|sunset|evening|autumn|desert|hell|castle|brick|wood/i],
  [CAVERN, /cave|crystal|mine|under|compost|eyes/i],
  [FROST, /frost|snow|ice|winter|christmas/i],
  [MEADOW, /meadow|day|nature|golf|sheep|fruit|jungle|bamboo|beach|island|olympics|planes|cake|bath/i],
];

export function themeNamed(name: string): Theme {
  return SUGGESTED.find(([, words]) => words.test(name))?.[0] ?? DEFAULT_THEME;
}
