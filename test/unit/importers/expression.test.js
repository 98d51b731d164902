import { expect, test } from "vitest";
import { parseExpression } from "../../../src/importers/expression.ts";

test.each([
  ["1 + 2 * v - 4 / 2", 5],
  ["10 - v - 2", 5],
  ["-v ^ 2", -9],
  ["2 ^ v ^ 2", 512],
  ["2 ^ -1 + .5e1", 5.5],
  ["2v + 3(v + 1)", 18],
  ["-7 % v", 2],
  ["max(1, v, 2) + abs(-1) + floor(1.9)", 5],
  ["sin(v) + cos(pi / v) + tan(1)", Math.sin(3) + 0.5 + Math.tan(1)],
  ["log(v) + exp(-v) + v ^ 1.5", Math.log(3) + Math.exp(-3) + 3 ** 1.5],
])("%s", (text, value) => {
  expect(parseExpression(text)(3)).toBeCloseTo(value, 10);
});

test.each([
  ["", "it ends where a number, a name or a bracket should be"],
  ["(v", 'it ends where ")" should be'],
  ["v; 1", 'expected an operator, but found ";"'],
  ["sqr(v)", 'did you mean "sqrt"?'],
  ["pow(v)", "pow takes two numbers"],
  ["constructor(1)", 'there is no function or value called "constructor"'],
  ["(".repeat(501), "it is longer than 500 characters"],
])("what is not arithmetic says why: %#", (text, reason) => {
  expect(() => parseExpression(text)).toThrow(reason);
});
