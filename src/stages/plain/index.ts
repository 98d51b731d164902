import { Fault } from "../../base/fault.ts";
import type { HostAnswer, HostChange } from "../../core/input.ts";
import type { ScriptContext, StageBinding, StageKind } from "../../script/context.ts";
import { declarer, install } from "../../script/declare.ts";
import { STAGE_TOPICS } from "../../script/functions/index.ts";
import type { Param } from "../../script/params.ts";
import { createTicker } from "../../script/ticker.ts";
import type { ActorSetup } from "./actor.ts";
import { PlainStage } from "./stage.ts";

export interface PlainContext extends ScriptContext {
  readonly stage: PlainStage;
}

/** One of the host's functions. It is called once: a replay takes its answer from the log. */
export interface HostFunctionSetup {
  name: string;
  params: readonly Param<unknown, PlainContext>[];
  call(args: readonly unknown[], stage: PlainStage): HostAnswer;
}

/** What a game offers its scripts, as Lua globals. */
export interface PlainSetup {
  actors?: readonly ActorSetup[];
  functions?: readonly HostFunctionSetup[];
}

/** The stage for a game's own characters. A run on it ends when the script has nothing left to do. */
export function plainStage(setup: PlainSetup = {}): StageKind<PlainStage> {
  return { name: "plain", topics: [], variables: [], bind: (context) => new PlainBinding(context, setup) };
}

class PlainBinding implements StageBinding<PlainStage> {
  readonly stage: PlainStage;
  private readonly current;
  private readonly callTick;
  private ticksItself = false;

  constructor(
    private readonly context: ScriptContext,
    { actors = [], functions = [] }: PlainSetup,
  ) {
    const { vm, scripts } = context;
    this.stage = new PlainStage(actors);
    this.current = vm.global("CurrentHedgehog");
    this.callTick = createTicker(context);
    scripts.offer("faceUp", ([id, up]) => {
      const actor = this.stage.actor(Number(id));
      if (actor) actor.facing = up ? "up" : "down";
      return undefined;
    });
    const hostTopic = { title: "The host's own", functions: functions.map(declareHostFunction) };
    install([...STAGE_TOPICS, hostTopic], { ...context, stage: this.stage });
    for (const [index, { global }] of actors.entries()) vm.globals.set(global, index + 1);
  }

  start(): void {
    const { vm, scripts } = this.context;
    vm.global("onGameInit").call();
    for (const { id } of this.stage.actors()) vm.global("onGearAdd").call(id);
    vm.global("onGameStart").call();
    this.ticksItself = vm.globals.get("onGameTick") !== undefined;
    if (!this.ticksItself) vm.globals.set("onGameTick", scripts.exported("Animate/scenes", "tick"));
  }

  step(): void {
    const { scenes, end } = this.context;
    this.current.set(this.stage.current?.id);
    this.callTick();
    this.stage.step();
    // A script with a tick of its own may be waiting for the moment to start its first scene.
    if (scenes.idle && (scenes.started > 0 || !this.ticksItself)) end({ kind: "game" });
  }

  hostChanged(change: HostChange): void {
    this.stage.apply(change);
  }
}

function declareHostFunction({ name, params, call }: HostFunctionSetup) {
  return declarer<PlainContext>()({
    name,
    help: "",
    params,
    run({ stage, askHost }, ...args) {
      const { results, error, changes } = askHost(() => call(args, stage));
      for (const change of changes) stage.apply(change);
      if (error !== undefined) throw new Fault(`${name}: ${error}`);
      return results;
    },
  });
}
