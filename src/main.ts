const root = document.getElementById("root") as HTMLElement;

// Each part is imported only when it is asked for, so that a player downloads no editor.
const { startPlayer } = await import("./player/index.ts");
await startPlayer(root);

export {};
