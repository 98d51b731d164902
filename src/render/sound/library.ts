import type { Howl } from "howler";
import { type FileSystem, whenFetched } from "../../content/file-system.ts";
import { SOUNDS } from "../../core/constants/names.ts";
import { BUILT_IN_SOUNDS } from "../../core/sounds.ts";
import { effectRecipe } from "./effects.ts";
import { loopRecipe } from "./music.ts";
import { encodeWav, type Recipe, render } from "./synth.ts";

const BUILT_IN = new Set<string>([...BUILT_IN_SOUNDS, ...SOUNDS]);
const SLICE_MS = 6;

export const recipeFor = (name: string): Recipe | undefined =>
  BUILT_IN.has(name) ? (loopRecipe(name) ?? effectRecipe(name)) : undefined;

async function renderBetweenFrames(recipe: Recipe): Promise<Uint8Array> {
  const work = render(recipe);
  for (let sliceStart = performance.now(); ; ) {
    const step = work.next();
    if (step.done) return encodeWav(step.value);
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    sliceStart = performance.now();
  }
}

/** Loads each sound once. One that fails to load is silent. */
export class SoundLibrary {
  private readonly sounds = new Map<string, Promise<Howl | undefined>>();

  constructor(private readonly Player: typeof Howl) {}

  get(name: string, files: FileSystem): Promise<Howl | undefined> {
    const sound = this.sounds.get(name) ?? this.load(name, files).catch(() => undefined);
    this.sounds.set(name, sound);
    return sound;
  }

  /** Silences everything, and frees what came from a mission's files. */
  release(): void {
    for (const [name, sound] of this.sounds) {
      void sound.then((howl) => (BUILT_IN.has(name) ? howl?.stop() : howl?.unload()));
      if (!BUILT_IN.has(name)) this.sounds.delete(name);
    }
  }

  private async load(name: string, files: FileSystem): Promise<Howl | undefined> {
    const recipe = recipeFor(name);
    const bytes = await (recipe ? renderBetweenFrames(recipe) : whenFetched(() => files.read(name)));
    if (!bytes) return undefined;
    const url = URL.createObjectURL(new Blob([bytes.slice()]));
    return new Promise<Howl | undefined>((resolve) => {
      // The browser tells the real format from the bytes; Howler only wants one that it knows.
      const howl: Howl = new this.Player({
        src: url,
        format: ["wav"],
        onload: () => resolve(howl),
        onloaderror: () => resolve(undefined),
      });
    }).finally(() => URL.revokeObjectURL(url));
  }
}
