// Numbers as C's printf writes them.

export function nonFinite(number: number): string {
  return Number.isNaN(number) ? "nan" : "inf";
}

/** `%e` of a number that is not negative. */
export function exponential(number: number, digits: number): string {
  return number.toExponential(digits).replace(/e([+-])(\d)$/, "e$10$2");
}

/** `%f` of a number that is not negative. */
export function fixed(number: number, digits: number): string {
  if (number >= 1e21) return `${BigInt(number)}${digits > 0 ? "." : ""}${"0".repeat(digits)}`;
  // JavaScript rounds an exact half up, and C to the even digit.
  const exact = number.toFixed(100);
  const end = exact.indexOf(".") + 1 + digits;
  const kept = exact.slice(0, end).replace(/\.$/, "");
  return /^50*$/.test(exact.slice(end)) && /[02468]$/.test(kept) ? kept : number.toFixed(digits);
}

/** `%g` of a number that is not negative. */
export function general(number: number, precision: number): string {
  const digits = Math.max(1, precision);
  const exponent = Number(number.toExponential(digits - 1).split("e")[1]);
  const text =
    exponent < -4 || exponent >= digits ? exponential(number, digits - 1) : fixed(number, digits - 1 - exponent);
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
