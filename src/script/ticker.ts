import type { ScriptContext } from "./context.ts";

/** Gives the function that a stage calls once a tick: it sets `GameTime`, and calls `onGameTick` and `onGameTick20`. */
export function createTicker({ vm, story }: ScriptContext): () => void {
  const gameTime = vm.global("GameTime");
  const onTick = vm.global("onGameTick");
  const onTick20 = vm.global("onGameTick20");
  gameTime.set(0);
  return () => {
    gameTime.set(story.tick);
    onTick.call();
    if (story.tick % 20 === 0) onTick20.call();
  };
}
