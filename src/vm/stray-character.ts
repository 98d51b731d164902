import { bytesOf } from "./text.ts";

const STRAY_BYTE = /'<\\(\d+)>'$/;
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\[\[.*?\]\]/g;

/** Lua gives only the first byte of a character that it cannot read, such as a curly quote that was pasted. This names it. */
export function nameStrayCharacter(reason: string, sourceLine = ""): string {
  return reason.replace(STRAY_BYTE, (unnamed, byte) => {
    const character = [...sourceLine.replace(QUOTED, "")].find((each) => bytesOf(each)[0] === Number(byte));
    if (!character) return unnamed;
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
    return /[\p{Z}\p{C}]/u.test(character) ? `an invisible character (${code})` : `'${character}' (${code})`;
  });
}
