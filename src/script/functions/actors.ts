import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { actor, boolean, integer } from "../params.ts";

const declare = declarer<StageContext>();

/** Lua counts speed in millionths of a pixel a millisecond. */
export const SPEED_SCALE = 1_000_000;

export const ACTORS: Topic<StageContext> = {
  title: "Place and motion",
  functions: [
    declare({
      name: "GetX",
      help: "The x of a gear's centre, or nil if it is gone or hidden.",
      params: [actor()],
      returns: "integer?",
      run: (_, gear) => Math.trunc(gear.x),
    }),
    declare({
      name: "GetY",
      help: "The y of a gear's centre, or nil if it is gone or hidden.",
      params: [actor()],
      returns: "integer?",
      run: (_, gear) => Math.trunc(gear.y),
    }),
    declare({
      name: "GetGearPosition",
      help: "Where a gear's centre is.",
      params: [actor()],
      returns: "integer? x, integer? y",
      run: (_, gear) => [Math.trunc(gear.x), Math.trunc(gear.y)],
    }),
    declare({
      name: "SetGearPosition",
      help: "Puts a gear at a place. The hog in control hangs there until it moves; any other gear falls.",
      params: [actor(), integer("x"), integer("y")],
      run: (_, gear, x, y) => gear.moveTo(x, y),
    }),
    declare({
      name: "GetGearVelocity",
      help: "A gear's speed, in millionths of a pixel a millisecond.",
      params: [actor()],
      returns: "integer? dx, integer? dy",
      // A hog that stands facing left has a dx of -1, which is how scripts tell the way that it faces.
      run: (_, gear) => [
        Math.trunc(gear.dx * SPEED_SCALE) || (gear.facingLeft ? -1 : 0),
        Math.trunc(gear.dy * SPEED_SCALE) || 0,
      ],
    }),
    declare({
      name: "SetGearVelocity",
      help: "Sets a gear moving, in millionths of a pixel a millisecond.",
      params: [actor(), integer("dx"), integer("dy")],
      run: (_, gear, dx, dy) => gear.setVelocity(dx / SPEED_SCALE, dy / SPEED_SCALE),
    }),
    declare({
      name: "HogTurnLeft",
      help: "Turns a hog to the left, or with false to the right.",
      params: [actor(), boolean("left")],
      run: (_, gear, left) => gear.face(left),
    }),
    declare({
      name: "GetGearMessage",
      help: "The controls that a gear is obeying, as `gm` flags.",
      params: [actor()],
      returns: "integer?",
      run: (_, gear) => gear.message,
    }),
    declare({
      name: "SetGearMessage",
      help: "Makes a gear obey controls: `gmLeft` walks the current hog left.",
      params: [actor(), integer("message")],
      run(_, gear, message) {
        gear.message = message >>> 0;
      },
    }),
    declare({
      name: "GetState",
      help: "A gear's `gst` flags.",
      params: [actor()],
      returns: "integer?",
      run: (_, gear) => gear.state,
    }),
    declare({
      name: "SetState",
      help: "Replaces a gear's `gst` flags.",
      params: [actor(), integer("state")],
      run(_, gear, state) {
        gear.state = state >>> 0;
      },
    }),
    declare({
      name: "SwitchHog",
      help: "Passes control to a hog.",
      params: [actor()],
      run: ({ stage }, gear) => stage.giveControl(gear),
    }),
    declare({
      name: "GetInputMask",
      help: "The controls that the player may use, as `gm` flags.",
      params: [],
      returns: "integer",
      run: ({ stage }) => stage.inputMask,
    }),
    declare({
      name: "SetInputMask",
      help: "Allows the player only these controls. With Animate, use `AnimSetInputMask`.",
      params: [integer("mask")],
      run({ stage }, mask) {
        stage.inputMask = mask >>> 0;
      },
    }),
  ],
};
