import type { HostChange } from "../../core/input.ts";
import type { Actor, ActorRow, Stage, StageOutcome } from "../../core/stage.ts";
import { type ActorSetup, PlainActor } from "./actor.ts";

export interface PlainSnapshot {
  actors: Pick<PlainActor, "id" | "name" | "x" | "y" | "facing" | "facingLeft" | "pose" | "poseMs">[];
}

/** Actors on an open floor: no land, turns or physics. */
export class PlainStage implements Stage<PlainSnapshot> {
  inputMask = 0xffffffff;
  current?: Actor;
  /** By id, less one. */
  readonly all: PlainActor[];

  constructor(actors: readonly ActorSetup[]) {
    this.all = actors.map((setup, index) => new PlainActor(index + 1, setup));
  }

  actor(id: number): PlainActor | undefined {
    const actor = this.all[id - 1];
    return actor?.gone ? undefined : actor;
  }

  actors(): PlainActor[] {
    return this.all.filter(({ gone }) => !gone);
  }

  giveControl(actor: Actor): void {
    this.current = actor;
  }

  apply(change: HostChange): void {
    const actor = this.actor(change.actor);
    if (actor) Object.assign(actor, change.kind === "moved" ? { x: change.x, y: change.y } : { gone: true });
  }

  step(): void {
    for (const actor of this.all) if (!actor.gone) actor.step();
  }

  snapshot(): PlainSnapshot {
    return {
      actors: this.actors().map(({ id, name, x, y, facing, facingLeft, pose, poseMs }) => {
        return { id, name, x, y, facing, facingLeft, pose, poseMs };
      }),
    };
  }

  describeActors(): ActorRow[] {
    return this.actors().map(({ id, name, x, y, pose, facing }) => ({ id, name, x, y, states: [pose, facing] }));
  }

  outcome(): StageOutcome {
    const actors = this.actors().map(({ name, x, y }) => ({ name, presence: "on stage", place: { x, y }, facts: {} }));
    return { actors, things: [] };
  }

  isAtRest(): boolean {
    return this.actors().every(({ pose }) => pose !== "jump");
  }
}
