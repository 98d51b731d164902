// Node 20's own "windows-1252" decoder gives Latin-1, and no browser knows code page 437: hence the tables.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Nothing if the bytes are not valid in that encoding. A byte-order mark is dropped. */
export function decodeUnicode(bytes: Uint8Array, encoding: "utf-8" | "utf-16le" | "utf-16be"): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const decodeWindows1252 = (bytes: Uint8Array): string => decodeByTable(bytes, WINDOWS_1252);

/** How zip tools on Windows write file names. */
export const decodeCodePage437 = (bytes: Uint8Array): string => decodeByTable(bytes, CODE_PAGE_437);

/** `table` starts at byte 128. Bytes before and after it are Latin-1. */
function decodeByTable(bytes: Uint8Array, table: string): string {
  const units = new DataView(new ArrayBuffer(bytes.length * 2));
  bytes.forEach((byte, index) => {
    units.setUint16(index * 2, table.charCodeAt(byte - 128) || byte, true);
  });
  return new TextDecoder("utf-16le").decode(units);
}
