import * as z from "zod/mini";
import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import { convert, either, isText, number, numberWhere } from "../../base/schemas.ts";
import type { LuaFunction, LuaValue } from "../../vm/values.ts";

// A schema's message is either what the value should be, or, after this mark, the whole complaint.
const WHOLE = "!";
const DEEPEST = 8;

/** Checks an argument from Lua. A fault names the option, and what it should be. */
export function read<Value>(schema: z.ZodMiniType<Value>, value: LuaValue, name: string): Value {
  const result = schema.safeParse(toPlain(value, 0), { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A mistyped key also leaves one missing, and is the better clue.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const { message = "", path = [], input } = issue ?? {};
  if (message.startsWith(WHOLE)) throw new Fault(message.slice(WHOLE.length));
  const steps = path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${String(key)}`)).join("");
  const subject = steps.startsWith(".") ? steps.slice(1) : name + steps;
  throw new Fault(`${subject} should be ${message}, not ${describe(input)}`);
}

/** A table with nothing but a list in it becomes an array, and any other an object. */
function toPlain(value: LuaValue, depth: number): unknown {
  if (typeof value !== "object") return value;
  if (value.kind !== "table") return () => value;
  if (depth > DEEPEST) throw new Fault("the options are nested too deeply: does a table hold itself?");
  const entries = value.entries();
  if (entries.length > 0 && entries.length === value.length) {
    return entries.map((_, index) => toPlain(value.get(index + 1), depth + 1));
  }
  return Object.fromEntries(entries.map(([key, entry]) => [String(key), toPlain(entry, depth + 1)]));
}

function describe(input: unknown): string {
  if (input === undefined) return "nil";
  if (typeof input === "function") return "a function";
  if (typeof input === "object") return Array.isArray(input) ? "a list" : "a table";
  return typeof input === "string" ? JSON.stringify(input.slice(0, 40)) : String(input);
}

/** A table of named values, any of which may be left out. */
export function options<Shape extends Record<string, z.ZodMiniType>>(shape: Shape, kind = "option") {
  const optional = Object.fromEntries(Object.entries(shape).map(([key, schema]) => [key, z.optional(schema)]));
  return record(optional as { [Key in keyof Shape]: z.ZodMiniOptional<Shape[Key]> }, kind);
}

export function record<Shape extends Record<string, z.ZodMiniType>>(shape: Shape, kind = "option") {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? WHOLE + noSuch(kind, issue.keys[0] ?? "", Object.keys(shape))
        : "a table of named values",
  });
}

export function oneOf<const Name extends string>(kind: string, names: readonly Name[]) {
  return z.enum(names, {
    error: ({ input }) =>
      typeof input === "string" ? WHOLE + noSuch(kind, input, names) : `a name like "${names[0]}"`,
  });
}

/** Lua has no null, so false takes a value away. */
export function orNone<Value>(schema: z.ZodMiniType<Value>) {
  const none = z.transform(() => null);
  return either((input) => input === false, none, schema);
}

export function list<Value>(schema: z.ZodMiniType<Value>) {
  return z.array(schema, "a list with something in it");
}

export const point = record({ x: number, y: number }, "coordinate");
export const targetId = z.union([z.number(), z.string()], "a gear or a sprite's name");
export const frame = z.union(
  [z.int().check(z.gte(0, "a frame's number or name")), z.string()],
  "a frame's number or name",
);

const COLOR = 'a colour such as 0xFF8800 or "#ff8800"';
export const color = either(
  isText,
  convert(z.string().check(z.regex(/^#[\da-f]{6}$/i, COLOR)), (hex) => Number.parseInt(hex.slice(1), 16)),
  numberWhere((value) => Number.isInteger(value) && value >= 0 && value <= 0xffffff, COLOR),
);

export const luaFunction = convert(
  z.custom<() => LuaFunction>((input) => typeof input === "function" && input().kind === "function", "a function"),
  (unwrap) => unwrap(),
);
