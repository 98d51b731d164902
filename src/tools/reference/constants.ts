import { CONSTANTS } from "../../core/constants/index.ts";
import type { Section, ValueEntry } from "../../script/reference/entry.ts";

/** What the constants of each prefix are. */
const FAMILIES: Readonly<Record<string, string>> = {
  gt: "Kinds of gear",
  am: "Weapons and utilities",
  vgt: "Kinds of visual gear",
  gm: "Controls, as gear messages and in the input mask",
  gst: "States of a gear",
  gf: "Bits of `GameFlags`",
  he: "Lasting conditions of a hog",
  lf: "Kinds of land",
  EXPL: "Options of `Explode`",
  mg: "Values of `MapGen`",
  we: "Values of `WorldEdge`",
  capgrp: "Rows of captions",
  si: "Lines of the result screen",
  aih: "How computer teams regard a gear",
  snd: "Sounds and voice lines",
  spr: "Sprites that can be placed as land",
  SAY_: "Kinds of bubble",
};
const OTHERS = "Other constants";

function familyOf(name: string): string {
  const prefixes = Object.keys(FAMILIES).filter((prefix) => name.startsWith(prefix));
  return FAMILIES[prefixes.at(-1) ?? ""] ?? OTHERS;
}

const entries = Object.entries(CONSTANTS).map(
  ([name, value]): ValueEntry => ({ kind: "constant", name, type: "integer", value, help: familyOf(name) }),
);

export const CONSTANT_FAMILIES: readonly Section<ValueEntry>[] = [...Object.values(FAMILIES), OTHERS].map((title) => ({
  title,
  entries: entries.filter(({ help }) => help === title),
}));
