// The sequences that change a subject's colours, or scroll its texture.
import { mixColors } from "../../core/timeline/math.ts";
import type { Property } from "../../core/timeline/properties.ts";
import { type Action, actionsOf, timingOf } from "./actions.ts";
import { rgb, spectrum, WHITE } from "./colors.ts";
import type { Compiler } from "./compiler.ts";
import type { Values } from "./schedule.ts";
import type { Entry, SequenceName, Timed } from "./schema.ts";
import { LARGEST } from "./values.ts";

type Filtering = Action<Timed & { remove?: boolean }>;

/** How a filter looks while it is on. `atOnce` is not tweened, and does not need to be taken off. */
interface Setting {
  values: Values;
  atOnce?: Values;
  off?: boolean;
}

/** How far a blended colour tints, and how much of a channel above 1 is added as light. */
const BLENDING = { tint: 0.7, glow: 0.3 };
const LEAST_GAMMA = 0.01;

const disables = (numbers: number[]) => numbers.includes(-1);

const channelsOf = ({ value, r = 1, g = 1, b = 1 }: Entry<"tint_sequence">) => value ?? [r, g, b];

const flame = (on: boolean): Setting => ({ values: { flame: 1 }, off: !on });

function levels([levelsMin = 0, levelsMax = 1, gamma = 1]: number[]): Setting {
  const off = disables([levelsMin, levelsMax, gamma]);
  return { values: { levelsMin, levelsMax, gamma: Math.max(LEAST_GAMMA, gamma) }, off };
}

function colorBlend(channels: number[]): Setting {
  const tint = mixColors(WHITE, rgb(...channels), BLENDING.tint);
  const glow = rgb(...channels.map((channel) => (channel - 1) * BLENDING.glow));
  return { values: { tint, glow }, off: disables(channels) };
}

export function addFilters(compiler: Compiler): void {
  function each<Name extends SequenceName>(
    name: Name,
    settingOf: (action: Action<Entry<Name>>) => Setting | undefined,
  ) {
    for (const action of actionsOf(compiler, name)) {
      const setting = settingOf(action);
      if (setting) apply(compiler, action as Filtering, setting);
    }
  }

  each("blend_mode_sequence", ({ entry }) => ({ values: { blend: entry.mode } }));
  each("alpha_gray_filter_sequence", () => ({ values: { blend: "screen" } }));
  each("flame_filter_sequence", () => flame(true));
  each("color_blend_filter_sequence", ({ entry }) => colorBlend(channelsOf(entry)));
  each("levels_filter_sequence", ({ entry }) => levels([entry.min_input ?? 0, entry.max_input ?? 1, entry.gamma ?? 1]));
  each("custom_filter_sequence", (action) => customFilter(compiler, action));
  each("misc_sequence", (action) => miscSetting(compiler, action));
  each("tint_sequence", ({ entry }) => {
    const channels = channelsOf(entry);
    return { values: { tone: 1 }, atOnce: { toneColor: rgb(...channels) }, off: disables(channels) };
  });
  each("colorize_sequence", ({ entry }) => {
    const [share, colorize] = [entry.value ?? entry.color ?? 0, entry.colorize_intensity ?? entry.intensity ?? 1];
    return { values: { colorize }, atOnce: { colorizeColor: spectrum(share) }, off: disables([share, colorize]) };
  });
  each("texture_displacement_sequence", ({ entry: { shift, repeat_texture: scrollWraps = true, remove }, pick }) => {
    const [x, y] = remove ? [0, 0] : [pick(shift?.x, "shift", "x"), pick(shift?.y, "shift", "y")];
    const values = { ...(x !== undefined && { scrollX: x }), ...(y !== undefined && { scrollY: y }) };
    return { values, atOnce: { scrollWraps } };
  });
}

function apply({ schedule }: Compiler, action: Filtering, { values, atOnce, off }: Setting): void {
  const { entry, subject, since } = action;
  if (off || entry.remove) {
    const original = (Object.keys(values) as Property[]).map((name) => [name, schedule.originalOf(subject.id, name)]);
    schedule.change(subject.id, Object.fromEntries(original), timingOf(action));
    return;
  }
  if (atOnce) schedule.set(subject.id, atOnce, since);
  schedule.change(subject.id, values, timingOf(action));
}

function customFilter({ source }: Compiler, { entry, path }: Action<Entry<"custom_filter_sequence">>) {
  const { filter, value, remove } = entry;
  const wrong = (wanted: string) => source.fail([...path, "value"], `should be ${wanted} for the filter ${filter}`);
  const isNumber = (item: unknown) => typeof item === "number" && Math.abs(item) <= LARGEST;
  const three = (): number[] => {
    if (remove || value === -1) return [-1, -1, -1];
    if (Array.isArray(value) && value.length === 3 && value.every(isNumber)) return value;
    return wrong("a list of three numbers");
  };

  if (filter === "flame") return flame(!remove && (typeof value === "boolean" ? value : wrong("true or false")));
  if (filter === "levels") return levels(three());
  if (filter === "color_blend") return colorBlend(three());
  const known = ["flame", "levels", "color_blend"];
  source.warnUnknown([...path, "filter"], filter, "an unknown filter, and is ignored", known);
  return undefined;
}

function miscSetting({ source }: Compiler, { entry: { type, value }, path, subject }: Action<Entry<"misc_sequence">>) {
  if (type !== "trail_toggle") {
    source.warnUnknown([...path, "type"], type, "an unknown type, and is ignored", ["trail_toggle"]);
    return undefined;
  }
  if (typeof value !== "boolean") source.fail([...path, "value"], "should be true or false for trail_toggle");
  return subject.sprite && { values: { trail: value ? subject.sprite.trail : 0 } };
}
