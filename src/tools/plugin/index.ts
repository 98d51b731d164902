/** The scene plugin, as `moonstage/phaser`. See docs/plugin.md. */
import Phaser from "phaser";
import { locate } from "../../base/fault.ts";
import type { Input } from "../../core/input.ts";
import type { StoryEvent } from "../../core/state.ts";
import { Session } from "../../session/session.ts";
import { type HostFunctionSetup, plainStage } from "../../stages/plain/index.ts";
import { HostActors } from "./actors.ts";
import { cachedFiles } from "./files.ts";
import { hostFunction } from "./functions.ts";
import { RunningScript } from "./running-script.ts";
import type {
  ActorOptions,
  EventKind,
  EventOf,
  HostFunction,
  HostObject,
  Outcome,
  ParameterType,
  PlayOptions,
} from "./types.ts";

export { Fault } from "../../base/fault.ts";
export type { ActorOptions, EventOf, Facing, HostObject, Outcome, PlayOptions, Pose } from "./types.ts";

/** One px a tick, so that a walk never steps over its goal. */
const MOST_SPEED = 1000;

function checkName(name: string): void {
  if (!/^[A-Za-z_]\w*$/.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot be a name in Lua`);
}

/**
 * Plays Lua cut-scenes on a scene's own game objects and camera.
 *
 * ```js
 * this.moonstage.actor("hero", this.add.sprite(100, 200, "hero"));
 * await this.moonstage.play("intro.lua");
 * ```
 */
export class MoonstagePlugin extends Phaser.Plugins.ScenePlugin {
  /** What `GetCampaignVar` reads and `SaveCampaignVar` writes. They last from one script to the next. */
  variables: Record<string, string> = {};
  private readonly objects = new Map<string, { object: HostObject; options: ActorOptions }>();
  private readonly functions = new Map<string, (actors: HostActors) => HostFunctionSetup>();
  private readonly listeners = new Phaser.Events.EventEmitter();
  private running?: RunningScript;

  /** Whether a script is running. */
  get playing(): boolean {
    return this.running?.playing ?? false;
  }

  /** Whether a cut-scene is on, so that the game should hold its own controls. */
  get inScene(): boolean {
    return this.running?.inScene ?? false;
  }

  override boot(): void {
    this.systems?.events.on("shutdown", this.forget, this).once("destroy", this.destroy, this);
  }

  override destroy(): void {
    this.forget();
    super.destroy();
  }

  /** Makes a game object the Lua global `name`, in the scripts that are played from now on. */
  actor(name: string, object: HostObject, options: ActorOptions = {}): this {
    const { speed = MOST_SPEED } = options;
    checkName(name);
    if (!object?.setPosition) throw new TypeError(`the actor ${name} should be a game object with a position`);
    if (object.parentContainer) throw new TypeError(`the actor ${name} is in a container: name the container instead`);
    if (!(speed > 0 && speed <= MOST_SPEED)) throw new RangeError(`the speed of ${name} should be 1 to ${MOST_SPEED}`);
    this.objects.set(name, { object, options });
    return this;
  }

  /** Makes a function the Lua global `name`, in the scripts that are played from now on. */
  register<const Types extends readonly ParameterType[]>(name: string, types: Types, body: HostFunction<Types>): this {
    checkName(name);
    this.functions.set(name, hostFunction(name, types, body));
    return this;
  }

  on<Kind extends EventKind>(kind: Kind, listener: (event: EventOf<Kind>) => void): this {
    this.listeners.on(kind, listener);
    return this;
  }

  off<Kind extends EventKind>(kind: Kind, listener: (event: EventOf<Kind>) => void): this {
    this.listeners.off(kind, listener);
    return this;
  }

  /** Runs the script that was loaded under that key, until it has nothing left to do. Its errors are `Fault`s. */
  play(script: string, options: PlayOptions = {}): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const { scene } = this;
      if (!scene) throw new Error("the scene has been destroyed");
      if (this.playing) throw new Error(`cannot play ${script} while another script runs: await that, or call stop()`);
      this.stop();
      const run = { ...options, script, files: cachedFiles(scene.cache), variables: { campaign: this.variables } };
      const actors = new HostActors(this.objects);
      const functions = [...this.functions.values()].map((join) => join(actors));
      const session = new Session(run, plainStage({ actors: actors.all.map(({ setup }) => setup), functions })).start();
      this.running = new RunningScript(scene, session, actors, options, {
        onEvent: (event) => this.emit(event),
        resolve,
        reject,
      });
    });
  }

  /** Does what Esc does. */
  skip(): void {
    this.input({ kind: "skip" });
  }

  /** Answers the scene for the player: moves past a line, picks an option, or presses a timed button. */
  input(input: Input): void {
    this.running?.input(input);
  }

  /** Ends the script where it is. */
  override stop(): void {
    this.running?.destroy();
    this.running = undefined;
  }

  private emit(event: StoryEvent): void {
    if (event.kind === "save" && event.scope === "campaign") {
      this.variables = { ...this.variables, [event.name]: event.value };
    }
    if (this.listeners.emit(event.kind, event)) return;
    if (event.kind === "warning") console.warn(locate(event.message, event.place));
    if (event.kind === "print") console.log(event.text);
  }

  private forget(): void {
    this.stop();
    this.objects.clear();
    this.functions.clear();
    this.listeners.removeAllListeners();
  }
}
