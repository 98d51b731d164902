import * as z from "zod/mini";
import { convert, either, text } from "../../base/schemas.ts";
import type { SpriteSheet } from "../../core/timeline/properties.ts";
import type { JsonFile } from "../json-file.ts";
import { listOf } from "./values.ts";

/** A sprite sheet, and the names of its frames. */
export interface Atlas {
  sheet: SpriteSheet;
  frames: readonly string[];
}

const frameNames = either(
  Array.isArray,
  listOf(convert(z.object({ filename: text }, "an object"), ({ filename }) => filename)),
  convert(z.record(z.string(), z.unknown(), "an object or a list"), Object.keys),
);

export function readAtlas(file: JsonFile, image: string): Atlas {
  const plain = convert(z.object({ frames: frameNames }, "an object"), ({ frames }) => frames);
  const packed = convert(z.object({ textures: listOf(plain) }), ({ textures }) => textures[0] ?? []);
  const isPacked = (input: unknown) => Object.hasOwn(Object(input), "textures");
  return { sheet: { image, atlas: file.file }, frames: file.read(either(isPacked, packed, plain)) };
}

/** The frames of an animation in order: for "spark", those named "spark/000", "spark/001" and so on. */
export function framesOf({ frames }: Atlas, key: string): string[] {
  const numberOf = (name: string) => Number.parseInt(name.slice(key.length + 1), 10) || 0;
  return frames.filter((name) => name === key || name.startsWith(`${key}/`)).sort((a, b) => numberOf(a) - numberOf(b));
}
