import * as z from "zod/mini";
import { Fault } from "../base/fault.ts";
import { skimText } from "./text.ts";

const extent = z.number().check(z.gt(0));
const size = { w: extent, h: extent };
const box = z.object({ x: z.number(), y: z.number(), ...size });
const cut = z.object({
  filename: z.optional(z.string()),
  frame: box,
  rotated: z.optional(z.boolean()),
  spriteSourceSize: z.optional(box),
  sourceSize: z.optional(z.object(size)),
});
const frames = z.object({ frames: z.union([z.array(cut), z.record(z.string(), cut)]) });
const atlas = z.union([frames, z.object({ textures: z.tuple([frames], frames) })]);

/** Where a sprite frame is in its picture, and where it was before it was trimmed. */
export type FrameRect = z.infer<typeof cut>;

/** An atlas's frames by name, in their order. */
export function decodeAtlas(bytes: Uint8Array): Map<string, FrameRect> {
  const { data: read } = atlas.safeParse(parseJson(skimText(bytes)));
  if (!read) throw new Fault('it is not an atlas, which has "frames", each with a "frame" of x, y, w and h');
  const cuts = Object.entries(("textures" in read ? read.textures[0] : read).frames);
  return new Map(cuts.map(([name, one]) => [one.filename ?? name, one]));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Fault("the atlas is not valid JSON");
  }
}
