import { InvalidArgumentError, Option } from "commander";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.ts";

export function wholeNumber(most = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It should be a whole number.");
    if (Number(text) > most) throw new InvalidArgumentError(`It should be at most ${most}.`);
    return Number(text);
  };
}

export function dataOption(): Option {
  return new Option("--data <dir>", "a Hedgewars data folder to mount");
}

export function limitOption(): Option {
  return new Option("--limit <name=value>", "change a limit; may be given more than once").argParser(
    (text, earlier: Partial<Limits> | undefined) => {
      const [name = "", value = ""] = text.split("=");
      if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
        throw new InvalidArgumentError(`The limits are ${Object.keys(DEFAULT_LIMITS).join(", ")}.`);
      }
      return { ...earlier, [name]: wholeNumber()(value) };
    },
  );
}
