import type { StoryEvent } from "../../../core/state.ts";
import type { Session } from "../../../session/session.ts";
import type { GearSnapshot } from "../../../stages/hedgewars/snapshot.ts";
import type { MissionSnapshot } from "../../../stages/index.ts";
import { cssColor, element } from "../../../ui/dom.ts";
import type { LuaValue } from "../../../vm/values.ts";
import { clock, emptyState, table } from "../widgets.ts";
import { asTable, showItems, showValue } from "./lua-values.ts";

const MOST_ROWS = 200;

const code = (text: string) => element("code", {}, text);

/** A table of the first rows, and a word on how many more there are. */
function listing<Item>(head: string[], items: readonly Item[], row: (item: Item) => (Node | string)[]): HTMLElement {
  const more = items.length - MOST_ROWS;
  return element(
    "div",
    {},
    table(head, items.slice(0, MOST_ROWS).map(row)),
    more > 0 && emptyState(`And ${more} more.`),
  );
}

export function gearsPage({ stage: { gears, hiddenHogs, teams, turn } }: MissionSnapshot): HTMLElement {
  const all = [...gears.filter(({ hog }) => hog), ...hiddenHogs, ...gears.filter(({ hog }) => !hog)];
  if (all.length === 0) return emptyState("No gears. Add hogs with ", code("AddHog"), " in ", code("onGameInit"), ".");
  const stateOf = (gear: GearSnapshot) => {
    const flags = {
      current: gear.id === turn.hog,
      hidden: hiddenHogs.includes(gear),
      invisible: gear.invisible,
      drowning: gear.drowning,
      poisoned: gear.hog?.poisoned,
      frozen: gear.hog?.frozen,
    };
    const set = Object.entries(flags).flatMap(([word, on]) => (on ? word : []));
    return [gear.hog?.pose ?? gear.crate, ...set].filter(Boolean).join(", ");
  };
  return listing(["Gear", "Id", "X", "Y", "Health", "State"], all, (gear) => {
    const { hog, kind, id, x, y, health } = gear;
    const style = `--team:${cssColor(teams[hog?.team ?? 0]?.color ?? 0)}`;
    const name = hog ? element("span", { class: "hog", style }, hog.name) : code(kind);
    return [name, ...[id, x, y, health].map((value) => String(Math.round(value))), stateOf(gear)];
  });
}

export function trackerPage({ context: { scripts, vm }, stage }: Session): HTMLElement {
  const scopes = asTable(scripts.exported("Tracker", "values"));
  const rows = ["gear", "team", "clan"].flatMap((scope) =>
    (asTable(scopes?.get(scope))?.entries() ?? []).flatMap(([owner, values]) =>
      (asTable(values)?.entries() ?? []).map(([key, value]) => ({ scope, owner, key, value })),
    ),
  );
  if (rows.length === 0) return emptyState("No Tracker values. ", code("setGearValue"), " and its like put them here.");
  const show = (value: LuaValue) => showValue(value, vm.globals);
  const plain = (value: LuaValue) => (typeof value === "string" ? value : show(value));
  return listing(["Owner", "Key", "Value"], rows, ({ scope, owner, key, value }) => {
    const name = scope === "gear" && stage.actor(Number(owner))?.name;
    return [name || `${scope} ${plain(owner)}`, code(plain(key)), code(show(value))];
  });
}

export function eventsPage({ context: { scripts, vm } }: Session): HTMLElement {
  const list = asTable(scripts.call("Animate/events", "pending"));
  const events = (list?.entries() ?? []).flatMap(([, event]) => asTable(event) ?? []);
  if (events.length === 0) return emptyState("No event is pending. ", code("AddEvent"), " puts one here.");
  return listing(["When", "Then", "Fires"], events, (event) => {
    const call = (part: string) => {
      const args = asTable(event.get(`${part}Args`));
      return code(`${showValue(event.get(part), vm.globals)}(${args ? showItems(args, vm.globals) : ""})`);
    };
    return [call("condition"), call("action"), event.get("repeats") ? "each time" : "once"];
  });
}

export function outputPage(events: readonly StoryEvent[]): HTMLElement {
  const printed = events.filter((event) => event.kind === "print").slice(-MOST_ROWS);
  if (printed.length === 0) return emptyState("Nothing has been printed. ", code("print"), " writes here.");
  return listing(["Time", "Text"], printed, ({ tick, text }) => [clock(tick), code(text)]);
}
