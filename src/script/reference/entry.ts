export interface Parameter {
  name: string;
  /** As LuaLS writes it. */
  type: string;
  optional?: boolean;
  help?: string;
}

interface Named {
  name: string;
  /** Markdown. */
  help: string;
  /** The library to load first, as `Scripts/Animate.lua`. The engine's own names have none. */
  library?: string;
}

/** A function that a script calls, or a callback that it defines. */
export interface FunctionEntry extends Named {
  kind: "function" | "callback";
  params: readonly Parameter[];
  /** As LuaLS writes it: `integer? x, integer? y`. */
  returns?: string;
  /** What it lacks beside Hedgewars. */
  lacks?: string;
}

export interface ValueEntry extends Named {
  kind: "variable" | "constant";
  type: string;
  value?: number;
}

export type Entry = FunctionEntry | ValueEntry;

export interface Section<Kind extends Entry = Entry> {
  title: string;
  entries: readonly Kind[];
}

/** A call with its optional arguments in brackets: `HogSay(gear, text, [manner])`. */
export function usage({ name, params }: FunctionEntry): string {
  return `${name}(${params.map((param) => (param.optional ? `[${param.name}]` : param.name)).join(", ")})`;
}

/** Splits at each `separator` that is outside brackets and quotes, as in `table<string, any>, integer`. */
export function splitTypes(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  let quoted = false;
  for (const letter of text) {
    if (letter === '"') quoted = !quoted;
    else if (!quoted && "(<{[".includes(letter)) depth++;
    else if (!quoted && ")>}]".includes(letter)) depth--;
    if (depth === 0 && !quoted && separator.test(letter)) parts.push("");
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim());
}
