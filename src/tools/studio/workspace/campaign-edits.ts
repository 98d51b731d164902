// Changes to the text of a campaign.ini that leave the rest of it as the author wrote it.
import { CAMPAIGN_FILE } from "../../../content/campaign.ts";
import { parseIni } from "../../../content/ini.ts";
import { foldName } from "../../../content/paths.ts";

const asValue = (text: string) => (/[;#]|^\s/.test(text) ? `"${text}"` : text);

export function withMission(ini: string, script: string): string {
  const numbers = parseIni(ini, CAMPAIGN_FILE).map(({ name }) => Number(/^mission.*?(\d+)$/i.exec(name)?.[1] ?? 0));
  const number = Math.max(...numbers) + 1;
  const counted = ini.replace(/^(\s*MissionNum\s*=\s*)\d+/im, `$1${number}`);
  return `${counted.trimEnd()}\n\n[Mission ${number}]\nScript=${asValue(script)}\n`.trimStart();
}

export function withScriptRenamed(ini: string, from: string, to: string): string {
  const lines = ini.split("\n");
  for (const { values } of parseIni(ini, CAMPAIGN_FILE)) {
    const script = values.get("script");
    if (script && foldName(script.text) === foldName(from)) lines[script.line - 1] = `Script=${asValue(to)}`;
  }
  return lines.join("\n");
}
