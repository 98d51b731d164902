import { Random } from "../../base/random.ts";
import type { JsFunction } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { badArgument, numberAt } from "./arguments.ts";

/** The functions that 5.3 dropped, and seeded random numbers. */
export function mathFunctions(vm: LuaVm): Record<string, JsFunction> {
  return {
    random(args) {
      if (args.length === 0) return vm.random.fraction();
      const low = args.length > 1 ? Math.trunc(numberAt("random", args, 0)) : 1;
      const high = Math.trunc(numberAt("random", args, args.length > 1 ? 1 : 0));
      if (low > high) throw badArgument("random", args.length - 1, "interval is empty");
      return low + vm.random.below(high - low + 1);
    },
    randomseed(args) {
      vm.random = new Random(numberAt("randomseed", args, 0));
      return [];
    },
    pow: (args) => numberAt("pow", args, 0) ** numberAt("pow", args, 1),
    log10: (args) => Math.log10(numberAt("log10", args, 0)),
    cosh: (args) => Math.cosh(numberAt("cosh", args, 0)),
    sinh: (args) => Math.sinh(numberAt("sinh", args, 0)),
    tanh: (args) => Math.tanh(numberAt("tanh", args, 0)),
    ldexp: (args) => numberAt("ldexp", args, 0) * 2 ** Math.trunc(numberAt("ldexp", args, 1)),
    frexp(args) {
      let fraction = numberAt("frexp", args, 0);
      let exponent = 0;
      if (fraction === 0 || !Number.isFinite(fraction)) return [fraction, 0];
      for (; Math.abs(fraction) >= 1; exponent++) fraction /= 2;
      for (; Math.abs(fraction) < 0.5; exponent--) fraction *= 2;
      return [fraction, exponent];
    },
  };
}
