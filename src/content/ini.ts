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

const HEADING = /^\[(.*?)\]\s*(?:[;#].*)?$/;
/** Words in quotes, or else the start of a comment. `#` needs a space after it too, so that "Mission #1" stays whole. */
const QUOTED_OR_COMMENT = /(?<!\S)"[^"\\]*(?:\\.[^"\\]*)*"|(?<comment>\s;|\s#(?!\S))/g;
/** After a value that is all in quotes, a comment needs no spaces. */
const QUOTED_THEN_COMMENT = /^\s*("[^"\\]*(?:\\.[^"\\]*)*")\s*[;#]/;

/** `key=value` lines under `[headings]`. A line that starts with `;` or `#` is a comment. */
export function parseIni(text: string, file: string): IniSection[] {
  let section: IniSection = { name: "", line: 1, values: new Map() };
  const sections = [section];
  for (const [index, content] of text.split("\n").entries()) {
    const line = index + 1;
    const statement = content.trim();
    if (statement === "" || /^[;#]/.test(statement)) continue;
    if (statement.startsWith("[")) {
      const name = HEADING.exec(statement)?.[1];
      if (name === undefined) throw new Fault('this heading does not end with "]"', { file, line });
      section = { name: name.trim(), line, values: new Map() };
      sections.push(section);
      continue;
    }
    const equals = statement.indexOf("=");
    if (equals < 1) throw new Fault("expected Key=value or a [heading]", { file, line });
    const key = statement.slice(0, equals).trim();
    const earlier = section.values.get(key.toLowerCase());
    if (earlier) throw new Fault(`${key} is already set on line ${earlier.line}`, { file, line });
    section.values.set(key.toLowerCase(), { text: unquoted(withoutComment(statement.slice(equals + 1))), line });
  }
  return sections;
}

function withoutComment(value: string): string {
  const comment = Array.from(value.matchAll(QUOTED_OR_COMMENT)).find(({ groups }) => groups?.comment);
  return QUOTED_THEN_COMMENT.exec(value)?.[1] ?? value.slice(0, comment?.index).trim();
}

/** Drops quotes that wrap the whole value. In `"Run" said "Pip"` the first closes after one word, so all stay. */
function unquoted(value: string): string {
  const inner = /^"(.*)"$/.exec(value)?.[1];
  const closesEarly = /^[^"]*[^\s"(]"/.test(inner?.replace(/\\./g, "_") ?? "");
  return (inner === undefined || closesEarly ? value : inner).replace(/\\(["\\])/g, "$1");
}
