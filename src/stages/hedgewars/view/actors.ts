import type { DirectStage } from "../../../render/direct/stage.ts";
import type { HogSnapshot } from "../snapshot.ts";
import type { WorldFrame } from "./frame.ts";
import { drawGear } from "./gears.ts";
import { isPose, postureOf } from "./posture.ts";
import { gearBox } from "./tags.ts";

const HOG_SHADOW = 0.3;
const MANNERS = ["say", "think", "shout"] as const;

/** The gears of one frame, as Direct's actors. */
export function gearsForDirect(frame: WorldFrame): DirectStage {
  const { tick, story, stage } = frame;
  const gearOf = (actor: number) =>
    stage.gears.find(({ id }) => id === actor) ?? stage.hiddenHogs.find(({ id }) => id === actor);
  return {
    actorIds: () => stage.gears.map(({ id }) => id),
    actor(actor) {
      const gear = gearOf(actor);
      if (!gear) return undefined;
      const { x, y, hog } = gear;
      const bubble = hog?.pose === "idle" ? story.bubbles.find((line) => line.actor === actor) : undefined;
      return {
        x,
        y,
        box: gearBox(gear),
        facingLeft: hog?.facingLeft ?? false,
        pose: bubble?.manner ?? hog?.pose ?? "idle",
        poseMs: tick - (bubble?.since ?? hog?.poseSince ?? 0),
        shadow: hog && postureOf(gear, hog, tick).grounded ? HOG_SHADOW : 0,
        hidden: stage.hiddenHogs.includes(gear),
        invisible: gear.invisible,
      };
    },
    drawActor(pool, actor, { pose, double }) {
      const gear = gearOf(actor);
      if (!gear) return;
      const manner = MANNERS.find((name) => name === pose);
      const posed = isPose(pose) ? pose : double || manner ? "idle" : undefined;
      // A pose that Direct sets has no start tick, so it is timed from tick 0.
      const held: Partial<HogSnapshot> = posed && posed !== gear.hog?.pose ? { pose: posed, poseSince: 0 } : {};
      const hog = gear.hog && { ...gear.hog, ...held, ...(double && { facingLeft: false }) };
      // The poses "say", "think" and "shout" move the hog as an empty bubble would.
      const mimed = manner ? [{ actor, manner, text: "", since: tick - (tick % 600), until: tick + 1 }] : undefined;
      const bubbles = mimed ?? (double ? [] : story.bubbles);
      const shown = double ? { ...gear, hog, dx: 0, dy: 0, drowning: false } : { ...gear, hog };
      drawGear(pool, shown, { ...frame, story: { ...story, bubbles } }, false);
    },
  };
}
