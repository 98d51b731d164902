import { Fault } from "../base/fault.ts";
import { DEFAULT_LIMITS, pastLimit } from "../base/limits.ts";
import { Random } from "../base/random.ts";
import type { WarningTopic } from "../core/state.ts";
import { Story } from "../core/story.ts";
import type { ScriptContext } from "../script/context.ts";
import { isLibrary } from "../script/library.ts";
import { PictureUses } from "../script/picture-uses.ts";
import { Scenes } from "../script/scenes.ts";
import { Scripts } from "../script/scripts.ts";
import { LuaVm } from "../vm/vm.ts";
import { MissionFiles } from "./mission-files.ts";
import type { RunOptions } from "./options.ts";

const RUNNER = "Scripts/Animate/runner.lua";

export function createContext(options: RunOptions, run: Pick<ScriptContext, "end" | "askHost">): ScriptContext {
  const { script, seed = 0, language = "en" } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const files = new MissionFiles(options.files, limits);
  files.mountPackOf(script);
  const story = new Story();
  const print = (text: string) => story.record({ kind: "print", text });
  const vm = new LuaVm({ limits, random: new Random(`math ${seed}`), print });
  const scripts = new Scripts(vm, files, limits);
  const scenes = new Scenes(vm, story, scripts);
  const variables = {
    campaign: new Map(Object.entries(options.variables?.campaign ?? {})),
    mission: new Map(Object.entries(options.variables?.mission ?? {})),
  };

  function place() {
    const callers = vm.callers();
    const authors = callers.findIndex(({ file }) => !isLibrary(file));
    // Below the runner there is only the tick that plays the scene.
    const inStep = authors < 0 || callers.slice(0, authors).some(({ file }) => file === RUNNER);
    return (inStep && scenes.runningStep?.place) || callers[authors];
  }

  vm.keptForScript.push(story.state, story.events, variables);
  vm.globals.set("LOCALE", language.replace("-", "_"));
  scripts.offer("warn", ([topic, message]) => void story.warn(topic as WarningTopic, String(message), place()));
  scripts.offer("fail", ([message]) => {
    throw new Fault(String(message), place());
  });
  scripts.offer("placeStep", ([step, like]) => void scenes.placeStep(step, like, place));
  scripts.offer("limitSteps", ([count]) => {
    if (Number(count) <= limits.queuedSteps) return undefined;
    throw new Fault(`${count} steps are queued, ${pastLimit(limits, "queuedSteps")}`, place());
  });
  scripts.offer("followVisualGear", ([id]) => {
    story.state.follow = { kind: "effect", id: Number(id) };
    return undefined;
  });

  const random = new Random(`script ${seed}`);
  const earlierAnswers = new Map(Object.entries(options.earlierAnswers ?? {}));
  return {
    vm,
    story,
    scenes,
    scripts,
    files,
    pictures: new PictureUses(),
    script,
    limits,
    seed,
    random,
    variables,
    earlierAnswers,
    place,
    ...run,
  };
}
