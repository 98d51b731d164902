import { Fault } from "../../base/fault.ts";
import { Random } from "../../base/random.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { readText } from "../../content/text.ts";
import type { ScriptContext } from "../../script/context.ts";
import { LuaVm } from "../../vm/vm.ts";
import { type Finding, fault } from "./finding.ts";
import { callsIn, type Source } from "./sources.ts";

/** Finds the texts of `loc` and `loc_noop` that one of the campaign's own languages lacks. */
export function checkTranslations(sources: Source[], { files, limits }: ScriptContext): Finding[] {
  const texts = sources.flatMap(callsIn).flatMap(({ name, args: [text], place }) => {
    return /^loc(_noop)?$/.test(name) && text?.type === "StringLiteral" ? { literal: text.raw, place } : [];
  });

  return ownLocales(files).flatMap((file) => {
    const vm = new LuaVm({ limits, random: new Random(0), print() {} });
    try {
      vm.load(readText(files, file, limits) ?? "", file).call();
      return texts
        .filter(({ literal }) => !vm.load(`return locale and (locale[ ${literal} ] or "") ~= ""`, file).call()[0])
        .map(({ literal, place }) => fault(`${file} has no translation of ${literal}`, place));
    } catch (error) {
      if (error instanceof Fault) return fault(error.reason, error.place);
      throw error;
    }
  });
}

/** A Hedgewars data folder has many unfinished languages of its own, which are not the author's concern. */
function ownLocales(files: FileSystem): string[] {
  const listed = files.list(files.find("Locale/en.txt") ? "Missions/Campaign" : "Locale");
  return listed.flatMap((path) => /Locale\/[^/]+\.lua$/i.exec(path)?.[0] ?? []);
}
