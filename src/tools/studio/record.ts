import type { MissionSnapshot } from "../../stages/index.ts";
import type { Run } from "./replay/run.ts";

/** More lines than this make a test that nobody reads. The last are kept, as they show where the story went. */
const MOST_LINES = 40;

/** JSON, with the spacing and bare keys that a person would write. */
function literal(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, held]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`;
    return `${name}: ${literal(held)}`;
  });
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

const filled = (scopes: object = {}) => Object.entries(scopes).filter(([, values]) => Object.keys(values).length > 0);

/** A scenario test that plays a run's inputs again, and expects what the run has come to. */
export function recordTest(name: string, script: string, run: Run, end: MissionSnapshot): string {
  const { seed = 0, variables } = run.take;
  const start = filled(variables);
  const options = { seed, ...(start.length > 0 && { variables: Object.fromEntries(start) }), unattended: true };

  let now = 0;
  const runTo = (tick: number) => {
    const moves = tick > now;
    now = tick;
    return moves ? [`await mission.runTo(${tick});`] : [];
  };
  const played = run.inputs
    .filter(({ tick }) => tick < end.tick)
    .flatMap(({ tick, ...input }) => [...runTo(tick), `await mission.input(${literal(input)});`]);

  const said = run.events
    .filter((event) => event.kind === "line")
    .map(({ text, speaker }) => `await expect(mission).toHaveSaid(${literal(text)}, ${literal({ by: speaker })});`);
  const names = end.stage.gears.map(({ hog }) => hog?.name);
  const placed = end.stage.gears
    .filter(({ hog }) => hog && names.indexOf(hog.name) === names.lastIndexOf(hog.name))
    .map(({ hog, x, y }) => `${literal(hog?.name)}, ${literal({ x: Math.round(x), y: Math.round(y) })}`)
    .map((args) => `await expect(mission).toHaveGearAt(${args});`);

  const body = [
    `await mission.load(${literal(script)}, ${literal(options)});`,
    ...played,
    ...runTo(end.tick),
    "",
    ...[...new Set(said)].slice(-MOST_LINES),
    ...placed,
    `expect((await mission.snapshot()).variables).toEqual(${literal(end.variables)});`,
  ];
  return [
    'import { expect, test } from "moonstage/testing";',
    "",
    `test(${literal(name)}, async ({ mission }) => {`,
    ...body.map((line) => line && `  ${line}`),
    "});",
    "",
  ].join("\n");
}

/** Where a test of that name is kept. */
export function testPath(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["recorded"];
  return `test/${words.join("-").slice(0, 80)}.spec.js`;
}
