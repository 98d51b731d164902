import { EXPLOSION_FLAG, LAND_FLAG } from "../../../core/constants/flags.ts";
import { SPRITES } from "../../../core/constants/names.ts";
import { clamp } from "../../../core/timeline/math.ts";
import type { Topic } from "../../../script/declare.ts";
import { boolean, constant, integer, optional, string } from "../../../script/params.ts";
import { bytesOf } from "../../../vm/text.ts";
import { explode } from "../explosion.ts";
import { blocks } from "../gears/contact.ts";
import { decodePoints } from "../land/build.ts";
import { CELL, type Cell } from "../land/cell.ts";
import { buildBar, girderBar, rubberBar } from "../land/girders.ts";
import { declare, gatheringFlags, type WorldContext } from "./context.ts";

const LARGEST_BRUSH = 63;
const ONLY_BARS = "only sprAmGirder and sprAmRubber have a shape, and they are never flipped";

function spriteBar({ story, place }: WorldContext, sprite: string, x: number, y: number, frame: number) {
  if (sprite === "sprAmGirder") return girderBar(x, y, frame);
  if (sprite === "sprAmRubber") return rubberBar(x, y, frame);
  story.warn("unsimulated", `${sprite} cannot be land: ${ONLY_BARS}`, place());
  return undefined;
}

function cellOf(flags: number, usual: Cell): Cell {
  if (flags & LAND_FLAG.lfBouncy) return CELL.bouncy;
  if (flags & LAND_FLAG.lfIce) return CELL.ice;
  return flags & LAND_FLAG.lfIndestructible ? CELL.indestructible : usual;
}

const switchNamed = (name: string) => optional(boolean(name));

export const LAND: Topic<WorldContext> = {
  title: "Land",
  functions: [
    declare({
      name: "AddPoint",
      help: "Draws the map, with `MapGen = mgDrawn`. A width (0 to 63) starts a line; without one the line goes on.",
      params: [integer("x"), integer("y"), optional(integer("width")), optional(boolean("erase"), false)],
      run({ drawing }, x, y, width, erases) {
        const brush = width === undefined ? undefined : { size: clamp(width, 0, LARGEST_BRUSH), erases };
        // A map's points are 16-bit.
        drawing.push({ x: (x << 16) >> 16, y: (y << 16) >> 16, brush });
      },
    }),
    declare({
      name: "FlushPoints",
      help: "Ends a drawing. Hedgewars needs the call; here the points count without it.",
      params: [],
      run: () => undefined,
    }),
    declare({
      name: "ParseCommand",
      help: "Runs an engine command: `draw` and the bytes of a drawn map, or a control such as `+left`, `-left` or `timer 2`.",
      partial: "only draw and the controls",
      params: [string("command")],
      run({ drawing, controls, story, place }, command) {
        const [word = ""] = command.split(" ", 1);
        if (word === "draw") for (const point of decodePoints(bytesOf(command.slice(5)))) drawing.push(point);
        else if (!controls.command(command))
          story.warn("unsimulated", `ParseCommand: the command "${word}" is not simulated`, place());
      },
    }),
    declare({
      name: "PlaceGirder",
      help: "Builds a girder if there is room. Frames 0 to 3 are short and 4 to 7 long, each 45 degrees on.",
      params: [integer("x"), integer("y"), integer("frame")],
      returns: "boolean",
      run: ({ world }, x, y, frame) => buildBar(world, "girder", x, y, frame),
    }),
    declare({
      name: "PlaceRubber",
      help: "Builds a rubber band if there is room. Frames 0 to 3 are each 45 degrees on.",
      params: [integer("x"), integer("y"), integer("frame")],
      returns: "boolean",
      run: ({ world }, x, y, frame) => buildBar(world, "rubber", x, y, frame),
    }),
    gatheringFlags(
      declare({
        name: "PlaceSprite",
        help: "Adds a sprite to the land, whatever is there. `lf` flags say what it is made of.",
        partial: ONLY_BARS,
        params: [
          integer("x"),
          integer("y"),
          constant("sprite", SPRITES),
          integer("frame"),
          optional(integer("tint")),
          switchNamed("behind"),
          switchNamed("flipHorizontally"),
          switchNamed("flipVertically"),
          integer("..."),
        ],
        returns: "boolean",
        run(context, x, y, sprite, frame, tint, _behind, _flipX, _flipY, flags) {
          const bar = spriteBar(context, sprite, x, y, frame);
          if (!bar) return false;
          context.world.land.placeBar(bar, cellOf(flags, context.world.ground), { look: sprite, tint });
          context.world.gears.wakeAround(x, y, bar.length);
          context.world.events.emit("placement", sprite, frame, x, y);
          return true;
        },
      }),
    ),
    declare({
      name: "EraseSprite",
      help: "Takes a sprite's shape out of the land.",
      partial: ONLY_BARS,
      params: [integer("x"), integer("y"), constant("sprite", SPRITES), integer("frame")],
      run(context, x, y, sprite, frame) {
        const bar = spriteBar(context, sprite, x, y, frame);
        if (!bar) return;
        context.world.land.placeBar(bar, CELL.air, { look: sprite });
        context.world.gears.wakeAround(x, y, bar.length);
      },
    }),
    declare({
      name: "Explode",
      help: "Digs a crater, and hurts and throws what is near. `EXPL` flags leave parts of that out.",
      params: [integer("x"), integer("y"), integer("radius"), optional(integer("flags"), EXPLOSION_FLAG.EXPLAutoSound)],
      returns: "boolean",
      run({ world }, x, y, radius, flags) {
        explode(world, x, y, radius, flags);
        return true;
      },
    }),
    declare({
      name: "TestRectForObstacle",
      help: "Whether a rectangle holds land or, unless `landOnly`, a gear that stands in the way.",
      params: [integer("x1"), integer("y1"), integer("x2"), integer("y2"), boolean("landOnly")],
      returns: "boolean",
      run({ world: { land, gears } }, x1, y1, x2, y2, landOnly) {
        const box = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)] as const;
        return land.firstIn(...box) !== CELL.air || (!landOnly && !!gears.grid.find(...box, undefined, blocks));
      },
    }),
    declare({
      name: "MapHasBorder",
      help: "Whether the map is walled in.",
      params: [],
      returns: "boolean",
      run: ({ world }) => world.land.hasBorder,
    }),
  ],
};
