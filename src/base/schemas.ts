// The parts that checks of Lua options and of JSON files share. A message says what the value should be.
import * as z from "zod/mini";

/** Picks a schema by the look of the value, so that a complaint comes from the one that was meant. */
export function either<A, B>(isFirst: (input: unknown) => boolean, first: z.ZodMiniType<A>, second: z.ZodMiniType<B>) {
  return z.transform((input, context): A | B => {
    const result = (isFirst(input) ? first : second).safeParse(input, { reportInput: true });
    if (!result.success) context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
    return result.data as A | B;
  });
}

export function convert<From, To>(schema: z.ZodMiniType<From>, change: (value: From) => To) {
  return z.pipe(
    schema,
    z.transform((value: From) => change(value)),
  );
}

export function numberWhere(holds: (value: number) => boolean, wanted: string) {
  return z.number(wanted).check(z.refine(holds, wanted));
}

export const isText = (input: unknown) => typeof input === "string";

export const number = z.number("a number");
export const amount = numberWhere((value) => value >= 0, "a number that is not negative");
export const positive = numberWhere((value) => value > 0, "a number above 0");
export const fraction = numberWhere((value) => value >= 0 && value <= 1, "a number from 0 to 1");
export const count = numberWhere((value) => Number.isInteger(value) && value > 0, "a whole number above 0");
export const flag = z.boolean("true or false");
export const text = z.string("a string");
