import { memoryFiles } from "../../src/content/mounts.ts";
import { Session } from "../../src/session/session.ts";
import { plainStage } from "../../src/stages/plain/index.ts";
import { acting, LOAD, toEnd } from "./direct.js";
import { start, toScene } from "./missions.js";

/** The two of the flat Hedgewars stage, where they stand on it. */
const ACTORS = [
  { global: "hero", name: "Hero", x: 1000, y: 1430, facing: "right" },
  { global: "rival", name: "Rival", x: 1400, y: 1430, facing: "right" },
];

const OPTIONS = { unattended: true, seekable: true };

/** Each starts a session that is about to play `code`, as a function of `act`, with no player. */
export const STAGES = {
  hedgewars: (code, files) => toScene(start(acting(code), { files, ...OPTIONS })),
  plain(code, files) {
    const script = `${LOAD}AddScene(function(act) ${code}\nend)`;
    const options = { files: memoryFiles({ "a.lua": script, ...files }), script: "a.lua", ...OPTIONS };
    return toScene(new Session(options, plainStage({ actors: ACTORS })).start());
  },
};

/** Plays a session's scene to its end, and gives what it prints and warns of. */
export const outputOf = (session) =>
  toEnd(session)
    .takeEvents()
    .filter(({ kind }) => kind === "print" || kind === "warning")
    .map(({ text, message }) => message ?? text.replaceAll("\t", " "));
