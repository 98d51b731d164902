import { Fault } from "../../base/fault.ts";
import { foldName } from "../../content/paths.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import { propertyAt } from "../../core/timeline/sample.ts";
import { readCueSheet } from "../../importers/cue-sheet.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { DirectEngine } from "../direct/engine.ts";
import type { Natives } from "../direct/natives.ts";
import { opener } from "./open.ts";

export function cueSheetNatives(direct: DirectEngine): Natives {
  const { timeline, places } = direct;
  const { vm, stage, story } = direct.context;
  const tableOf = (fields: object) => vm.createTable(Object.entries(fields));
  const listOf = (items: LuaValue[]) => vm.createTable(items.map((item, index) => [index + 1, item]));

  /** The script's sprites that are in the world and attached to nothing. Direct's own have names that start with #. */
  function props(): string[] {
    const isLoose = (name: string) => timeline.targets[name]?.sprite && propertyAt(timeline, name, "parent") === null;
    const isInWorld = (name: string) => !["backdrop", "screen"].includes(propertyAt(timeline, name, "layer"));
    return Object.keys(timeline.targets).filter((name) => !name.startsWith("#") && isLoose(name) && isInWorld(name));
  }

  return {
    cueSheet: opener(direct, "cue sheet", direct.cueSheets, (source, file, warn) => {
      const { config, victimLine, moves } = readCueSheet(source, file, warn);
      return tableOf({ file, victimLine, config: tableOf(config), moves: listOf(moves.map(tableOf)) });
    }),
    complain(file, line, message, fatal) {
      const place = { file: String(file), line: Number(line) };
      if (fatal) throw new Fault(String(message), place);
      story.warn("format", String(message), place);
    },
    actorNamed: (name) => stage.actors().find((actor) => foldName(actor.name) === foldName(String(name)))?.id,
    hasProp: (name) => props().includes(String(name)),
    around(gear, reach) {
      const here = places.placeOf(Number(gear));
      const distanceTo = (id: TargetId) => {
        const there = places.placeOf(id);
        if (!here || !there || id === gear) return Number.POSITIVE_INFINITY;
        return Math.max(Math.abs(there.x - here.x), Math.abs(there.y - here.y));
      };
      const seen = props().filter((name) => propertyAt(timeline, name, "visible"));
      const near = [...seen, ...stage.actors().map(({ id }) => id)].filter((id) => distanceTo(id) <= Number(reach));
      return listOf(near.sort((a, b) => distanceTo(a) - distanceTo(b)));
    },
  };
}
