import { Fault } from "../base/fault.ts";

export interface IniValue {
  text: string;
  line: number;
}

export interface IniSection {
  /** "" for what comes before the first heading. */
  name: string;
  line: number;
  /** By key in lower case. */
  values: Map<string, IniValue>;
}

/** `key=value` lines under `[headings]`. A line that starts with `;` or `#` is a comment. */
export function parseIni(text: string, file: string): IniSection[] {
  let section: IniSection = { name: "", line: 1, values: new Map() };
  const sections = [section];
  for (const [index, content] of text.split("\n").entries()) {
    const line = index + 1;
    const statement = content.trim();
    if (statement === "" || /^[;#]/.test(statement)) continue;
    if (statement.startsWith("[")) {
      if (!statement.endsWith("]")) throw new Fault('this heading does not end with "]"', { file, line });
      section = { name: statement.slice(1, -1).trim(), line, values: new Map() };
      sections.push(section);
      continue;
    }
    const equals = statement.indexOf("=");
    if (equals < 1) throw new Fault("expected Key=value or a [heading]", { file, line });
    const key = statement.slice(0, equals).trim();
    const earlier = section.values.get(key.toLowerCase());
    if (earlier) throw new Fault(`${key} is already set on line ${earlier.line}`, { file, line });
    section.values.set(key.toLowerCase(), { text: plainValue(statement.slice(equals + 1).trim()), line });
  }
  return sections;
}

/** After a value, `;` or `#` starts a comment only between spaces, so that "Mission #1" stays whole. */
function plainValue(written: string): string {
  const quoted = /^"(.*?)"(?:\s+[;#].*)?$/.exec(written)?.[1];
  return quoted?.replaceAll('\\"', '"') ?? written.replace(/\s[;#]\s.*/, "").trimEnd();
}
