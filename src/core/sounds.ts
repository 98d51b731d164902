const MUSIC = ["moonlit", "journey", "cavern", "battle", "finale"] as const;
const AMBIENCE = ["wind", "crickets", "waves", "drips", "rain", "clocks"] as const;
const JINGLES = ["victory", "defeat", "discovery"] as const;
const EFFECTS = ["say", "think", "shout", "chime", "whoosh", "thunder", "rumble", "bell"] as const;

/** With the `snd` constants, the names that need no file. */
export const BUILT_IN_SOUNDS: readonly string[] = [...MUSIC, ...AMBIENCE, ...JINGLES, ...EFFECTS];
