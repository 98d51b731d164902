import { amount, text } from "../../base/schemas.ts";
import { CONTROLS } from "../../core/input.ts";
import { questionKey } from "../../core/questions.ts";
import type { Prompt } from "../../core/timeline/direction.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { DirectEngine } from "./engine.ts";
import type { Natives } from "./natives.ts";
import { list, oneOf, read } from "./read.ts";

/** What shows while a scene waits for the player. The answers go to `Direct/ask.lua`. */
export function promptNatives({ timeline, context }: DirectEngine): Natives {
  const { story, place, earlierAnswers } = context;
  const lasting = (ms: LuaValue): Pick<Prompt, "since" | "until"> =>
    ms === undefined ? { since: story.tick } : { since: story.tick, until: story.tick + read(amount, ms, "the time") };
  return {
    askChoice(question, labels, preset, ms) {
      const options = read(list(text), labels, "the answers");
      timeline.prompt = { kind: "choice", question: String(question), options, preset: Number(preset), ...lasting(ms) };
      const asked = { kind: "prompt" as const, text: String(question), options, controls: [], place: place() };
      story.record(asked);
      const key = questionKey(asked);
      const earlier = earlierAnswers.get(key);
      earlierAnswers.delete(key);
      return earlier;
    },
    askButton(words, buttons, ms) {
      const controls = read(list(oneOf("control", CONTROLS)), buttons, "controls");
      timeline.prompt = { kind: "button", text: String(words ?? ""), controls, ...lasting(ms) };
      story.record({ kind: "prompt", text: String(words ?? ""), options: [], controls, place: place() });
    },
    askDismiss(actor) {
      timeline.prompt = { kind: "dismiss", since: story.tick };
      for (const bubble of story.state.bubbles) if (bubble.actor === actor) bubble.until = Number.MAX_SAFE_INTEGER;
    },
    endPrompt(chosen) {
      const { prompt } = timeline;
      timeline.prompt = undefined;
      for (const bubble of story.state.bubbles) if (bubble.until === Number.MAX_SAFE_INTEGER) story.endIn(bubble, 0);
      if (prompt?.kind !== "choice" || chosen === undefined) return;
      story.record({ kind: "choice", question: prompt.question, answer: prompt.options[Number(chosen) - 1] ?? "" });
    },
  };
}
