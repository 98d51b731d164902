import { Random } from "../../../src/base/random.ts";
import { start } from "../../support/missions.js";

// biome-ignore format: a list of words
const VALUES = [
  "nil", "true", "0", "1", "2", "-1", "7", "0.5", "1e9", "-1e9", "2^53", "0/0", "math.huge", "hero", "hero", "hero",
  "''", "'Left'", "'__proto__'", "'constructor'", "'\\255%s'", "{}", "{ 1, 2 }", "{ x = 0/0 }", "{ x = 5, alpha = 0 }", "'star'", "{ { func = 1 } }", "cycle", "print",
  "function() end", "coroutine.create(function() end)", "newproxy()",
];
const SETUP = `HedgewarsScriptLoad("/Scripts/Direct.lua") HedgewarsScriptLoad("/Scripts/Tracker.lua")
  cycle = {} cycle[1], cycle.x = cycle, cycle`;

/** Calls each global function with seeded odd arguments, at once or as a step, and plays on. Gives each exception that is not a `Fault`. */
export function callOddly(seed, callsOfEach) {
  const random = new Random(seed);
  const pick = () => VALUES[random.below(VALUES.length)];
  const session = start(SETUP, { seekable: true, limits: { callInstructions: 200_000 } });
  const names = session.context.vm.globals
    .entries()
    .flatMap(([name, value]) => (value?.kind === "function" ? name : []));
  const escaped = [];
  for (const name of names) {
    for (let count = 0; count < callsOfEach; count++) {
      const args = [random.below(2) ? "hero" : pick(), ...Array.from({ length: random.below(8) }, pick)].join(", ");
      const call = count % 2 ? `${name}(${args})` : `AddAnim({ { func = ${name}, args = { ${args} } } })`;
      try {
        session.evaluate(call);
        session.runTo(session.tick + 20);
        session.snapshot();
      } catch (error) {
        if (error.name !== "Fault") escaped.push(`${call}: ${error}`);
      }
      session.seek(0);
    }
  }
  return { functions: names.length, escaped };
}
