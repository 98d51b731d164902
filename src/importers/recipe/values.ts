// The kinds of value in a recipe. Each message says what the value should be.
import * as z from "zod/mini";
import { convert, either, flag, isText, numberWhere } from "../../base/schemas.ts";
import { EASE_NAMES, type EaseName } from "../../core/timeline/easing.ts";
import { BLENDS } from "../../core/timeline/properties.ts";
import { fields, partial } from "../json-file.ts";

/** No number in a recipe is larger, so nothing that is worked out from them overflows. */
export const LARGEST = 1_000_000;
export const MOST_SPRITES = 1_000;
export const SLOWEST_FPS = 0.01;

export function between(least: number, most: number, what = "a number") {
  return numberWhere((value) => value >= least && value <= most, `${what} from ${least} to ${most}`);
}

export function whole(least: number, most: number) {
  const holds = (value: number) => Number.isInteger(value) && value >= least && value <= most;
  return numberWhere(holds, `a whole number from ${least} to ${most}`);
}

const atLeast = (least: number, wanted: string) =>
  z.pipe(
    numberWhere((value) => value >= least, wanted),
    z.number().check(z.refine((value) => Math.abs(value) <= LARGEST, `a number of at most ${LARGEST} in size`)),
  );

export const number = atLeast(Number.NEGATIVE_INFINITY, "a number");
export const amount = atLeast(0, "a number that is not negative");
export const rate = between(SLOWEST_FPS, 1_000);
export const isObject = (input: unknown) => typeof input === "object" && input !== null && !Array.isArray(input);

export function oneOf<const Name extends string>(...names: Name[]) {
  return z.enum(names, `${names.length > 1 ? "one of " : ""}${names.map((name) => `"${name}"`).join(", ")}`);
}

export function listOf<Value>(schema: z.ZodMiniType<Value>) {
  return z.array(schema, "a list");
}

export function oneOrList<Value>(schema: z.ZodMiniType<Value>) {
  return either(Array.isArray, listOf(schema), schema);
}

export function byName<Value>(schema: z.ZodMiniType<Value>) {
  return convert(z.record(z.string(), schema, "an object"), (entries) => new Map(Object.entries(entries)));
}

export const PARTIES = ["caster", "targets", "allies", "non_targets"] as const;
export type Party = (typeof PARTIES)[number];
export const role = oneOf(...PARTIES, "background");
export type Role = z.infer<typeof role>;

export function numberOr<const Name extends string>(...names: Name[]) {
  const wanted = `a number or one of ${names.map((name) => `"${name}"`).join(", ")}`;
  return either((input) => typeof input === "number", number, z.enum(names, wanted));
}

/** A place along one axis of the recipe's screen, or that of a fighter. */
export const coordinate = numberOr(...PARTIES);
export type Coordinate = z.infer<typeof coordinate>;
export const position = { x: coordinate, y: coordinate };
export const pair = partial({ x: number, y: number });

const seriesLength = either(isText, oneOf(...PARTIES), whole(0, MOST_SPRITES));
const series = fields({ starting_value: number, cumulator: number }, { reverse: flag, amount: seriesLength });
export type Series = z.infer<typeof series>;

/** One value for all of an entry's subjects, a list with one for each, or a series of numbers. */
export function spread<Value>(schema: z.ZodMiniType<Value>) {
  return either(isObject, series, oneOrList(schema));
}

/** Looks a word up, whatever its letter case. */
function word<Value>(meaning: (lowerCase: string) => Value | undefined, wanted: string) {
  const means = (text: string) => meaning(text.toLowerCase());
  const known = z.string(wanted).check(z.refine((text) => means(text) !== undefined, wanted));
  return convert(known, (text) => means(text) as Value);
}

const LONG_FAMILIES = /^(quad)ratic|^(quart)ic|^(quint)ic|^(expo)nential|^(circ)ular/;

function easeNamed(name: string): EaseName | undefined {
  if (/^(linear(\.\w+)?|default|initial)$/.test(name)) return "linear";
  const short = name.replace(LONG_FAMILIES, "$1$2$3$4$5").replace("sinusoidal", "sine");
  return EASE_NAMES.find((ease) => ease.toLowerCase() === short.replace(/\.(ease)?/, ""));
}

export const tween = word(easeNamed, 'an easing such as "Linear.None" or "Quadratic.InOut"');

/** A blend mode of Phaser's that we lack becomes `screen` if it lightens, or else `multiply`. */
function blendNamed(name: string): (typeof BLENDS)[number] | undefined {
  if (/^(lighten|color_dodge|overlay|hard_light|soft_light)$/.test(name)) return "screen";
  return /^(darken|color_burn)$/.test(name) ? "multiply" : BLENDS.find((mode) => mode === name);
}

export const blend = word(blendNamed, `a blend mode: ${BLENDS.join(", ")}`);

export const layer = convert(oneOf("behind", "between", "over"), (name) => (name === "over" ? "front" : name));

function colorNamed(name: string): number | "element" | undefined {
  if (name === "element") return name;
  const [, short] = /^#([\da-f]{3})$/.exec(name) ?? [];
  const hex = short?.replace(/./g, "$&$&") ?? /^(?:#|0x)?([\da-f]{1,6})$/.exec(name)?.[1];
  if (hex) return Number.parseInt(hex, 16);
  const [, ...channels] = /^rgba?\((\d+),(\d+),(\d+)(?:,[\d.]+)?\)$/.exec(name.replaceAll(" ", "")) ?? [];
  return channels.length > 0 ? channels.reduce((sum, part) => (sum << 8) | Math.min(0xff, Number(part)), 0) : undefined;
}

export const color = either(
  (input) => typeof input === "number",
  whole(0, 0xffffff),
  word(colorNamed, 'a colour such as "#ff8800", or "element"'),
);
export type Color = z.infer<typeof color>;

/** The keys that keep an entry of any sequence from playing. */
export const conditions = { ignore_if_dodge: flag, ignore_if_no_effect: flag };
