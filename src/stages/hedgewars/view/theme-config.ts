import { skimText } from "../../../content/text.ts";

/** The colours in a Hedgewars `theme.cfg`, by key, as 0xRRGGBB. A channel is decimal, or hex after `$`. Quotes are ignored. */
export function themeColors(config: Uint8Array): Map<string, number> {
  const colors = new Map<string, number>();
  for (const row of skimText(config).split("\n")) {
    const [key = "", value = ""] = row.replace(/[;#].*|["']/g, "").split("=");
    const channels = value
      .replace(/,\s*$/, "")
      .split(",")
      .map((channel) => Number(channel.trim().replace("$", "0x") || Number.NaN));
    if (channels.length !== 3 || !channels.every((channel) => channel >= 0 && channel <= 255)) continue;
    colors.set(
      key.trim().toLowerCase(),
      channels.reduce((color, channel) => (color << 8) | channel),
    );
  }
  return colors;
}
