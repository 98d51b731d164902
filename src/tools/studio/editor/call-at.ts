/** The function whose arguments the cursor is among, and which of them it is on, from 0. */
export interface Call {
  name: string;
  argument: number;
  /** That argument is a table, and one of its keys comes next. */
  atKey: boolean;
}

const TOKEN =
  /--\[\[[\s\S]*?(?:\]\]|$)|--.*|\[\[[\s\S]*?(?:\]\]|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\w.]+|\S/g;

/**
 * The calls that are still open at the end of `text`, innermost first.
 * In a step, `{func = AnimSay, args = {...}}` counts as a call of `AnimSay`.
 */
export function openCalls(text: string): Call[] {
  const open: { name?: string; argument: number; stepFunction?: string }[] = [];
  let [beforeLast, last] = ["", ""];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith("--")) continue;
    const inner = open.at(-1);
    const key = last === "=" ? beforeLast : undefined;
    if (token === "(") open.push({ name: last, argument: 0 });
    else if (token === "{") open.push({ name: key === "args" ? inner?.stepFunction : undefined, argument: 0 });
    else if (token === ")" || token === "}") open.pop();
    else if (inner && token === ",") inner.argument++;
    else if (inner && key === "func") inner.stepFunction = token;
    [beforeLast, last] = [last, token];
  }
  const keyComes = open.at(-1)?.name === undefined && (last === "{" || last === ",");
  return open
    .flatMap(({ name, argument }, depth) =>
      name ? { name, argument, atKey: keyComes && depth === open.length - 2 } : [],
    )
    .reverse();
}
