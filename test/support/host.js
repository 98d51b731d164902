// The plugin without Phaser: its actors and functions on the real VM, with plain objects for game objects.
import { memoryFiles } from "../../src/content/mounts.ts";
import { Session } from "../../src/session/session.ts";
import { plainStage } from "../../src/stages/plain/index.ts";
import { HostActors } from "../../src/tools/plugin/actors.ts";
import { hostFunction } from "../../src/tools/plugin/functions.ts";

function gameObject(x, y) {
  return {
    ...{ x, y, alpha: 1, angle: 0, visible: true, flipX: false, scene: {} },
    setPosition(toX, toY) {
      return Object.assign(this, { x: toX, y: toY });
    },
    destroy() {
      this.scene = undefined;
    },
  };
}

/** A game with a hero at (1000, 1430) and a rival at (1400, 1430). `functions(game)` gives `[types, body]` by name. */
export function hostGame(source, { functions = () => ({}), hero = {}, files, ...options } = {}) {
  const game = { hero: gameObject(1000, 1430), rival: gameObject(1400, 1430) };
  const actors = new HostActors(
    new Map([
      ["hero", { object: game.hero, options: { name: "Hero", ...hero } }],
      ["rival", { object: game.rival, options: {} }],
    ]),
  );
  const stage = plainStage({
    actors: actors.all.map(({ setup }) => setup),
    functions: Object.entries(functions(game)).map(([name, declared]) => hostFunction(name, ...declared)(actors)),
  });
  const session = new Session(
    { files: memoryFiles({ "a.lua": source, ...files }), script: "a.lua", ...options },
    stage,
  );
  return Object.assign(game, {
    actors,
    session: session.start(),
    frame(ms) {
      actors.during(session, () => session.advance(ms));
      for (const actor of actors.actors()) actor.showPose();
    },
    printed: () => session.events.filter(({ kind }) => kind === "print").map(({ text }) => text),
  });
}
