import { expect, test } from "vitest";
import { parseJson } from "../../../src/importers/json.ts";

test.each([
  ["", 1, "the file ends where a value should be"],
  ['{"a": [1,\n2\n\n', 2, 'the file ends where "," or "]" should be'],
  ['{"a": 1\n"b": 2}', 2, 'expected "," or "}", but found "b"'],
  ["[1,\n]", 1, 'remove the comma before "]"'],
  ["{\na: 1}", 2, 'expected a key in double quotes, but found "a"'],
  ['{"a" = 1}', 1, 'expected ":", but found "="'],
  ['{"a":\nTrue}', 2, 'expected a value, but found "True"'],
  ["[007]", 1, "a number cannot start with an extra 0"],
  ["{}\n{}", 2, 'expected the end of the file, but found "{"'],
  ["[\n// none\n]", 2, "it cannot hold comments"],
  ['["a,\n"b"]', 1, "a string has no closing quote"],
  ['["art\\sheet"]', 1, "a string holds a tab or a lone backslash; write \\t or \\\\"],
  ["[".repeat(66), 1, "it is nested more than 64 deep"],
])("%j is refused with its line and cause", (text, line, cause) => {
  expect(() => parseJson(text, "a.json")).toThrow(`a.json:${line}: this is not valid JSON: ${cause}`);
});

test("a no-break space separates tokens, and stays as it is in a string", () => {
  expect(parseJson('[\u00a0"\\"\u00a0",\u00a01]', "a.json").value).toEqual(['"\u00a0', 1]);
});

test("each member has its line, and a key may be any word", () => {
  const { value, lines } = parseJson('{\n"__proto__":\n[1,\n2]}', "a.json");
  const [list] = Object.values(value);
  expect([...lines.get(value), ...lines.get(list)]).toEqual([
    ["__proto__", 2],
    [0, 3],
    [1, 4],
  ]);
});
