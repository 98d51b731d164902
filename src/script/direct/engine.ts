import { Random } from "../../base/random.ts";
import { folderOf, joinPath } from "../../content/paths.ts";
import type { PlayInput } from "../../core/input.ts";
import type { Direction } from "../../core/timeline/direction.ts";
import { Schedule } from "../../core/timeline/schedule.ts";
import { Timeline } from "../../core/timeline/timeline.ts";
import type { LuaTable } from "../../vm/values.ts";
import type { StageContext } from "../context.ts";
import type { OpenRecipe } from "../importers/recipes.ts";
import type { PictureUse } from "../picture-uses.ts";
import { Clocks } from "./clocks.ts";
import { MoveWatcher } from "./moves.ts";
import { Places } from "./places.ts";
import { SkipTrial } from "./skip-trial.ts";
import { type DelayedSound, playNow } from "./sound.ts";

/** The engine's side of Direct. A run has none until its script loads the library. */
export class DirectEngine {
  readonly timeline = new Timeline();
  readonly places: Places;
  readonly clocks = new Clocks(this.timeline);
  readonly moves: MoveWatcher;
  readonly delayedSounds = new Schedule((sound: DelayedSound) => playNow(this.context.story, sound));
  readonly skipTrial = new SkipTrial(this);
  /** By file. Each is read once in a run, and so warns once. */
  readonly recipes = new Map<string, OpenRecipe>();
  readonly cueSheets = new Map<string, LuaTable>();
  recipesPlayed = 0;
  /** Its own, so that a new effect in a scene never changes what `GetRandom` draws. */
  readonly random: Random;

  constructor(readonly context: StageContext) {
    this.timeline.advanceTo(context.story.tick);
    for (const { id, look } of context.stage.actors()) if (look) this.timeline.reset(id, look);
    this.places = new Places(context.stage, this.timeline);
    this.moves = new MoveWatcher(context);
    this.random = new Random(`direct ${context.seed}`);
  }

  /** For how many ms of real time the next tick is shown. */
  get tickMs(): number {
    const { now, pace } = this.timeline;
    return now < pace.until && now >= pace.since ? pace.msPerTick : 1;
  }

  /** Call when the story's clock has moved on. */
  step(): void {
    const { tick } = this.context.story;
    this.timeline.advanceTo(tick);
    this.clocks.step();
    this.places.step();
    this.moves.step();
    this.delayedSounds.runUpTo(tick);
    this.skipTrial.step();
  }

  /** Returns true if the input answers a timed button press, and so is not for the game. */
  takes(input: PlayInput): boolean {
    const { prompt } = this.timeline;
    if (input.kind !== "press" || prompt?.kind !== "button" || !prompt.controls.includes(input.control)) return false;
    this.context.scripts.call("Direct/ask", "press", input.control);
    return true;
  }

  /** `shownMs` is for how long the present tick has been shown. */
  snapshot(shownMs: number): Direction {
    return this.timeline.snapshot(this.tickMs > 1 ? shownMs / this.tickMs : 0);
  }

  drawSeed(): number {
    return this.random.below(0x8000_0000);
  }

  /** The content path of a file beside the script or, failing that, under the root. */
  lookFor(path: string): string | undefined {
    const { files, script } = this.context;
    return (path.startsWith("/") ? undefined : files.find(joinPath(folderOf(script), path))) ?? files.find(path);
  }

  /** Like `lookFor`, but warns if there is no such file, and gives the path that it would have. */
  findFile(path: string): string {
    const { script, story, place } = this.context;
    const found = this.lookFor(path);
    if (found === undefined) story.warn("missing", `there is no file ${path}`, place());
    return found ?? joinPath(folderOf(script), path);
  }

  /** Like `findFile`, for a file that the view will read. */
  findPicture(name: string, kind: PictureUse["kind"] = "picture"): string {
    const { pictures, place } = this.context;
    const path = this.findFile(name);
    pictures.add(path, () => ({ kind, name, place: place() }));
    return path;
  }
}
