import { Fault, type Place } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import type { FileSystem } from "./file-system.ts";
import { type IniSection, type IniValue, parseIni } from "./ini.ts";
import { folderOf, foldName, joinPath, nameOf } from "./paths.ts";
import { readText } from "./text.ts";

export const CAMPAIGN_FILE = "campaign.ini";
export const CAMPAIGNS_FOLDER = "Missions/Campaign";

export interface Campaign {
  folder: string;
  name: string;
  description?: string;
  /** No mission waits for another to be won. */
  allOpen?: boolean;
  missions: CampaignMission[];
  /** For its author: what it holds that is not played, though that may be meant. */
  warning?: { message: string; place: Place };
}

export interface CampaignMission {
  title: string;
  /** A content path. */
  script: string;
  description?: string;
}

/** The folders under Missions/Campaign that hold a campaign. */
export function findCampaigns(files: FileSystem): string[] {
  return files
    .list(CAMPAIGNS_FOLDER)
    .filter((path) => path.split("/").length === 4 && foldName(nameOf(path)) === CAMPAIGN_FILE)
    .map(folderOf);
}

/** Reads the campaign.ini in `folder`. */
export function readCampaign(files: FileSystem, folder: string, limits: Limits): Campaign {
  const wanted = joinPath(folder, CAMPAIGN_FILE);
  const file = files.find(wanted) ?? wanted;
  const text = readText(files, file, limits);
  if (text === undefined) throw new Fault("there is no such file", { file });
  const sections = parseIni(text, file);
  const general = new Map(
    sections.filter(({ name }) => /^(general)?$/i.test(name)).flatMap(({ values }) => [...values]),
  );
  const shipped = shippedDescriptions(files, limits);

  const { counted, warning } = missionSections(sections, general.get("missionnum"), file);
  const missions = counted.map(({ name, line, values }) => {
    const named = values.get("script");
    if (!named?.text) throw new Fault(`[${name}] has no Script`, { file, line });
    const script = files.find(joinPath(folder, named.text));
    if (!script) throw new Fault(`there is no script ${named.text}`, { file, line: named.line });
    const description = values.get("description")?.text ?? shipped.get(`${nameOf(folder)}-${nameOf(script)}`);
    return { title: values.get("name")?.text || titleOf(script), script, description };
  });
  const name = general.get("name")?.text || titleOf(folder);
  const allOpen = readSwitch("AllOpen", general.get("allopen"), file);
  return { folder, name, description: general.get("description")?.text, allOpen, missions, warning };
}

function readSwitch(key: string, value: IniValue | undefined, file: string): boolean | undefined {
  if (!value || /^(true|false)$/i.test(value.text)) return value && /^true$/i.test(value.text);
  throw new Fault(`${key} must be true or false, not "${value.text}"`, { file, line: value.line });
}

/** Hedgewars keeps its own missions' descriptions apart from their campaigns. By `CAMPAIGN-SCRIPT.lua`. */
function shippedDescriptions(files: FileSystem, limits: Limits): Map<string, string | undefined> {
  const text = readText(files, "Locale/campaigns_en.txt", limits) ?? "";
  return new Map(Array.from(text.matchAll(/^([^=\n]+)\.desc="(.*)"$/gm), (match) => [`${match[1]}.lua`, match[2]]));
}

/** A script that belongs to no campaign, as a campaign of one mission. */
export function loneScript(script: string): Campaign {
  return { folder: folderOf(script), name: titleOf(script), missions: [{ title: titleOf(script), script }] };
}

function titleOf(path: string): string {
  return nameOf(path)
    .replace(/\.lua$/i, "")
    .replaceAll("_", " ");
}

/** In the order of their numbers, which must run from 1. `MissionNum` leaves out those after it. */
function missionSections(sections: IniSection[], count: IniValue | undefined, file: string) {
  const byNumber = new Map<number, IniSection>();
  for (const section of sections) {
    const { name, line, values } = section;
    const number = Number(/^mission(?:\s|%20)*(\d+)$/i.exec(name)?.[1]);
    const earlier = byNumber.get(number);
    if (earlier) throw new Fault(`[${name}] is already on line ${earlier.line}`, { file, line });
    if (number >= 1) byNumber.set(number, section);
    else if (values.has("script")) throw new Fault("a Script belongs under a heading like [Mission 1]", { file, line });
  }
  if (byNumber.size === 0) throw new Fault("there is no [Mission 1]", { file, line: 1 });
  if (count && !/^0*[1-9]\d*$/.test(count.text)) {
    throw new Fault(`MissionNum must be a number from 1 up, not "${count.text}"`, { file, line: count.line });
  }

  const counted: IniSection[] = [];
  for (let number = 1; number <= (count ? Number(count.text) : byNumber.size); number++) {
    const section = byNumber.get(number);
    if (!section) {
      const next = [...byNumber].find(([later]) => later > number)?.[1];
      throw new Fault(`there is no [Mission ${number}]`, { file, line: (next ?? count)?.line });
    }
    counted.push(section);
  }
  const leftOut = [...byNumber].flatMap(([number, { name }]) => (number > counted.length ? `[${name}]` : []));
  if (!count || leftOut.length === 0) return { counted };
  const message = `MissionNum=${count.text} leaves out ${leftOut.join(", ")}; delete this line to play every mission`;
  return { counted, warning: { message, place: { file, line: count.line } } };
}
