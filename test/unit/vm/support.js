import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { Random } from "../../../src/base/random.ts";
import { LuaVm } from "../../../src/vm/vm.ts";

export const newVm = (limits) =>
  new LuaVm({ limits: { ...DEFAULT_LIMITS, ...limits }, random: new Random(1), print() {} });

export const run = (source, limits) => newVm(limits).load(source, "a.lua").call();
