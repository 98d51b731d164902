import type { HostChange } from "../../core/input.ts";
import type { Rect } from "../../render/geometry.ts";
import type { Session } from "../../session/session.ts";
import type { ActorSetup, PlainActor } from "../../stages/plain/actor.ts";
import type { PlainStage } from "../../stages/plain/stage.ts";
import type { ActorOptions, HostObject } from "./types.ts";

/** One of the host's game objects, and the actor that stands for it in a run. */
export class HostActor {
  readonly setup: ActorSetup & Required<Pick<ActorSetup, "look">>;
  /** As of the last `write`. */
  private actor?: PlainActor;
  /** Where the run takes the object to be. Nothing once it knows that the object is destroyed. */
  private known?: { x: number; y: number };
  private shownPose: string;

  constructor(
    readonly id: number,
    global: string,
    readonly object: HostObject,
    readonly options: ActorOptions,
  ) {
    const { x, y, alpha, angle, visible, flipX } = object;
    const { name = global, speed, facing = flipX ? "left" : "right" } = options;
    this.setup = { global, name, x, y, speed, facing, look: { alpha, rotation: angle, visible }, gone: this.gone };
    this.known = { x, y };
    this.shownPose = `idle ${facing}`;
  }

  get gone(): boolean {
    return !this.object.scene;
  }

  /** What the object covers in the world. */
  get bounds(): Rect {
    const { object } = this;
    return object.getBounds?.() ?? { x: object.x, y: object.y, width: 0, height: 0 };
  }

  /** What the view needs besides the object itself. */
  get state(): Pick<PlainActor, "facingLeft" | "pose" | "poseMs"> {
    return this.actor ?? { facingLeft: this.setup.facing === "left", pose: "idle", poseMs: 0 };
  }

  /** What the host has done to the object since the last `read` or `write`. */
  read(): HostChange | undefined {
    const { known, gone, id } = this;
    const { x, y } = this.object;
    if (!known || (!gone && known.x === x && known.y === y)) return undefined;
    this.known = gone ? undefined : { x, y };
    return gone ? { kind: "removed", actor: id } : { kind: "moved", actor: id, x, y };
  }

  write(actor: PlainActor | undefined): void {
    if (!actor) return;
    const { x, y } = actor;
    this.actor = actor;
    if (x !== this.object.x || y !== this.object.y) this.object.setPosition(x, y);
    this.known = { x, y };
  }

  /** Tells the host of the pose, if it has changed. Called once a frame, so a skip shows only its end. */
  showPose(pose = this.state.pose): void {
    const { object, options } = this;
    const { facing } = this.actor ?? this.setup;
    if (this.shownPose === `${pose} ${facing}`) return;
    this.shownPose = `${pose} ${facing}`;
    if (options.onPose) options.onPose(pose, facing);
    else if ("flipX" in object) object.flipX = this.state.facingLeft;
  }

  /** Leaves it standing on the ground. */
  rest(): void {
    this.object.setPosition(this.object.x, this.actor?.groundY ?? this.object.y);
    this.showPose("idle");
  }
}

/** Keeps the host's objects and a run's actors in step. The run never touches an object, so it can be replayed. */
export class HostActors {
  readonly all: HostActor[];

  constructor(named: ReadonlyMap<string, { object: HostObject; options: ActorOptions }>) {
    this.all = [...named].map(([name, { object, options }], index) => new HostActor(index + 1, name, object, options));
  }

  /** Nothing if the host has destroyed it. */
  actor(id: number): HostActor | undefined {
    const actor = this.all[id - 1];
    return actor?.gone ? undefined : actor;
  }

  actors(): HostActor[] {
    return this.all.filter(({ gone }) => !gone);
  }

  /** Logs what the host has done since the last frame, runs this one, and moves the objects after their actors. */
  during<Result>(session: Session<PlainStage>, frame: () => Result): Result {
    const { tick } = session;
    for (const change of this.read()) session.input(change);
    const result = frame();
    // Until a tick has taken them in, the run does not know of the host's moves.
    if (session.tick > tick || session.over) this.write(session.stage);
    return result;
  }

  read(): HostChange[] {
    return this.all.flatMap((actor) => actor.read() ?? []);
  }

  write(stage: PlainStage): void {
    for (const actor of this.actors()) actor.write(stage.actor(actor.id));
  }
}
