// Numbers as C reads, writes and raises them.

const SPACE = "[ \\t-\\r]*";
const DECIMAL = /(?<decimal>(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/.source;
const HEXADECIMAL = /0x(?=\.?[\da-f])(?<whole>[\da-f]*)(?:\.(?<fraction>[\da-f]*))?(?:p(?<exponent>[+-]?\d+))?/.source;
const NAMED = /(?<infinity>inf(?:inity)?)|nan(?:\(\w*\))?/.source;
const NUMBER = new RegExp(`^${SPACE}(?<sign>[+-]?)(?:${DECIMAL}|${HEXADECIMAL}|${NAMED})${SPACE}(?:\0|$)`, "i");
const WHOLE_NUMBER = new RegExp(`^${SPACE}([+-]?)([\\da-z]+)${SPACE}(?:\0|$)`, "i");
const LARGEST_UNSIGNED = 2n ** 64n - 1n;

/** The number that a text spells, as `strtod` reads it. */
export function parseNumber(text: string): number | undefined {
  const parts = NUMBER.exec(text)?.groups;
  if (!parts) return undefined;
  const { decimal, whole, fraction = "", exponent = 0, infinity } = parts;
  const sign = parts.sign === "-" ? -1 : 1;
  if (decimal) return sign * Number(decimal);
  if (whole === undefined) return infinity ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return sign * timesPowerOfTwo(Number(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length);
}

/** The same in any base, as `strtoul` reads it: in 64 bits with no sign, so a negative number wraps round. */
export function parseWholeNumber(text: string, base: number): number | undefined {
  const [, sign, digits] = WHOLE_NUMBER.exec(text) ?? [];
  if (!digits) return undefined;
  let number = 0n;
  for (const letter of base === 16 ? digits.replace(/^0x(?=.)/i, "") : digits) {
    const digit = Number.parseInt(letter, base);
    if (Number.isNaN(digit)) return undefined;
    if (number <= LARGEST_UNSIGNED) number = number * BigInt(base) + BigInt(digit);
  }
  if (number > LARGEST_UNSIGNED) return Number(LARGEST_UNSIGNED);
  return Number(sign === "-" ? BigInt.asUintN(64, -number) : number);
}

/** `ldexp`. It takes three steps, since the power alone may be out of range where the product is not. */
export function timesPowerOfTwo(number: number, exponent: number): number {
  const total = Math.max(-2200, Math.min(2200, exponent));
  const third = Math.trunc(total / 3);
  return number * 2 ** third * 2 ** third * 2 ** (total - 2 * third);
}

/** `pow`, which gives 1 in some cases where JavaScript gives NaN. */
export function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY) ? 1 : base ** exponent;
}

export function nonFinite(number: number): string {
  return Number.isNaN(number) ? "nan" : "inf";
}

/** JavaScript rounds an exact half up, and C to the even digit. Gives C's digits in the one case where they differ. */
function halfRoundedDown(exact: string, decimals: number): string | undefined {
  const end = exact.indexOf(".") + 1 + decimals;
  const kept = exact.slice(0, end).replace(/\.$/, "");
  const rest = /^50*(e.*)?$/.exec(exact.slice(end));
  return rest && /[02468]$/.test(kept) ? kept + (rest[1] ?? "") : undefined;
}

/** `%e` of a number that is not negative. */
export function exponential(number: number, decimals: number): string {
  const text = halfRoundedDown(number.toExponential(100), decimals) ?? number.toExponential(decimals);
  return text.replace(/e([+-])(\d)$/, "e$10$2");
}

/** `%f` of a number that is not negative. */
export function fixed(number: number, decimals: number): string {
  if (number >= 1e21) return `${BigInt(number)}${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;
  // JavaScript gives no more than 100, which `%.99g` can ask for.
  if (decimals > 100) return number.toFixed(100) + "0".repeat(decimals - 100);
  return halfRoundedDown(number.toFixed(100), decimals) ?? number.toFixed(decimals);
}

/** `%#g` of a number that is not negative: the zeros at its end are kept. */
export function generalWithZeros(number: number, precision: number): string {
  const digits = Math.max(1, precision);
  const exponent = Number(number.toExponential(digits - 1).split("e")[1]);
  return exponent < -4 || exponent >= digits ? exponential(number, digits - 1) : fixed(number, digits - 1 - exponent);
}

/** `%g` of a number that is not negative. */
export function general(number: number, precision: number): string {
  const text = generalWithZeros(number, precision);
  return text.includes(".") ? text.replace(/\.?0*(e|$)/, "$1") : text;
}

export function isNegative(number: number): boolean {
  return number < 0 || Object.is(number, -0);
}

/** What `tostring` gives: `%.14g`. */
export function numberToString(number: number): string {
  if ((number | 0) === number && number !== 0) return String(number);
  const size = Math.abs(number);
  return (isNegative(number) ? "-" : "") + (Number.isFinite(size) ? general(size, 14) : nonFinite(size));
}
