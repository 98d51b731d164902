import type { ComponentChildren } from "preact";
import type { Session } from "../../../session/session.ts";
import { cssColor } from "../../../ui/dom.ts";
import type { LuaValue } from "../../../vm/values.ts";
import { asTable } from "../../../vm/values.ts";
import { clock } from "../format.ts";
import { Empty } from "../widgets.tsx";
import { showItems, showValue } from "./lua-values.ts";

const MOST_ROWS = 200;

const code = (text: string) => <code>{text}</code>;

/** A table of the first items, and a word on how many more there are. */
export function listing<Item>(head: string[], items: readonly Item[], cells: (item: Item) => ComponentChildren[]) {
  const row = (item: Item) => (
    <tr>
      {cells(item).map((cell) => (
        <td>{cell}</td>
      ))}
    </tr>
  );
  return (
    <>
      <table>
        <thead>
          <tr>
            {head.map((title) => (
              <th>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>{items.slice(0, MOST_ROWS).map(row)}</tbody>
      </table>
      {items.length > MOST_ROWS && <Empty>And {items.length - MOST_ROWS} more.</Empty>}
    </>
  );
}

export function gearsPage({ stage }: Session) {
  const actors = stage.describeActors();
  if (actors.length === 0)
    return (
      <Empty>
        No gears. Add hogs with {code("AddHog")} in {code("onGameInit")}.
      </Empty>
    );
  return listing(["Gear", "Id", "X", "Y", "Health", "State"], actors, ({ name, kind = "", color = 0, ...actor }) => [
    name ? (
      <span class="actor" style={`--team:${cssColor(color)}`}>
        {name}
      </span>
    ) : (
      code(kind)
    ),
    ...[actor.id, actor.x, actor.y, actor.health].map((value) => value !== undefined && Math.round(value)),
    actor.states.join(", "),
  ]);
}

export function trackerPage({ context: { scripts, vm }, stage }: Session) {
  const scopes = asTable(scripts.exported("Tracker", "values"));
  const rows = ["gear", "team", "clan"].flatMap((scope) =>
    (asTable(scopes?.get(scope))?.entries() ?? []).flatMap(([owner, values]) =>
      (asTable(values)?.entries() ?? []).map(([key, value]) => ({ scope, owner, key, value })),
    ),
  );
  if (rows.length === 0) return <Empty>No Tracker values. {code("setGearValue")} and its like put them here.</Empty>;
  const show = (value: LuaValue) => showValue(value, vm.globals);
  const plain = (value: LuaValue) => (typeof value === "string" ? value : show(value));
  return listing(["Owner", "Key", "Value"], rows, ({ scope, owner, key, value }) => {
    const name = scope === "gear" && stage.actor(Number(owner))?.name;
    return [name || `${scope} ${plain(owner)}`, code(plain(key)), code(show(value))];
  });
}

export function eventsPage({ context: { scripts, vm } }: Session) {
  const list = asTable(scripts.call("Animate/events", "pending"));
  const events = (list?.entries() ?? []).flatMap(([, event]) => asTable(event) ?? []);
  if (events.length === 0) return <Empty>No event is pending. {code("AddEvent")} puts one here.</Empty>;
  return listing(["When", "Then", "Fires"], events, (event) => {
    const call = (part: string) => {
      const args = asTable(event.get(`${part}Args`));
      return code(`${showValue(event.get(part), vm.globals)}(${args ? showItems(args, vm.globals) : ""})`);
    };
    return [call("condition"), call("action"), event.get("repeats") ? "each time" : "once"];
  });
}

export function outputPage({ events }: Session) {
  const printed = events.filter((event) => event.kind === "print").slice(-MOST_ROWS);
  if (printed.length === 0) return <Empty>Nothing has been printed. {code("print")} writes here.</Empty>;
  return listing(["Time", "Text"], printed, ({ tick, text }) => [clock(tick), code(text)]);
}
