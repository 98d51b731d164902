import { STATE } from "../../../core/constants/flags.ts";
import type { World } from "../world.ts";
import { touch } from "./contact.ts";
import type { Gear } from "./gear.ts";
import type { GridTest } from "./grid.ts";
import { tumble } from "./motion.ts";
import { blowUp } from "./props.ts";

const ARMED = STATE.gsttmpFlag;
const LIT = STATE.gstAttacking;
/** A hog within this ellipse lights a mine. */
const TRIGGER_PX = { x: 46, y: 32 };
const LOOKS_EVERY_MS = 32;
const BEEPS_EVERY_MS = 256;

export function isMine({ type }: Gear): boolean {
  return type === "gtMine" || type === "gtSMine" || type === "gtAirMine";
}

export function stepMine(mine: Gear, world: World): void {
  const moving = tumble(mine, world);
  if (!moving) mine.dx = mine.dy = 0;
  stepFuse(mine, world, moving);
}

export function stepStickyMine(mine: Gear, world: World): void {
  const x = Math.floor(mine.x);
  const y = Math.floor(mine.y);
  const stuck = touch(mine, x - mine.radius, y - mine.radius, x + mine.radius, y + mine.radius);
  if (stuck) {
    mine.dx = mine.dy = 0;
    mine.state &= ~STATE.gstMoving;
  }
  stepFuse(mine, world, !stuck && tumble(mine, world));
}

export function stepAirMine(mine: Gear, world: World): void {
  stepFuse(mine, world, false);
}

/** A mine that is laid during a turn is safe until the turn's time is up. */
export function armMines(world: World): void {
  for (const gear of world.gears.all()) if (isMine(gear)) gear.state |= ARMED;
}

/** Lights the mines at rest near each hog. The hogs do the looking, because they are few and mines are many. */
export function tripMines({ hogs, gears, story }: World): void {
  if (!gears.hasHadMine || story.tick % LOOKS_EVERY_MS !== 0) return;
  for (const hog of hogs) {
    const { x, y } = hog;
    if (hog.live) gears.grid.find(x - TRIGGER_PX.x, y - TRIGGER_PX.y, x + TRIGGER_PX.x, y + TRIGGER_PX.y, hog, trip);
  }
}

const trip: GridTest<Gear> = (mine, hog) => {
  if (!isMine(mine) || (mine.state & (ARMED | LIT)) !== ARMED || mine.health === 0) return false;
  const dx = (mine.x - hog.x) / TRIGGER_PX.x;
  const dy = (mine.y - hog.y) / TRIGGER_PX.y;
  if (dx * dx + dy * dy < 1) {
    mine.state |= LIT;
    mine.world.gears.wake(mine);
  }
  return false;
};

function stepFuse(mine: Gear, world: World, moving: boolean): void {
  if (world.turn.timeLeft === 0) mine.state |= ARMED;
  if (moving && world.story.tick % LOOKS_EVERY_MS === 0) {
    for (const hog of world.hogs) if (hog.live) trip(mine, hog, 0, 0, 0, 0);
  }
  if (!(mine.state & LIT)) {
    if (!moving) world.gears.rest(mine);
  } else if (mine.timer > 0) {
    if (mine.timer-- % BEEPS_EVERY_MS === 0) world.story.play({ sound: "sndMineTick" });
  } else if (mine.type === "gtMine" && world.random.below(100) < world.settings.MineDudPercent) {
    mine.health = 0;
    mine.state &= ~LIT;
    world.story.addEffect("vgtSmoke", mine.x, mine.y, 800);
    world.story.play({ sound: "sndVaporize" });
  } else {
    blowUp(mine, world);
  }
}
