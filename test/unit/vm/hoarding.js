import { memoryFiles } from "../../../src/content/mounts.ts";
import { Session } from "../../../src/session/session.ts";
import { plainStage } from "../../../src/stages/plain/index.ts";

/** Runs a script whose third line is `statement`, once on each tick. Gives where it stopped, and again after each seek back. */
export function eachTick(statement, { ticks, limits, seeks = [] }) {
  const source = `local kept, big, n = {}, ("x"):rep(5000), 0
    function onGameTick() n = n + 1
      ${statement}
    end
    HedgewarsScriptLoad("/Scripts/Animate.lua") AddAnim({ { func = AnimWait, args = { nil, 1e7 } } })`;
  const options = { files: memoryFiles({ "a.lua": source }), script: "a.lua", limits, seekable: seeks.length > 0 };
  const session = new Session(options, plainStage({ actors: [], functions: [] })).start();
  return [0, ...seeks].map((from) => {
    try {
      if (from) session.seek(from);
      session.runTo(ticks);
      return { tick: session.tick };
    } catch ({ message }) {
      return { tick: session.tick, message };
    }
  });
}
