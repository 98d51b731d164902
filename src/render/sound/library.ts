import type { Howl } from "howler";
import { type FileSystem, whenFetched } from "../../content/file-system.ts";
import { SOUNDS } from "../../core/constants/names.ts";
import { BUILT_IN_SOUNDS } from "../../core/sounds.ts";
import { effectRecipe } from "./effects.ts";
import { loopRecipe } from "./music.ts";
import { encodeWav, type Recipe, render } from "./synth.ts";
import SynthWorker from "./worker.ts?worker&inline";

export type HowlerModule = typeof import("howler");

const BUILT_IN = new Set<string>([...BUILT_IN_SOUNDS, ...SOUNDS]);

export const recipeFor = (name: string): Recipe | undefined =>
  BUILT_IN.has(name) ? (loopRecipe(name) ?? effectRecipe(name)) : undefined;

/** Gives nothing if it is called off first. */
function renderInWorker(recipe: Recipe, calledOff: AbortSignal): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const worker = new SynthWorker();
    const finish = (settle: () => void) => {
      calledOff.removeEventListener("abort", giveUp);
      worker.terminate();
      settle();
    };
    const giveUp = () => finish(() => resolve(undefined));
    calledOff.addEventListener("abort", giveUp);
    worker.onmessage = ({ data }) => finish(() => resolve(data));
    worker.onerror = (error) => finish(() => reject(error));
    worker.postMessage(recipe);
  });
}

/** An effect is made at once. A loop takes too long for one frame, so a worker makes it, unless the page forbids workers. */
async function synthesize(recipe: Recipe, calledOff: AbortSignal): Promise<Uint8Array | undefined> {
  const renderHere = () => encodeWav(render(recipe));
  return recipe.loop ? renderInWorker(recipe, calledOff).catch(renderHere) : renderHere();
}

/** Loads each sound once, and holds it until `destroy`. One that fails to load is silent. */
export class SoundLibrary {
  private readonly sounds = new Map<string, Promise<Howl | undefined>>();
  private readonly lifetime = new AbortController();

  constructor(private readonly howler: HowlerModule) {}

  get destroyed(): boolean {
    return this.lifetime.signal.aborted;
  }

  get(name: string, files: FileSystem): Promise<Howl | undefined> {
    const sound = this.sounds.get(name) ?? this.load(name, files).catch(() => undefined);
    this.sounds.set(name, sound);
    return sound;
  }

  /** Silences and frees every sound. Howler would otherwise keep them for as long as the page is open. */
  destroy(): void {
    this.lifetime.abort();
    for (const sound of this.sounds.values()) void sound.then((howl) => howl?.unload());
    this.sounds.clear();
  }

  private async load(name: string, files: FileSystem): Promise<Howl | undefined> {
    const recipe = recipeFor(name);
    const bytes = await (recipe ? synthesize(recipe, this.lifetime.signal) : whenFetched(() => files.read(name)));
    if (!bytes || this.destroyed) return undefined;
    const url = URL.createObjectURL(new Blob([bytes.slice()]));
    const howl = this.createHowl(url);
    const loaded = await new Promise((resolve) => {
      howl.once("load", () => resolve(true)).once("loaderror", () => resolve(false));
    });
    URL.revokeObjectURL(url);
    if (loaded) return howl;
    howl.unload();
    return undefined;
  }

  private createHowl(url: string): Howl {
    const { Howl, Howler } = this.howler;
    // With `autoUnlock` on, a new Howl turns it off, and may close the context that the host's sounds play in.
    const { autoUnlock } = Howler;
    Howler.autoUnlock = false;
    try {
      // The browser tells the real format from the bytes; Howler only wants one that it knows.
      // It starts silent, since Howler may begin a sound some time before it sets that sound's volume.
      return new Howl({ src: url, format: ["wav"], volume: 0 });
    } finally {
      Howler.autoUnlock = autoUnlock;
    }
  }
}
