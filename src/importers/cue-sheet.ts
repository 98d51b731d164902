// Cue sheets in the format of Crossfire's CFAnim plugin.
import { Fault } from "../base/fault.ts";
import { noSuch } from "../base/nearest.ts";
import { quote, type Warn } from "./messages.ts";

/** One line of a sheet. */
export interface Move {
  line: number;
  /** After the start of the move before it. */
  ms: number;
  command: string;
  /** All that follows the command. */
  text: string;
  /** For a command with a direction in its name: what it does, and the direction as steps of -1, 0 or 1. */
  action: string;
  x?: number;
  y?: number;
  on?: boolean;
}

export interface CueSheet {
  /** Its flags are booleans, and its other keys strings. */
  config: Record<string, string | boolean>;
  /** The line that names the victim, which is the format's word for who acts. */
  victimLine: number;
  moves: Move[];
}

interface Line {
  line: number;
  text: string;
}

const TICK_MS = 120;
const LONGEST_WAIT_MS = 3_600_000;
const FARTHEST = 1_000_000;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

const COMPASS = { north: [0, -1], south: [0, 1], east: [1, 0], west: [-1, 0] } as const;
const DIRECTIONS = [...Object.keys(COMPASS), "north_east", "north_west", "south_east", "south_west"];

function yesOrNo(text: string, name: string): boolean {
  if (/^(y|yes|true|1|n|no|false|0)$/i.test(text)) return /^[yt1]/i.test(text);
  throw new Fault(`${name} takes yes or no, not ${quote(text)}`);
}

function someText(text: string, name: string): string {
  if (text === "") throw new Fault(`${name} needs some text after it`);
  return text;
}

function choice(...words: string[]) {
  return (text: string, name: string) => {
    const word = words.find((known) => [known, `${known}s`].includes(text.toLowerCase()));
    if (word === undefined) throw new Fault(`${name} is one of ${words.join(", ")}, not ${quote(text)}`);
    return word;
  };
}

const FLAGS = ["unique", "always_delete", "parallel", "paralyzed", "errors_allowed", "verbose", "invisible", "wizard"];
const KEYS = new Map<string, (text: string, name: string) => string | boolean>([
  ["name", (text) => text],
  ["victim", someText],
  ["animation", someText],
  ["victimtype", choice("player", "object", "any", "byname")],
  ["time_representation", choice("second", "tick")],
  ...FLAGS.map((flag) => [flag, yesOrNo] as const),
]);

type Reader = (text: string, command: string) => Partial<Move>;

const noArguments: Reader = (text, command) => {
  if (text !== "") throw new Fault(`${command} takes nothing after it, but here is ${quote(text)}`);
  return {};
};

const position: Reader = (text, command) => {
  const words = text.split(/\s+/);
  const [x, y] = words.slice(0, 2).map((word) => (DECIMAL.test(word) ? Math.round(Number(word)) : Number.NaN));
  const fits = (value = Number.NaN) => Math.abs(value) <= FARTHEST;
  if (fits(x) && fits(y) && (command === "teleport" || words.length === 2)) return { x, y };
  throw new Fault(`${command} takes an x and a y, not ${quote(text)}`);
};

function directed(action: string, direction: string): Reader {
  const parts = direction.split("_").map((part) => COMPASS[part as keyof typeof COMPASS]);
  const along = (axis: 0 | 1) => parts.reduce((sum, part) => sum + part[axis], 0);
  return (text, command) => ({ ...noArguments(text, command), action, x: along(0), y: along(1) });
}

const each = (commands: string[], reader: Reader) => commands.map((command) => [command, reader] as const);
const COMMANDS = new Map<string, Reader>([
  ...each(["say", "notice", "apply_object", "drop_object", "pickup_object"], (text, command) => ({
    text: someText(text, command),
  })),
  ...each(["apply", "pickup"], noArguments),
  ...each(["ghosted", "invisible", "wizard"], (text, command) => ({ on: yesOrNo(text, command) })),
  ...each(["teleport", "moveto"], position),
  ...DIRECTIONS.flatMap((direction) => [
    [direction, directed("step", direction)] as const,
    [`fire_${direction}`, directed("fire", direction)] as const,
    [`turn_${direction}`, directed("turn", direction)] as const,
  ]),
]);

