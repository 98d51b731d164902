import type { Session } from "../../session/session.ts";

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

/** The statements of a test that plays a session's inputs again, and expects what the session has come to. */
export function recordStatements(script: string, session: Session): string[] {
  const end = session.snapshot();
  const { seed = 0, variables } = session.options;
  const start = filled(variables);
  const options = { seed, ...(start.length > 0 && { variables: Object.fromEntries(start) }), unattended: true };

  let now = 0;
  const runTo = (tick: number) => {
    const moves = tick > now;
    now = tick;
    return moves ? [`await mission.runTo(${tick});`] : [];
  };
  const played = session.inputs
    .filter(({ tick }) => tick < end.tick)
    .flatMap(({ tick, ...input }) => [...runTo(tick), `await mission.input(${literal(input)});`]);

  const said = session.events
    .filter((event) => event.kind === "line")
    .map(({ text, speaker }) => `await expect(mission).toHaveSaid(${literal(text)}, ${literal({ by: speaker })});`);
  const actors = session.stage.describeActors().filter(({ id, name }) => name && session.stage.actor(id));
  const placed = actors
    .filter((actor) => actors.every((other) => other === actor || other.name !== actor.name))
    .map(({ name, x, y }) => `${literal(name)}, ${literal({ x: Math.round(x), y: Math.round(y) })}`)
    .map((args) => `await expect(mission).toHaveGearAt(${args});`);

  return [
    `await mission.load(${literal(script)}, ${literal(options)});`,
    ...played,
    ...runTo(end.tick),
    "",
    ...[...new Set(said)].slice(-MOST_LINES),
    ...placed,
    `expect((await mission.snapshot()).variables).toEqual(${literal(end.variables)});`,
  ];
}

export function testSource(name: string, statements: readonly string[]): string {
  return [
    'import { expect, test } from "moonstage/testing";',
    "",
    `test(${literal(name)}, async ({ mission }) => {`,
    ...statements.map((line) => line && `  ${line}`),
    "});",
    "",
  ].join("\n");
}

/** Where a test of that name is kept. */
export function testPath(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["recorded"];
  return `test/${words.join("-").slice(0, 80)}.spec.js`;
}
