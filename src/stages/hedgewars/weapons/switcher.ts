import { MESSAGE } from "../../../core/constants/flags.ts";
import type { Hog } from "../hogs/hog.ts";
import { wielding } from "./wielding.ts";

const { gmSwitch, gmPrecise, gmAttack } = MESSAGE;

/** Each press of switch passes control to the next hog of the team, or with precise to the last. Any other key ends it. */
export const stepSwitcher = wielding((switcher, hog, world) => {
  const { message } = hog;
  if (message & ~(gmSwitch | gmPrecise)) {
    hog.message &= ~gmAttack;
    return false;
  }
  if (!(message & gmSwitch)) return true;
  const next = neighbour(hog, message & gmPrecise ? -1 : 1);
  world.turn.switchTo(next);
  next.message = message & gmPrecise;
  Object.assign(switcher, { thrower: next, x: next.x, y: next.y });
  world.story.state.follow = { kind: "gear", id: next.id };
  world.story.play({ sound: "sndSwitchHog" });
  world.events.emit("hogSwitch", hog);
  return true;
});

function neighbour(hog: Hog, way: number): Hog {
  const able = hog.team.hogs.filter(
    (each) => each === hog || (each.live && each.health > each.damage && each.effects.heFrozen === 0),
  );
  return able.at((able.indexOf(hog) + way) % able.length) ?? hog;
}
