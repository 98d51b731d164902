import { Random } from "../../base/random.ts";
import { power, timesPowerOfTwo } from "../dialect/numbers.ts";
import type { Native } from "../fengari.ts";
import type { LuaVm } from "../vm.ts";
import { argumentCount, badArgument, fail, giveNumber, integerAt, numberAt } from "./stack.ts";

const RADIANS_PER_DEGREE = Math.PI / 180;
// biome-ignore format: a list of words
const SAME_IN_JAVASCRIPT = [
  "abs", "acos", "asin", "atan", "ceil", "cos", "cosh", "exp", "floor", "log", "log10", "sin", "sinh", "sqrt", "tan", "tanh",
] as const;

function ofOne(calculate: (x: number) => number): Native {
  return (L) => giveNumber(L, calculate(numberAt(L, 1)));
}

function ofTwo(calculate: (x: number, y: number) => number): Native {
  return (L) => giveNumber(L, calculate(numberAt(L, 1), numberAt(L, 2)));
}

function bestOf(isBetter: (x: number, best: number) => boolean): Native {
  return (L) => {
    let best = numberAt(L, 1);
    for (let position = 2; position <= argumentCount(L); position++) {
      const x = numberAt(L, position);
      if (isBetter(x, best)) best = x;
    }
    return giveNumber(L, best);
  };
}

export function mathFunctions(vm: LuaVm): Record<string, Native> {
  const fmod = ofTwo((x, y) => x % y);
  return {
    ...Object.fromEntries(SAME_IN_JAVASCRIPT.map((name) => [name, ofOne(Math[name])])),
    atan2: ofTwo(Math.atan2),
    deg: ofOne((x) => x / RADIANS_PER_DEGREE),
    rad: ofOne((x) => x * RADIANS_PER_DEGREE),
    fmod,
    mod: fmod,
    pow: ofTwo(power),
    max: bestOf((x, best) => x > best),
    min: bestOf((x, best) => x < best),
    ldexp: (L) => giveNumber(L, timesPowerOfTwo(numberAt(L, 1), integerAt(L, 2))),
    modf(L) {
      const x = numberAt(L, 1);
      return giveNumber(L, Math.trunc(x)) + giveNumber(L, Number.isFinite(x) ? x % 1 : 1 / x);
    },
    frexp(L) {
      let fraction = numberAt(L, 1);
      let exponent = 0;
      if (fraction !== 0 && Number.isFinite(fraction)) {
        for (; Math.abs(fraction) >= 1; exponent++) fraction /= 2;
        for (; Math.abs(fraction) < 0.5; exponent--) fraction *= 2;
      }
      return giveNumber(L, fraction) + giveNumber(L, exponent);
    },
    random(L) {
      const count = argumentCount(L);
      if (count === 0) return giveNumber(L, vm.random.fraction());
      if (count > 2) fail(L, "wrong number of arguments");
      const low = count === 2 ? Math.trunc(numberAt(L, 1)) : 1;
      const high = Math.trunc(numberAt(L, count));
      if (!(low <= high)) badArgument(L, count, "interval is empty");
      return giveNumber(L, low + vm.random.below(high - low + 1));
    },
    randomseed(L) {
      vm.random = new Random(numberAt(L, 1));
      return 0;
    },
  };
}
