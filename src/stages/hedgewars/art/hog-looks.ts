import { hashText } from "../../../base/random.ts";
import { pick } from "../../../render/geometry.ts";
import { HATS } from "./hats.ts";

export type HatName = keyof typeof HATS;

const NAMES = Object.keys(HATS) as HatName[];
/** A space helmet needs a reason, so it is never dealt out by chance. */
const DEALT = NAMES.filter((name) => name !== "Astronaut");
const TALL: HatName[] = ["Wizard", "TopHat", "Feather", "Antenna", "Helmet", "Leaf", "Beanie", "Star", "Clockwork"];
const COATS = [0x9a5f44, 0xb8763e, 0x80627e, 0xa85a48, 0x6f6f9a, 0xb08a5c] as const;

/** Any name but `NoHat` gets a hat, and always the same one. */
export function hatNamed(name: string): HatName | undefined {
  const wanted = name.toLowerCase();
  if (wanted === "" || wanted === "nohat") return undefined;
  return NAMES.find((known) => wanted.includes(known.toLowerCase())) ?? DEALT[hashText(wanted) % DEALT.length];
}

/** How far a hog in this hat reaches above its centre, in px. */
export function heightIn(hat: HatName | undefined): number {
  if (!hat) return 21;
  return TALL.includes(hat) ? 30 : 25;
}

/** The colour of a hog's quills, which goes with its name. */
export const coatFor = (name: string) => pick(COATS, (hashText(name) % 997) / 997);
