import { Fault } from "../../base/fault.ts";
import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { integer } from "../params.ts";

const declare = declarer<StageContext>();

export const NUMBERS: Topic<StageContext> = {
  title: "Numbers",
  functions: [
    declare({
      name: "band",
      help: "The bits that are in both numbers.",
      params: [integer("a"), integer("b")],
      returns: "integer",
      run: (_, a, b) => (a & b) >>> 0,
    }),
    declare({
      name: "bor",
      help: "The bits that are in either number.",
      params: [integer("a"), integer("b")],
      returns: "integer",
      run: (_, a, b) => (a | b) >>> 0,
    }),
    declare({
      name: "bnot",
      help: "The 32 bits of a number, flipped.",
      params: [integer("a")],
      returns: "integer",
      run: (_, a) => ~a >>> 0,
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
