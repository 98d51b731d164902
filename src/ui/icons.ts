const SVG = "http://www.w3.org/2000/svg";

/** Strokes on a 24 px grid. */
export const ICONS = {
  play: "M8 5l11 7-11 7z",
  pause: "M8.5 5v14M15.5 5v14",
  skip: "M4 6l7 6-7 6zM13 6l7 6-7 6z",
  close: "M6 6l12 12M18 6L6 18",
  left: "M15 5l-7 7 7 7",
  right: "M9 5l7 7-7 7",
  up: "M5 15l7-7 7 7",
  down: "M5 9l7 7 7-7",
  longJump: "M3 19c3-13 12-13 16-2M14.5 15.5L19 17l1.5-4.5",
  highJump: "M12 16V4M7 9l5-5 5 5M6 20h12",
  attack: "M12 6a6 6 0 100 12 6 6 0 000-12zM12 2v6M12 16v6M2 12h6M16 12h6",
  switch: "M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4",
  precise: "M12 4a8 8 0 100 16 8 8 0 000-16zM12 11.5v1",
  transcript: "M4 5h16v11h-9l-4 4v-4H4zM8 9h8M8 12.5h5",
  sound: "M4 9.5h3.5L12 5.5v13l-4.5-4H4zM15.5 9a4.5 4.5 0 010 6M18.5 6.5a8 8 0 010 11",
  muted: "M4 9.5h3.5L12 5.5v13l-4.5-4H4zM16 9.5l5 5M21 9.5l-5 5",
  settings:
    "M4 7h8M17 7h3M4 17h3M12 17h8M14.5 4.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5zM9.5 14.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5z",
  keys: "M3 6h18v12H3zM7 10h.1M12 10h.1M17 10h.1M8 14.5h8",
  pen: "M4 20l1-4.5L16 4.5l3.5 3.5-11 11zM13.5 7l3.5 3.5",
  bag: "M5 9h14l1 11H4zM9 12V7a3 3 0 016 0v5",
  fuse: "M12 7a7 7 0 100 14 7 7 0 000-14zM12 10.5V14l2 1.5M9.5 3.5h5",
  folder: "M3 6h6l2 2.5h10V19H3z",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 017 0v3",
  check: "M5 12.5l4.5 4.5L19 7.5",
  restart: "M5 12a7 7 0 102.3-5.2L5 9M5 4v5h5",
  quit: "M10 4H5v16h5M10 12h10M16 8l4 4-4 4",
  warning: "M12 4l9.5 16h-19zM12 10v4.5M12 17.3v.1",
} as const;

export type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", ICONS[name]);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.append(path);
  return svg;
}
