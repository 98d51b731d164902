import { contains, type Point, TURN, toRadians, turned } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import {
  beadSketch,
  crosshairSketch,
  DOT,
  GAUGE,
  girderPreview,
  RANGE_DOT,
  teleportPreview,
} from "../art/weapons-marks.ts";
import type { GearSnapshot, PlaySnapshot } from "../snapshot.ts";
import { weaponInfo } from "../weapons/catalog.ts";
import { ambientTick, teamColor, type WorldFrame } from "./frame.ts";
import { playOf } from "./weapons.ts";

const CROSSHAIR_PX = 72;
const LASER = { from: 24, pitch: 7, reach: 900 };
const RANGE_DOTS = 72;

/** Draws the crosshair, the charge gauge, and where a girder or a teleport would go, in world px. */
export function drawAim(pool: ImagePool, frame: WorldFrame): void {
  pool.clear(frame.density);
  const gear = frame.stage.gears.find(({ id }) => id === frame.stage.turn.hog);
  const play = gear && playOf(gear, frame);
  if (!gear?.hog || !play || gear.invisible || play.phase === "retreat" || play.tool) return;
  if (play.wantsTarget) drawPreview(pool, gear, play, frame);
  if (!weaponInfo(play.weapon)?.aimed || (gear.hog.pose !== "idle" && gear.hog.pose !== "walk")) return;

  const rotation = gear.hog.facingLeft ? Math.PI + toRadians(play.aim) : -toRadians(play.aim);
  const along = (px: number) => around(gear, px, rotation);
  for (let px = LASER.from; play.laserSight && px < LASER.reach; px += LASER.pitch) {
    const [x, y] = along(px);
    if (frame.world.land.isSolid(Math.floor(x), Math.floor(y))) break;
    pool.draw(DOT, x, y, { rotation });
  }
  for (let bead = 0; play.charge > 0 && bead < GAUGE.beads; bead++) {
    const place = along(GAUGE.from + bead * GAUGE.pitch);
    pool.draw(beadSketch(bead, false), ...place, { rotation });
    pool.draw(beadSketch(bead, true), ...place, { rotation, alpha: Math.min(1, play.charge * GAUGE.beads - bead) });
  }
  pool.draw(crosshairSketch(teamColor(frame.stage, gear.hog)), ...along(CROSSHAIR_PX), { rotation });
}

function drawPreview(pool: ImagePool, hog: GearSnapshot, { girder }: PlaySnapshot, frame: WorldFrame): void {
  const { pointer, world } = frame;
  const mayPoint = (pointer && world.hogControl?.mayPoint(pointer)) ?? true;
  for (let dot = 0; girder?.range && dot < RANGE_DOTS; dot++) {
    const [x, y] = around(hog, girder.range, (dot / RANGE_DOTS) * TURN);
    if (contains(frame.area, { x, y })) pool.draw(RANGE_DOT, x, y, { alpha: 0.7 });
  }
  if (girder) {
    // With no pointer, as on a touch screen, a small girder over the hog shows which way it lies.
    const { x, y } = pointer ?? { x: hog.x, y: hog.y - 70 };
    const placement = { rotation: toRadians(girder.bar.angle), alpha: 0.8, scale: pointer ? 1 : 0.3 };
    pool.draw(girderPreview(girder.bar, mayPoint), x + girder.bar.x, y + girder.bar.y, placement);
  } else if (pointer) {
    pool.draw(teleportPreview(mayPoint), pointer.x, pointer.y, { rotation: mayPoint ? ambientTick(frame) / 900 : 0 });
  }
}

function around(centre: Point, px: number, angle: number): [number, number] {
  const { x, y } = turned({ x: px, y: 0 }, angle);
  return [centre.x + x, centre.y + y];
}
