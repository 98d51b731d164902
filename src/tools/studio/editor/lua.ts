import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { Fault } from "../../../base/fault.ts";
import { DEFAULT_LIMITS } from "../../../base/limits.ts";
import { Random } from "../../../base/random.ts";
import { asTable } from "../../../vm/values.ts";
import { LuaVm } from "../../../vm/vm.ts";
import { CATALOGUE } from "../../reference/index.ts";

const TOKENS = {
  function: "variableName.function",
  callback: "variableName.function",
  variable: "atom",
  constant: "atom",
};

/** Lua, with calls and the engine's own names picked out. */
export const luaLanguage: Extension = StreamLanguage.define({
  ...lua,
  token(stream, state) {
    const token = lua.token(stream, state);
    if (token !== "variable") return token;
    const kind = stream.peek() === "(" ? "function" : CATALOGUE.get(stream.current())?.kind;
    return kind ? TOKENS[kind] : token;
  },
});

export const highlighting: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: "#c9a6ff" },
    { tag: tags.string, color: "var(--leaf)" },
    { tag: [tags.number, tags.atom], color: "#ffb48a" },
    { tag: tags.comment, color: "#8791c2", fontStyle: "italic" },
    { tag: [tags.function(tags.variableName), tags.standard(tags.variableName)], color: "#8cc8ff" },
  ]),
);

const bareVm = () => new LuaVm({ limits: DEFAULT_LIMITS, random: new Random(""), print() {} });
let standard: string[] | undefined;

/** What the sandbox has of Lua's own library: `pairs`, `math`, `math.floor`. */
export function standardNames(): string[] {
  standard ??= bareVm()
    .globals.entries()
    .flatMap(([name, value]) => {
      const fields = name === "_G" ? [] : (asTable(value)?.entries() ?? []);
      return [String(name), ...fields.map(([field]) => `${name}.${field}`)];
    });
  return standard;
}

/** Compiles with the engine's own VM and runs nothing, so that the editor and a run agree on what is Lua. */
export function syntaxFault(source: string, file: string): Fault | undefined {
  try {
    bareVm().load(source, file);
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}
