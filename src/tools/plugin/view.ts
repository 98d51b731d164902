import type Phaser from "phaser";
import type { FileSystem } from "../../content/file-system.ts";
import type { Input } from "../../core/input.ts";
import type { StoryState } from "../../core/state.ts";
import { Compositor } from "../../render/compositor.ts";
import { isDirected } from "../../render/direct/index.ts";
import { applySettings, glideMs, JUMP_MS, type ViewSettings } from "../../render/frame.ts";
import type { Point, Rect } from "../../render/geometry.ts";
import type { Speaker } from "../../render/story/bubbles.ts";
import { letterboxShare } from "../../render/story/overlay.ts";
import { TextureCache } from "../../render/texture-cache.ts";
import type { UnshownFile } from "../../script/picture-uses.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import type { HostActors } from "./actors.ts";
import { HostCamera } from "./camera.ts";
import { HostLooks } from "./looks.ts";
import { Menu } from "./menu.ts";
import { FrameOverrides } from "./overrides.ts";
import type { HostObject } from "./types.ts";

const TOP_DEPTH = 1e9;
const UNDER_ACTORS = ["backdrop", "scenery", "behind"] as const;

/** All that a script adds to the host's Phaser scene, drawn through its main camera. */
export class HostView {
  /** None if the host has its own controls. */
  readonly menu?: Menu;
  readonly camera: HostCamera;
  private readonly compositor: Compositor;
  private readonly overrides = new FrameOverrides();
  private readonly looks: HostLooks;
  private last?: Snapshot;

  constructor(
    private readonly scene: Phaser.Scene,
    private readonly actors: HostActors,
    private readonly files: FileSystem,
    private readonly settings: ViewSettings,
    send?: (inputs: Input[]) => void,
  ) {
    this.compositor = new Compositor(new TextureCache(scene), TOP_DEPTH);
    this.camera = new HostCamera(scene.cameras.main, this.overrides);
    this.looks = new HostLooks(actors, this.overrides);
    this.menu = send && new Menu(this.compositor, send);
  }

  /** Whether the letterbox has gone, and the camera is the host's again. */
  get hasLeft(): boolean {
    return this.camera.atRest && (!this.last || letterboxShare(this.last.story, this.last.tick) === 0);
  }

  get unshown(): UnshownFile[] {
    return this.compositor.direct.pictures.unshown;
  }

  /** Call between two frames, with what the next is to show. */
  update(snapshot: Snapshot): void {
    const lastTick = this.last?.tick ?? Number.POSITIVE_INFINITY;
    // The host's objects cannot be put back in time, so a cross-fade needs the last frame to be from just before it.
    const isJustBefore = ({ tick }: Snapshot) => lastTick <= tick + 1 && snapshot.tick - lastTick <= JUMP_MS;
    this.compositor.captureStill(snapshot, isJustBefore);
    this.looks.apply(snapshot.direction);
  }

  /** Call just before Phaser renders the scene, and `restore` just after. */
  draw(taken: Snapshot, frameMs: number): void {
    const { camera, looks, actors, settings, files } = this;
    const snapshot = applySettings(taken, settings);
    const { direction } = snapshot;
    this.last = snapshot;
    const subject = snapshot.inScene ? this.followed(snapshot.story) : undefined;
    camera.aim(direction, subject, (id) => actors.actor(id)?.object, glideMs(frameMs, settings));
    camera.pin(this.compositor.layers);
    looks.chooseCopies(direction);
    const frame = { ...snapshot, files, settings, covered: this.menu?.covered, ...camera.sight };
    this.compositor.draw(frame, {
      actorIds: looks.actorIds,
      actor: looks.actor,
      drawActor: looks.drawActor,
      draw: (directed) => {
        if (!isDirected(direction)) return;
        this.stackLayers();
        looks.override(direction, directed);
        this.scene.children.depthSort();
      },
      speaker: (id, directed) => this.speaker(id, directed.get(id)?.outline),
      drawLabels: (directed) => this.menu?.draw(frame, (id) => this.speaker(id, directed.get(id)?.outline)),
    });
  }

  restore(): void {
    this.overrides.restore();
  }

  destroy(): void {
    this.restore();
    this.menu?.destroy();
    this.compositor.destroy();
  }

  /** Keeps the back layers just under the hindmost actor: all that is further back counts as scenery. */
  private stackLayers(): void {
    const { children } = this.scene;
    const objects = this.actors.actors().map(({ object }) => object);
    const hindmost = children.list.find((object): object is HostObject => objects.includes(object as HostObject));
    if (!hindmost) return;
    for (const name of UNDER_ACTORS) {
      const layer = this.compositor.layers.named[name];
      children.bringToTop(layer);
      children.moveBelow(layer.setDepth(hindmost.depth), hindmost);
    }
  }

  private followed({ follow, effects }: StoryState): Point | undefined {
    return follow?.kind === "gear" ? this.actors.actor(follow.id)?.object : effects.find(({ id }) => id === follow?.id);
  }

  private speaker(id: number, outline: Rect | undefined): Speaker | undefined {
    const actor = this.actors.actor(id);
    if (!actor) return undefined;
    return { ...this.camera.toViewport(outline ?? actor.bounds), name: actor.setup.name, color: actor.options.color };
  }
}
