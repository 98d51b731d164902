// What a program can depend on in a built checkout, as lists of names.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const LIBRARIES = ["Animate", "Tracker", "Locale", "Direct"].map(
  (name) => `HedgewarsScriptLoad("/Scripts/${name}.lua")`,
);
const GLOBALS = "(function() local names = {} for name in pairs(_G) do names[name] = true end return names end)()";

/** The built package at `root`: its entry points, and the path of its command. */
export function built(root) {
  const { exports, bin } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const load = (entry) => import(pathToFileURL(path.join(root, exports[entry].default)));
  return { entries: Object.keys(exports), load, command: path.join(root, bin.moonstage) };
}

function fields(value, name) {
  if (Array.isArray(value)) return value.flatMap((item) => fields(item, `${name}[]`));
  if (typeof value !== "object") return value === undefined ? [] : [`${name}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fields(inner, `${name}.${key}`));
}

/** `played` is a mission, with its inputs, that `startMission` runs to the tick `until`. */
export async function surfaceOf(root, played) {
  const { entries, load, command } = built(root);
  const help = (...args) => spawnSync(process.execPath, [command, ...args, "--help"], { encoding: "utf8" }).stdout;
  const commands = [...help().matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(([, name]) => name);
  const [main, node] = await Promise.all([load("."), load("./node")]);
  const bare = main.startMission({ files: { "a.lua": LIBRARIES.join("\n") }, script: "a.lua" });
  const mission = main.startMission(played);
  mission.runTo(played.until);
  const events = mission.takeEvents();
  const { direction, ...snapshot } = mission.snapshot();
  const lists = {
    entries,
    exports: [main, node, bare].flatMap(Object.keys),
    flags: commands.flatMap((name) => [...help(name).matchAll(/--[a-z-]+/g)].map(([flag]) => `${name} ${flag}`)),
    lua: Object.keys(bare.lua(GLOBALS)),
    fields: [...fields(snapshot, "snapshot"), ...events.flatMap((event) => fields(event, event.kind))],
    story: events.filter(({ kind }) => kind === "line").map(({ speaker, text }, at) => `${at} ${speaker}: ${text}`),
  };
  return Object.fromEntries(Object.entries(lists).map(([part, names]) => [part, [...new Set(names)].sort()]));
}
