import { Fault } from "../base/fault.ts";

export interface Json {
  value: unknown;
  /** For each object and list in `value`, the line of each of its members. */
  lines: WeakMap<object, Map<PropertyKey, number>>;
}

const DEEPEST = 64;
const SPACE = /\s*/y;
const WORD = /[^\s{}[\],:"]+|./suy;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const LONGEST_QUOTE = 40;

/** Part of a user's text, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** `JSON.parse` keeps no lines, and each browser words its errors differently. A null member counts as left out. */
export function parseJson(text: string, file: string): Json {
  const lines: Json["lines"] = new WeakMap();
  let at = 0;
  let line = 1;
  let token = "";
  let lineBefore = 1;

  function fail(reason: string, where = line): never {
    throw new Fault(`this is not valid JSON: ${reason}`, { file, line: where });
  }

  function expected(what: string): never {
    if (token === "") fail(`the file ends where ${what} should be`, lineBefore);
    if (/^\/[/*]/.test(token)) fail("it cannot hold comments");
    fail(`expected ${what}, but found ${quote(token.replace(/^"|"$/g, ""))}`);
  }

  function match(pattern: RegExp): string {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0] ?? "";
  }

  function quoted(): string {
    let end = at + 1;
    while (end < text.length && text[end] !== '"' && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
    return text[end] === '"' ? text.slice(at, end + 1) : fail("a string has no closing quote");
  }

  function advance(): void {
    const space = match(SPACE);
    lineBefore = line;
    for (const letter of space) if (letter === "\n") line++;
    at += space.length;
    token = text[at] === '"' ? quoted() : match(WORD);
    at += token.length;
  }

  function skip(mark: string): boolean {
    if (token !== mark) return false;
    advance();
    return true;
  }

  function scalar(): unknown {
    if (!token.startsWith('"') && !LITERAL.test(token)) expected("a value");
    let parsed: unknown;
    try {
      parsed = JSON.parse(token);
    } catch {
      fail("a string holds a tab or a lone backslash; write \\t or \\\\");
    }
    advance();
    return parsed;
  }

  function members<Holder extends object>(holder: Holder, close: string, readOne: () => PropertyKey): Holder {
    const places = new Map<PropertyKey, number>();
    lines.set(holder, places);
    while (!skip(close)) {
      if (places.size > 0 && !skip(",")) expected(`"," or "${close}"`);
      if (token === close) fail(`remove the comma before "${close}"`, lineBefore);
      const start = line;
      places.set(readOne(), start);
    }
    return holder;
  }

  function value(depth: number): unknown {
    if (depth > DEEPEST) fail(`it is nested more than ${DEEPEST} deep`);
    if (skip("[")) {
      const list: unknown[] = [];
      return members(list, "]", () => list.push(value(depth + 1)) - 1);
    }
    if (!skip("{")) return scalar();
    const object: Record<string, unknown> = Object.create(null);
    return members(object, "}", () => {
      const key = token.startsWith('"') ? String(scalar()) : expected("a key in double quotes");
      if (!skip(":")) expected('":"');
      const member = value(depth + 1);
      if (member !== null) object[key] = member;
      return key;
    });
  }

  advance();
  const whole = value(0);
  if (token !== "") expected("the end of the file");
  return { value: whole, lines };
}
