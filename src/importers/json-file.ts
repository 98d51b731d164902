import * as z from "zod/mini";
import { Fault, type Place } from "../base/fault.ts";
import { type Json, parseJson } from "./json.ts";
import { hint, quote, type Warn } from "./messages.ts";

/** The keys and indexes that lead to a value. */
export type Path = readonly PropertyKey[];

type Shape = Record<string, z.ZodMiniType>;

/** An object with these keys. The message for an unknown key lists them all, so that `read` can suggest one. */
export function fields<Required extends Shape, Optional extends Shape>(required: Required, optional: Optional) {
  const shape = { ...required, ...z.partial(z.object(optional)).shape };
  return z.strictObject(shape, {
    error: ({ code }) => (code === "unrecognized_keys" ? Object.keys(shape).join(" ") : "an object"),
  });
}

export const partial = <Optional extends Shape>(optional: Optional) => fields({}, optional);

/** A JSON file whose every complaint names the line and the path. */
export class JsonFile {
  private readonly json: Json;

  constructor(
    text: string,
    readonly file: string,
    private readonly report: Warn,
  ) {
    this.json = parseJson(text, file);
  }

  /** Unknown keys are dropped with a warning, and a wrong value is a `Fault`. */
  read<Value>(schema: z.ZodMiniType<Value>): Value {
    for (;;) {
      const result = schema.safeParse(this.json.value);
      if (result.success) return result.data;
      const { issues } = result.error;
      const unknown = issues.filter((issue) => issue.code === "unrecognized_keys");
      const dropped = unknown.flatMap(({ path, keys, message }) => keys.filter((key) => this.drop(path, key, message)));
      if (dropped.length === 0) this.reject(issues[0]?.path ?? [], issues[0]?.message ?? "");
    }
  }

  /** `complaint` goes on from the path: "is too long". */
  fail(path: Path, complaint: string): never {
    throw new Fault(`${spell(path)} ${complaint}`, this.placeOf(path));
  }

  warn(path: Path, complaint: string): void {
    this.report(`${spell(path)} ${complaint}`, this.placeOf(path));
  }

  /** For a name at `path` that is not one of `known`. `complaint` goes on from the name: "an unknown zone". */
  warnUnknown(path: Path, name: string, complaint: string, known: Iterable<string>): void {
    this.warn(path, `is ${quote(name)}, ${complaint}${hint(name, known)}`);
  }

  private reject(path: Path, wanted: string): never {
    const value = this.valueAt(path);
    if (value === undefined) this.fail(path, `is missing: it should be ${wanted}`);
    this.fail(path, `should be ${wanted}, not ${describe(value)}`);
  }

  private drop(path: Path, key: string, knownKeys: string): boolean {
    const holder = Object(this.valueAt(path));
    if (!Object.hasOwn(holder, key)) return false;
    this.warn([...path, key], `is an unknown key, and is ignored${hint(key, knownKeys.split(" "))}`);
    return Reflect.deleteProperty(holder, key);
  }

  private valueAt(path: Path): unknown {
    return path.reduce((holder, key) => Object(holder)[key], this.json.value);
  }

  /** The line of as much of the path as the file has. */
  private placeOf(path: Path): Place {
    let line = 1;
    let holder = Object(this.json.value);
    for (const key of path) {
      line = this.json.lines.get(holder)?.get(key) ?? line;
      holder = Object(holder[key]);
    }
    return { file: this.file, line };
  }
}

function spell(path: Path): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.join("").replace(/^\./, "") || "the file";
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "string") return quote(value);
  return value && typeof value === "object" ? "an object" : String(value);
}
