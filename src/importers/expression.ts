import { Fault } from "../base/fault.ts";
import { noSuch } from "../base/nearest.ts";
import { cosDegrees, sinDegrees } from "../base/trig.ts";
import { clamp, halve, power, wrap } from "../core/timeline/math.ts";
import { quote } from "./messages.ts";

/** A function of `v`. */
export type Formula = (v: number) => number;

export const DEGREES_PER_RADIAN = 180 / Math.PI;

const LONGEST = 500;
/** Two to this power is more than a number can hold. */
const MOST_DOUBLINGS = 1_100;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\S/giu;

// These are built on `math.ts`, so that every browser gets the same result.
function exp(x: number): number {
  const shrunk = halve(clamp(Math.abs(x) / Math.LN2, 0, MOST_DOUBLINGS));
  return x < 0 ? shrunk : 1 / shrunk;
}

function log(x: number): number {
  if (!(x > 0 && Number.isFinite(x))) return Number.NaN;
  if (x > 1.5) return log(x / 2) + Math.LN2;
  if (x < 0.75) return log(x * 2) - Math.LN2;
  const ratio = (x - 1) / (x + 1);
  let sum = 0;
  for (let n = 25; n > 0; n -= 2) sum = 1 / n + sum * ratio * ratio;
  return 2 * ratio * sum;
}

function pow(base: number, exponent: number): number {
  if (exponent < 0) return 1 / pow(base, -exponent);
  if (Number.isInteger(exponent) && exponent < MOST_DOUBLINGS) return power(base, exponent);
  return base === 0 ? 0 : exp(exponent * log(base));
}

const sin = (x: number) => sinDegrees(x * DEGREES_PER_RADIAN);
const cos = (x: number) => cosDegrees(x * DEGREES_PER_RADIAN);
const tan = (x: number) => sin(x) / cos(x);
const { sqrt, abs, sign, floor, ceil, round, min, max } = Math;

type Operation = (...values: number[]) => number;

const table = <Value>(entries: Record<string, Value>) => new Map(Object.entries(entries));
const FUNCTIONS = table<Operation>({ sqrt, abs, sign, floor, ceil, round, min, max, sin, cos, tan, exp, log, pow });
const VALUES = table<Formula>({ v: (v) => v, pi: () => Math.PI, PI: () => Math.PI, e: () => Math.E });
const multiply: Operation = (a, b) => a * b;
const SUMS = table<Operation>({ "+": (a, b) => a + b, "-": (a, b) => a - b });
const PRODUCTS = table<Operation>({ "*": multiply, "/": (a, b) => a / b, "%": wrap });

function apply(operation: Operation, ...operands: Formula[]): Formula {
  return (v) => operation(...operands.map((operand) => operand(v)));
}

/** Reads arithmetic such as `2 * v ^ 2 - abs(v)`. Nothing in the text is ever run as code. */
export function parseExpression(text: string): Formula {
  if (text.length > LONGEST) throw new Fault(`it is longer than ${LONGEST} characters`);
  const tokens: string[] = (text.match(TOKEN) ?? []).reverse();
  const next = () => tokens.at(-1) ?? "";
  const skip = (mark: string) => next() === mark && tokens.pop() !== undefined;

  function expected(what: string): never {
    throw new Fault(next() ? `expected ${what}, but found ${quote(next())}` : `it ends where ${what} should be`);
  }

  function chain(operators: Map<string, Operation>, operand: () => Formula): Formula {
    let left = operand();
    for (let operator = operators.get(next()); operator; operator = operators.get(next())) {
      tokens.pop();
      left = apply(operator, left, operand());
    }
    return left;
  }

  const sum = (): Formula => chain(SUMS, () => chain(PRODUCTS, signed));

  function signed(): Formula {
    if (skip("-")) return apply((value) => -value, signed());
    if (skip("+")) return signed();
    const base = atom();
    if (skip("^")) return apply(pow, base, signed());
    // As in `2v` and `3(v + 1)`.
    return /^[a-z(]/i.test(next()) ? apply(multiply, base, signed()) : base;
  }

  function closed<Inside>(inside: Inside): Inside {
    return skip(")") ? inside : expected('")"');
  }

  function atom(): Formula {
    if (skip("(")) return closed(sum());
    if (!/^(\.?\d|[a-z_])/i.test(next())) expected("a number, a name or a bracket");
    const word = tokens.pop() ?? "";
    const number = Number(word);
    return /^[.\d]/.test(word) ? () => number : (VALUES.get(word) ?? call(word));
  }

  function call(name: string): Formula {
    const operation = FUNCTIONS.get(name);
    if (!operation) throw new Fault(noSuch("function or value", name, [...VALUES.keys(), ...FUNCTIONS.keys()]));
    if (!skip("(")) expected(`"(" after ${name}`);
    const operands = [sum()];
    while (skip(",")) operands.push(sum());
    const takesAny = operation === min || operation === max;
    if (!takesAny && operands.length !== operation.length) {
      throw new Fault(`${name} takes ${operation.length === 1 ? "one number" : "two numbers"}`);
    }
    return closed(apply(operation, ...operands));
  }

  const formula = sum();
  return next() ? expected("an operator") : formula;
}
