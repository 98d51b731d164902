import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { Fault } from "../base/fault.ts";
import { lineAt } from "../content/text.ts";
import { quote } from "./messages.ts";

export interface Json {
  value: unknown;
  /** For each object and list in `value`, the line of each of its members. */
  lines: WeakMap<object, Map<PropertyKey, number>>;
}

const DEEPEST = 64;
const VALUE = "a value";
const KEY = "a key in double quotes";

/** Strict JSON, with the lines that `JSON.parse` does not give. A null member counts as left out. */
export function parseJson(source: string, file: string): Json {
  const text = withPlainSpaces(source);
  const json: Json = { value: undefined, lines: new WeakMap() };
  const open: object[] = [];
  let member = { key: "", line: 0 };
  // Kept here because the parser's error for a stray word does not say what should have been there.
  let expected = VALUE;

  const inList = () => Array.isArray(open.at(-1));
  const afterValue = () => (open.length === 0 ? "the end of the file" : `"," or "${inList() ? "]" : "}"}"`);

  function fail(cause: string, offset: number): never {
    throw new Fault(`this is not valid JSON: ${cause}`, { file, line: lineAt(text, offset) });
  }

  function add(value: unknown, offset: number, valueLine: number): void {
    if (open.length > DEEPEST) fail(`it is nested more than ${DEEPEST} deep`, offset);
    const holder = open.at(-1);
    const { key, line } = Array.isArray(holder) ? { key: holder.length, line: valueLine } : member;
    if (holder) json.lines.get(holder)?.set(key, line + 1);
    else json.value = value;
    if (holder && (value !== null || inList())) Reflect.set(holder, key, value);
    expected = afterValue();
  }

  function begin(holder: object, offset: number, line: number): void {
    add(holder, offset, line);
    json.lines.set(holder, new Map());
    open.push(holder);
    expected = inList() ? VALUE : KEY;
  }

  function end(offset: number): void {
    // The parser also calls this where the file ends too soon, just before it reports that.
    if (offset === text.length) return;
    open.pop();
    expected = afterValue();
  }

  function explain(error: string, offset: number, token: string): never {
    if (error === "InvalidCommentToken") fail("it cannot hold comments", offset);
    if (error === "UnexpectedEndOfString") fail("a string has no closing quote", offset);
    if (/^Invalid(Unicode|EscapeCharacter|Character)$/.test(error)) {
      fail("a string holds a tab or a lone backslash; write \\t or \\\\", offset);
    }
    const before = text.slice(0, offset).trimEnd();
    if (token === "") fail(`the file ends where ${expected} should be`, before.length);
    const closes = token === (inList() ? "]" : "}");
    if (closes && before.endsWith(",")) fail(`remove the comma before "${token}"`, before.length);
    if (/^0\d/.test(text.slice(offset - 1))) fail("a number cannot start with an extra 0", offset);
    fail(`expected ${expected}, but found ${quote(token.replace(/^"|"$/g, ""))}`, offset);
  }

  const visitor: JSONVisitor = {
    onObjectBegin: (offset, _length, line) => begin(Object.create(null), offset, line),
    onArrayBegin: (offset, _length, line) => begin([], offset, line),
    onLiteralValue: (value, offset, _length, line) => add(value, offset, line),
    onObjectProperty(key, _offset, _length, line) {
      member = { key, line };
      expected = '":"';
    },
    onSeparator(mark) {
      expected = mark === ":" || inList() ? VALUE : KEY;
    },
    onObjectEnd: end,
    onArrayEnd: end,
    onError: (code, offset, length) => explain(printParseErrorCode(code), offset, text.slice(offset, offset + length)),
  };
  visit(text, visitor, { disallowComments: true });
  return json;
}

/** JSON that was copied from a web page may be indented with no-break spaces. Those in strings stay. */
function withPlainSpaces(text: string): string {
  let inString = false;
  return text.replace(/\\.|"|[^\S \n]/g, (found) => {
    if (found === '"') inString = !inString;
    return inString || found.trim() ? found : " ";
  });
}
