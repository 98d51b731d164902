import type { Actor, Stage } from "../../core/stage.ts";
import { HostActor } from "./actor.ts";
import type { ActorOptions, HostObject } from "./types.ts";

export interface Role {
  object: HostObject;
  options: ActorOptions;
}

/** The host's scene as a stage: its named game objects, and nothing else. */
export class HostStage implements Stage<undefined> {
  inputMask = 0xffffffff;
  current?: Actor;
  /** By id, less one. */
  private readonly cast: HostActor[] = [];

  add(global: string, { object, options }: Role): HostActor {
    const actor = new HostActor(this.cast.length + 1, global, object, options);
    this.cast.push(actor);
    return actor;
  }

  actor(id: number): HostActor | undefined {
    const actor = this.cast[id - 1];
    return actor?.gone ? undefined : actor;
  }

  actors(): HostActor[] {
    return this.cast.filter(({ gone }) => !gone);
  }

  giveControl(actor: Actor): void {
    this.current = actor;
  }

  step(): void {
    for (const actor of this.cast) if (!actor.gone) actor.step();
  }

  /** The game objects are their own picture. */
  snapshot(): undefined {}
}
