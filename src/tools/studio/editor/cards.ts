import type { Entry, Parameter } from "../../../script/reference/entry.ts";
import { type Child, element } from "../../../ui/dom.ts";

/** Help is Markdown, of which only `code` and fenced examples matter here. */
export function prose(markdown = ""): Child[] {
  return markdown.split(/\n?```(?:lua)?\n?/).flatMap((block, index): Child[] => {
    if (index % 2 === 1) return [element("pre", {}, block)];
    return block.split("`").map((text, at) => (at % 2 === 1 ? element("code", {}, text) : text));
  });
}

const heading = (name: string, ...rest: Child[]) =>
  element("code", { class: "signature" }, element("b", {}, name), ...rest);

/** How a name is used. `active` is the argument to pick out. */
export function signature(entry: Entry, active?: number): HTMLElement {
  if (!("params" in entry)) {
    return heading(entry.name, entry.value === undefined ? `: ${entry.type}` : ` = ${entry.value}`);
  }
  const params = entry.params.flatMap(({ name, optional }, index) => [
    index > 0 && ", ",
    element(index === active ? "mark" : "span", {}, optional ? `[${name}]` : name),
  ]);
  return heading(entry.name, "(", ...params, ")", entry.returns && element("i", {}, ` → ${entry.returns}`));
}

/** All that is known of a name. */
export function card(entry: Entry): HTMLElement {
  const { params = [], lacks } = "params" in entry ? entry : {};
  const rows = params.flatMap(({ name, type, help }) => [
    element("dt", {}, name),
    element("dd", {}, element("i", {}, type), " ", ...prose(help)),
  ]);
  return element(
    "div",
    { class: "help-card" },
    signature(entry),
    entry.help !== "" && element("p", {}, ...prose(entry.help)),
    rows.length > 0 && element("dl", {}, ...rows),
    lacks && element("p", { class: "lacks" }, "Partial: ", ...prose(lacks)),
    entry.library && element("p", { class: "from" }, entry.library),
  );
}

/** The same for one of a function's options. */
export function fieldCard({ name, type, help = "" }: Parameter): HTMLElement {
  return card({ kind: "variable", name, type, help });
}