/** Reads a sheet. A wrong line is a `Fault`, or with `errors_allowed` a warning. */
export function readCueSheet(source: string, file: string, warn: Warn): CueSheet {
  const faults: Fault[] = [];
  function readEach(lines: Line[], readOne: (line: Line) => void): void {
    for (const line of lines) {
      try {
        if (line.text.startsWith("#")) throw new Fault("a comment must start in the first column");
        readOne(line);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        faults.push(new Fault(error.reason, { file, line: line.line }));
      }
    }
  }

  const [first, ...sections] = sectionsOf(source);
  if (first?.name !== "config") {
    throw new Fault("a cue sheet starts with the line [Config]", { file, line: first?.line ?? 1 });
  }
  const config: CueSheet["config"] = {};
  const lineOf: Record<string, number> = {};
  readEach(first.lines, ({ line, text }) => {
    const [, word = "", value = ""] = /^([^\s=]*)\s*=?\s*(.*)$/s.exec(text) ?? [];
    const key = word.toLowerCase();
    const readValue = KEYS.get(key);
    if (!readValue) throw new Fault(noSuch("config key", word, [...KEYS.keys()]));
    config[key] = readValue(value.replace(/^"(.*)"$/s, "$1"), key);
    lineOf[key] = line;
  });

  const wanted = String(config.animation ?? "Animation");
  const section = sections.find(({ name }) => name === wanted.toLowerCase());
  const moves: Move[] = [];
  const unitMs = config.time_representation === "tick" ? TICK_MS : 1000;
  readEach(section?.lines ?? [], (line) => moves.push(readMove(line, unitMs)));

  if (faults[0] && !config.errors_allowed) throw faults[0];
  for (const { reason, place } of faults) warn(`${reason.replace(/\?$/, "")}; the line is skipped`, place ?? { file });
  if (!section) throw new Fault(`there is no section [${wanted}]`, { file, line: lineOf.animation ?? first.line });
  return { config, victimLine: lineOf.victim ?? lineOf.victimtype ?? first.line, moves };
}

/** Any lines before the first heading make a section with no name. */
function sectionsOf(source: string) {
  const sections: { name: string; line: number; lines: Line[] }[] = [];
  for (const [index, raw] of source.split("\n").entries()) {
    const [line, text] = [index + 1, raw.trim()];
    if (text === "" || raw.startsWith("#")) continue;
    const name = /^\[(.*)\]$/.exec(text)?.[1]?.trim().toLowerCase();
    if (name !== undefined || sections.length === 0) sections.push({ name: name ?? "", line, lines: [] });
    else sections.at(-1)?.lines.push({ line, text });
  }
  return sections;
}

function readMove({ line, text: whole }: Line, unitMs: number): Move {
  const [, time = "", word = "", text = ""] = /^(\S+)\s*(\S*)\s*(.*)$/s.exec(whole) ?? [];
  if (!DECIMAL.test(time)) throw new Fault(`a move starts with a time such as 2 or 0.5, not ${quote(time)}`);
  const ms = Math.round(Number(time) * unitMs);
  if (ms < 0 || ms > LONGEST_WAIT_MS) throw new Fault(`a time is from 0 to an hour, and ${quote(time)} is not`);
  if (word === "") throw new Fault("there is no command after the time");
  const command = word.toLowerCase();
  const reader = COMMANDS.get(command);
  if (!reader) throw new Fault(noSuch("command", word, [...COMMANDS.keys()]));
  return { line, ms, command, text, action: command, ...reader(text, command) };
}
