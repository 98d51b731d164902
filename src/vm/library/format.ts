import { exponential, fixed, general, generalWithZeros, isNegative, nonFinite } from "../dialect/numbers.ts";
import type { Native, State } from "../fengari.ts";
import { argumentCount, badArgument, byteStringAt, fail, giveByteString, integerAt, numberAt } from "./stack.ts";

const DIRECTIVE = /%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/gs;
const QUOTED: Record<string, string> = { "\0": "\\000", "\r": "\\r" };
const RADIX: Record<string, number> = { d: 10, i: 10, o: 8, u: 10, x: 16 };
/** From this length on, `%s` takes a string whole. A shorter one ends at a zero byte, as in C. */
const LONG_STRING = 100;

interface Directive {
  flags: string;
  precision: number | undefined;
  letter: string;
}

interface Converted {
  /** A sign or `0x`, which stands before any zeros that fill the width. */
  prefix?: string;
  body: string;
  takesZeros?: boolean;
}

const upToZero = (text: string) => text.split("\0", 1)[0] ?? "";

/** `string.format` as in 5.1, where `%d` takes any number. Its strings have one character for each byte. */
export const format: Native = (L) => {
  let position = 1;
  let size = 0;
  const text = byteStringAt(L, 1).replace(
    DIRECTIVE,
    (all, flags: string, width: string, digits?: string, letter = "") => {
      if (all === "%%") return "%";
      if (++position > argumentCount(L)) badArgument(L, position, "no value");
      if (flags.length > 5) fail(L, "invalid format (repeated flags)");
      if (width.length > 2 || (digits ?? "").length > 2) fail(L, "invalid format (width or precision too long)");
      const precision = digits === undefined ? undefined : Number(digits);
      const piece =
        letter === "q"
          ? quote(byteStringAt(L, position))
          : pad(convert(L, position, { flags, precision, letter }), flags, Number(width));
      size += piece.length;
      L.l_G.meter.allocate(L, size, piece.length);
      return letter === "c" ? upToZero(piece) : piece;
    },
  );
  return giveByteString(L, text);
};

function quote(text: string): string {
  return `"${text.replace(/["\\\n\r\0]/g, (mark) => QUOTED[mark] ?? `\\${mark}`)}"`;
}

function pad({ prefix = "", body, takesZeros }: Converted, flags: string, width: number): string {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (flags.includes("0") && takesZeros) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

function convert(L: State, position: number, directive: Directive): Converted {
  const { letter, precision } = directive;
  if (letter === "s") {
    const text = byteStringAt(L, position);
    return { body: precision === undefined && text.length >= LONG_STRING ? text : upToZero(text).slice(0, precision) };
  }
  if (letter === "c") return { body: String.fromCharCode(integerAt(L, position) & 0xff) };
  if (!/^[diouxXeEfgG]$/.test(letter)) fail(L, `invalid option '%${letter}' to 'format'`);

  const converted = convertNumber(numberAt(L, position), { ...directive, letter: letter.toLowerCase() });
  if (letter >= "a") return converted;
  return { ...converted, prefix: converted.prefix?.toUpperCase(), body: converted.body.toUpperCase() };
}

function convertNumber(number: number, directive: Directive): Converted {
  const { flags, letter } = directive;
  const sign = (negative: boolean) => (negative ? "-" : ["+", " "].find((flag) => flags.includes(flag)));
  if (!Number.isFinite(number)) return { prefix: sign(number < 0), body: nonFinite(number) };
  if (!(letter in RADIX)) {
    return { prefix: sign(isNegative(number)), body: floatDigits(Math.abs(number), directive), takesZeros: true };
  }

  const whole = BigInt(Math.trunc(number));
  const signed = letter === "d" || letter === "i";
  const size = signed ? (whole < 0 ? -whole : whole) : BigInt.asUintN(64, whole);
  const body = (size ? size.toString(RADIX[letter]) : "").padStart(directive.precision ?? 1, "0");
  const takesZeros = directive.precision === undefined;
  if (signed) return { prefix: sign(whole < 0), body, takesZeros };
  if (!flags.includes("#") || letter === "u") return { body, takesZeros };
  return letter === "o"
    ? { body: body.replace(/^0?/, "0"), takesZeros }
    : { prefix: size ? "0x" : "", body, takesZeros };
}

function floatDigits(size: number, { flags, precision = 6, letter }: Directive): string {
  const alternate = flags.includes("#");
  const write = letter === "e" ? exponential : letter === "f" ? fixed : alternate ? generalWithZeros : general;
  const text = write(size, precision);
  return alternate && !text.includes(".") ? text.replace(/e|$/, ".$&") : text;
}
