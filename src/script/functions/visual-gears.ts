import { EFFECT_TYPES, type EffectType } from "../../core/constants/names.ts";
import type { Effect } from "../../core/state.ts";
import type { Story } from "../../core/story.ts";
import { defined } from "../../core/timeline/defined.ts";
import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { boolean, constant, handle, integer, number, optional } from "../params.ts";

const declare = declarer<StageContext>();

const UNTIL_DELETED = 2 ** 31;
const USUAL_MS = 800;
const LIFETIME_MS: Partial<Record<EffectType, number>> = {
  vgtCircle: UNTIL_DELETED,
  vgtCloud: UNTIL_DELETED,
  vgtFlake: UNTIL_DELETED,
  vgtAmmo: 1_500,
  vgtHealthTag: 1_500,
  vgtSmallDamageTag: 1_100,
  vgtNote: 2_000,
  vgtFeather: 2_000,
  vgtExplosion: 600,
};

/** Scripts may set these and read them back, but they are not drawn. */
const UNDRAWN = { angle: 0, frame: 0, frameTicks: 0, state: 0, timer: 0 };

const visualGear = handle("visualGear", "VisualGear", (id, { story }: StageContext) =>
  story.state.effects.findLast((effect) => effect.id === id && effect.until > story.tick),
);

function setUndrawn({ undrawnValues }: Story, effect: Effect, values: Partial<typeof UNDRAWN>): void {
  undrawnValues.set(effect, { ...undrawnValues.get(effect), ...defined(values) });
  const { state } = values;
  if (state === undefined) return;
  if (effect.kind === "vgtCircle") effect.radius = state;
  if (effect.kind === "vgtHealthTag" || effect.kind === "vgtSmallDamageTag") effect.amount = state;
}

export const VISUAL_GEARS: Topic<StageContext> = {
  title: "Visual gears",
  functions: [
    declare({
      name: "AddVisualGear",
      help: "Adds an effect such as `vgtSmoke`, which touches nothing. `state` is a circle's radius or a tag's number.",
      params: [
        integer("x"),
        integer("y"),
        constant("kind", EFFECT_TYPES),
        optional(integer("state"), 0),
        optional(boolean("critical")),
        optional(integer("layer")),
      ],
      returns: "VisualGear?",
      run({ story }, x, y, kind, state) {
        const effect = story.addEffect(kind, x, y, LIFETIME_MS[kind] ?? USUAL_MS);
        setUndrawn(story, effect, { state });
        return effect.id;
      },
    }),
    declare({
      name: "DeleteVisualGear",
      help: "Removes a visual gear.",
      params: [visualGear],
      returns: "boolean?",
      run({ story }, effect) {
        story.endIn(effect, 0);
        return true;
      },
    }),
    declare({
      name: "GetVisualGearType",
      help: "A visual gear's `vgt` kind, or nil if it is gone.",
      params: [visualGear],
      returns: "integer?",
      run: (_, effect) => (EFFECT_TYPES as readonly string[]).indexOf(effect.kind),
    }),
    declare({
      name: "GetVisualGearValues",
      help: "All the values of a visual gear, in the order in which `SetVisualGearValues` takes them.",
      params: [visualGear],
      returns:
        "number? x, number? y, number? dx, number? dy, number? angle, integer? frame, integer? frameTicks, integer? state, integer? timer, integer? tint",
      run({ story }, effect) {
        const { angle, frame, frameTicks, state, timer } = { ...UNDRAWN, ...story.undrawnValues.get(effect) };
        const { x, y, dx, dy, tint = 0xffffffff } = effect;
        return [x, y, dx, dy, angle, frame, frameTicks, state, timer, tint];
      },
    }),
    declare({
      name: "SetVisualGearValues",
      help: "Changes a visual gear. A nil leaves that value as it is.",
      partial: "`angle`, `frame`, `frameTicks` and `timer` are kept but not drawn",
      params: [
        visualGear,
        optional(number("x")),
        optional(number("y")),
        optional(number("dx")),
        optional(number("dy")),
        optional(number("angle")),
        optional(integer("frame")),
        optional(integer("frameTicks")),
        optional(integer("state")),
        optional(integer("timer")),
        optional(integer("tint")),
      ],
      run({ story }, effect, x, y, dx, dy, angle, frame, frameTicks, state, timer, tint) {
        // A circle's dx and dy are the range of its pulse, not a speed.
        const speed = effect.kind === "vgtCircle" ? {} : { dx, dy };
        Object.assign(effect, defined({ x, y, ...speed, tint: tint === undefined ? undefined : tint >>> 0 }));
        setUndrawn(story, effect, { angle, frame, frameTicks, state, timer });
      },
    }),
  ],
};
