import { Fault } from "../../base/fault.ts";
import { normalizePath } from "../../content/paths.ts";
import type { VariableScope } from "../../core/state.ts";
import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { boolean, integer, optional, string } from "../params.ts";

const declare = declarer<StageContext>();

function variableFunctions(scope: VariableScope, word: string) {
  return [
    declare({
      name: `Get${word}Var`,
      help: `A saved ${scope} variable, or "" if there is none.`,
      params: [string("name")],
      returns: "string",
      run: ({ variables }, name) => variables[scope].get(name) ?? "",
    }),
    declare({
      name: `Save${word}Var`,
      help: `Saves a ${scope} variable, as text.`,
      params: [string("name"), string("value")],
      run({ variables, story }, name, value) {
        variables[scope].set(name, value);
        story.record({ kind: "save", scope, name, value });
      },
    }),
  ];
}

export const SCRIPTING: Topic<StageContext> = {
  title: "Scripts and saves",
  functions: [
    declare({
      name: "HedgewarsScriptLoad",
      help: "Runs a Lua file. One that is missing is an error, unless `mustExist` is false.",
      params: [string("path"), optional(boolean("mustExist"), true)],
      returns: "boolean",
      run({ scripts, files }, path, mustExist) {
        const found = scripts.run(path);
        if (found || !mustExist) return found;
        const mayBeInData = files.lacksData && /^(Scripts|Missions|Maps|Locale)\//i.test(normalizePath(path));
        const hint = mayBeInData ? " (Hedgewars' own files need --data)" : "";
        throw new Fault(`cannot load ${path}: there is no such file${hint}`);
      },
    }),
    declare({
      name: "WriteLnToConsole",
      help: "Prints a line.",
      params: [string("text")],
      run: ({ story }, text) => story.record({ kind: "print", text }),
    }),
    ...variableFunctions("campaign", "Campaign"),
    ...variableFunctions("mission", "Mission"),
    declare({
      name: "EndGame",
      help: "Ends the mission: on the Hedgewars stage, after 3 s in which last words can be said.",
      params: [],
      run: ({ stage, end }) => (stage.endGame ? stage.endGame() : end({ kind: "game" })),
    }),
    declare({
      name: "EndLuaTest",
      help: "Ends the run as a test. Anything but `TEST_SUCCESSFUL` makes `moonstage run` exit with 1.",
      params: [integer("result")],
      run: ({ end }, result) => end({ kind: "test", passed: result === 0 }),
    }),
  ],
};
