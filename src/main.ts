import { watchPresses } from "./ui/controls/presses.ts";

const root = document.getElementById("root") as HTMLElement;
const query = new URLSearchParams(location.search);

// A scenario test's keys are all meant, though no time passes between them.
if (!query.has("test")) watchPresses();

// Each part is imported only when it is asked for, so that a player downloads no editor.
if (query.has("test")) (await import("./tools/testing/harness.ts")).startHarness(root);
else if (query.has("studio")) await (await import("./tools/studio/index.tsx")).startStudio(root);
else await (await import("./tools/player/index.ts")).startPlayer(root);
