// What a prompt says and how it is answered, for every place that shows one.
import { CONTROL_NAMES, type Device } from "../core/control-names.ts";
import { CONTROLS, type Control, type Input } from "../core/input.ts";
import type { Prompt } from "../core/timeline/direction.ts";
import type { Entrance } from "./controls/press-guard.ts";

export interface Answer {
  /** The name of its button. */
  label: string;
  /** The key that gives it, as the player is told. For an option, that is its number. */
  key: string;
  /** For a timed button press. */
  control?: Control;
  inputs: Input[];
}

export function textOf(prompt: Prompt): string {
  if (prompt.kind === "dismiss") return "";
  return prompt.kind === "choice" ? prompt.question : prompt.text;
}

export function answersOf(prompt: Prompt, device: Device = "keys"): Answer[] {
  switch (prompt.kind) {
    case "choice":
      return prompt.options.map((label, index) => {
        const option = index + 1;
        return { label, key: String(option), inputs: [{ kind: "choose", option }] };
      });
    case "button":
      return CONTROLS.filter((control) => prompt.controls.includes(control)).map((control) => {
        const inputs = (["press", "release"] as const).map((kind) => ({ kind, control }));
        return { label: CONTROL_NAMES[control][device], key: CONTROL_NAMES[control].keys, control, inputs };
      });
    case "dismiss":
      return [{ label: "Continue", key: CONTROL_NAMES.longJump.keys, inputs: [{ kind: "advance" }] }];
  }
}

/** The option that a number key picks. With Ctrl, Alt or Meta, the key is the browser's. */
export function optionOfKey(prompt: Prompt | undefined, event: KeyboardEvent): Answer | undefined {
  if (prompt?.kind !== "choice" || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  return answersOf(prompt).find(({ key }) => key === event.key);
}

/** The prompt, if it has buttons of its own. A line that waits to be dismissed is answered as any line is. */
export const askedBy = (prompt?: Prompt) => (prompt?.kind === "dismiss" ? undefined : prompt);

/** A timed press is there to be reacted to at once. */
export const entranceOf = ({ kind }: Prompt): Entrance => (kind === "choice" ? "sudden" : "expected");

/** Nothing if the prompt waits for ever. `share` goes from 1 to 0. */
export function timeLeft({ since, until }: Prompt, now: number): { ms: number; share: number } | undefined {
  return until === undefined ? undefined : { ms: until - now, share: (until - now) / (until - since) };
}

/** Snapshots hold copies of a prompt, so two are the same prompt if they are equal. */
export const isSamePrompt = (one?: Prompt, other?: Prompt) => JSON.stringify(one) === JSON.stringify(other);
