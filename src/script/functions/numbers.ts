import { Fault } from "../../base/fault.ts";
import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { integer } from "../params.ts";

const declare = declarer<StageContext>();

// Hedgewars has 64 bits where JavaScript's operators have 32.
const high = (bits: number) => Math.floor(bits / 2 ** 32);
const join = (highBits: number, lowBits: number) => highBits * 2 ** 32 + (lowBits >>> 0);

export const NUMBERS: Topic<StageContext> = {
  title: "Numbers",
  functions: [
    declare({
      name: "band",
      help: "The bits that are in both numbers.",
      params: [integer("a"), integer("b")],
      returns: "integer",
      run: (_, a, b) => join(high(a) & high(b), a & b),
    }),
    declare({
      name: "bor",
      help: "The bits that are in either number.",
      params: [integer("a"), integer("b")],
      returns: "integer",
      run: (_, a, b) => join(high(a) | high(b), a | b),
    }),
    declare({
      name: "bnot",
      help: "The bits of a number, flipped.",
      params: [integer("a")],
      returns: "integer",
      run: (_, a) => -a - 1,
    }),
    declare({
      name: "div",
      help: "Divides, and cuts off the fraction.",
      params: [integer("dividend"), integer("divisor")],
      returns: "integer",
      run(_, dividend, divisor) {
        if (divisor === 0) throw new Fault("div: division by zero");
        return Math.trunc(dividend / divisor) || 0;
      },
    }),
    declare({
      name: "GetRandom",
      help: "A seeded random whole number from 0 to `count - 1`.",
      params: [integer("count")],
      returns: "integer",
      run: ({ random }, count) => random.below(Math.max(0, count)),
    }),
  ],
};
