import { button, type Child, element } from "../../ui/dom.ts";
import { strokes } from "../../ui/icons.ts";

/** Strokes on the player's 24 px grid. */
const GLYPHS = {
  start: "M6 5v14M19 5l-9 7 9 7z",
  stepBack: "M12 6l-6 6 6 6M19 6l-6 6 6 6",
  stepOn: "M5 6l6 6-6 6M12 6l6 6-6 6",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  record: "M12 4a8 8 0 100 16 8 8 0 000-16zM12 10.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3z",
  download: "M12 4v11M7 10l5 5 5-5M5 20h14",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  note: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5.5M12 7.6v.1",
};

export const glyph = (name: keyof typeof GLYPHS) => strokes(GLYPHS[name]);

/** A button that shows only an icon. */
export function tool(label: string, keys: string, picture: SVGElement, onClick: () => void): HTMLButtonElement {
  const title = keys ? `${label} (${keys})` : label;
  return button({ class: "tool quiet", "aria-label": label, title }, onClick, picture);
}

/** What a panel says when it has nothing to list. */
export function emptyState(...words: Child[]): HTMLElement {
  return element("p", { class: "empty" }, element("span", {}, ...words));
}

export function table(head: string[], rows: Child[][]): HTMLElement {
  const row = (tag: "th" | "td", cells: Child[]) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = element("tbody", {}, ...rows.map((cells) => row("td", cells)));
  return element("table", {}, element("thead", {}, row("th", head)), body);
}

/** Panels are asked to update on every frame. This tells them whether what they show has changed since the last. */
export function changeDetector(): (...shown: unknown[]) => boolean {
  let last: unknown[] | undefined;
  return (...shown) => {
    const changed = shown.length !== last?.length || shown.some((value, index) => value !== last?.[index]);
    last = shown;
    return changed;
  };
}

/** Story time as `1:02.500`. */
export function clock(tick: number): string {
  return `${Math.floor(tick / 60_000)}:${((tick % 60_000) / 1000).toFixed(3).padStart(6, "0")}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const SPLIT = { least: 15, most: 85, keyStep: 3 };

/** A bar between two parts of `parent`, to drag or to move with the arrow keys. It sets `--split` to a percentage. */
export function splitter(parent: HTMLElement, label: string, axis: "x" | "y", first: number): HTMLElement {
  const bar = element("div", {
    class: `splitter ${axis}`,
    role: "separator",
    tabindex: 0,
    "aria-label": label,
    "aria-orientation": axis === "x" ? "vertical" : "horizontal",
  });
  const put = (percent: number) => {
    const kept = Math.min(SPLIT.most, Math.max(SPLIT.least, percent));
    parent.style.setProperty("--split", `${kept}%`);
    bar.ariaValueNow = kept.toFixed(1);
  };
  bar.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  });
  bar.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!bar.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = parent.getBoundingClientRect();
    put(100 * (axis === "x" ? (clientX - left) / width : (clientY - top) / height));
  });
  bar.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    put(Number(bar.ariaValueNow) + way * SPLIT.keyStep);
  });
  put(first);
  return bar;
}
