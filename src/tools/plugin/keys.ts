import { CONTROL_KEYS, CONTROLS, type Input, KEY_LABELS } from "../../core/input.ts";
import type { Prompt } from "../../core/timeline/direction.ts";

/** The first way to answer a timed button press. */
export function pressOf(controls: readonly string[]): { key: string; input: Input } | undefined {
  const control = CONTROLS.find((name) => controls.includes(name));
  return control && { key: KEY_LABELS[control], input: { kind: "press", control } };
}

/** What a key means to a scene. One that is held down counts once. */
export function inputOfKey({ code, key, repeat }: KeyboardEvent, prompt: Prompt | undefined): Input | undefined {
  const control = CONTROL_KEYS[code];
  if (repeat) return undefined;
  if (code === "Escape") return { kind: "skip" };
  if (prompt?.kind === "choice") return prompt.options[Number(key) - 1] ? { kind: "choose", option: +key } : undefined;
  if (prompt?.kind === "button") return control && { kind: "press", control };
  return control === "attack" || control === "longJump" ? { kind: "advance" } : undefined;
}
