import { element } from "./dom.ts";

/** Hands the player a file to keep. */
export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Opens the browser's file chooser. */
export function chooseFiles(
  kind: { accept: string; multiple?: true } | { webkitdirectory: true },
  onChosen: (files: File[]) => void,
): void {
  const input = element("input", { type: "file", ...kind });
  input.addEventListener("change", () => onChosen([...(input.files ?? [])]));
  input.click();
}
