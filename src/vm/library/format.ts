import { Fault } from "../../base/fault.ts";
import { exponential, fixed, general, isNegative, nonFinite } from "../dialect/numbers.ts";
import { bytesOf, textOf } from "../text.ts";
import type { LuaValue } from "../values.ts";
import { numberAt, textAt } from "./arguments.ts";

const DIRECTIVE = /%([-+ #0]*)(\d{0,2})(?:\.(\d{0,2}))?(.?)/gs;
const QUOTED: Record<string, string> = { "\0": "\\000", "\r": "\\r" };
const FLOATS = { e: exponential, f: fixed, g: general };
const RADIX = { o: 8, u: 10, x: 16 };

/** `string.format` as in 5.1, where `%d` takes any number. */
export function format(args: LuaValue[]): string {
  let index = 0;
  return textAt("format", args, 0).replace(
    DIRECTIVE,
    (_, flags: string, width: string, digits?: string, letter = "") => {
      if (letter === "%") return "%";
      index++;
      const precision = digits === undefined ? undefined : Number(digits);
      const { prefix = "", body, isNumber } = convert(letter, flags, precision, args, index);
      const room = Math.max(0, Number(width) - prefix.length - (width ? bytesOf(body).length : 0));
      if (flags.includes("-")) return prefix + body + " ".repeat(room);
      return flags.includes("0") && isNumber ? prefix + "0".repeat(room) + body : " ".repeat(room) + prefix + body;
    },
  );
}

function convert(letter: string, flags: string, precision: number | undefined, args: LuaValue[], index: number) {
  if (letter === "s") {
    const text = textAt("format", args, index);
    return { body: precision === undefined ? text : textOf(bytesOf(text).subarray(0, precision)) };
  }
  if (letter === "q") {
    return {
      body: `"${textAt("format", args, index).replace(/["\\\n\r\0]/g, (mark) => QUOTED[mark] ?? `\\${mark}`)}"`,
    };
  }
  if (!/^[cdiouxXeEfgG]$/.test(letter)) throw new Fault(`invalid option '%${letter}' to 'format'`);

  const number = numberAt("format", args, index);
  if (letter === "c") return { body: textOf(Uint8Array.of(number)) };
  const { prefix, body } = convertNumber(letter.toLowerCase(), flags, precision, number);
  const cased = (text: string) => (letter < "a" ? text.toUpperCase() : text);
  return { prefix: cased(prefix), body: cased(body), isNumber: Number.isFinite(number) };
}

function convertNumber(letter: string, flags: string, precision: number | undefined, number: number) {
  const sign = (negative: boolean) => (negative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? ""));
  if (!Number.isFinite(number)) return { prefix: sign(number < 0), body: nonFinite(number) };
  if (letter in FLOATS) {
    return {
      prefix: sign(isNegative(number)),
      body: FLOATS[letter as keyof typeof FLOATS](Math.abs(number), precision ?? 6),
    };
  }
  const whole = BigInt(Math.trunc(number));
  const padded = (digits: string) => digits.padStart(precision ?? 0, "0");
  if (!(letter in RADIX)) return { prefix: sign(whole < 0), body: padded(String(whole < 0 ? -whole : whole)) };
  const body = padded(BigInt.asUintN(64, whole).toString(RADIX[letter as keyof typeof RADIX]));
  return { prefix: flags.includes("#") && letter === "x" && whole ? "0x" : "", body };
}
