// Lua strings are bytes. They cross to JavaScript as UTF-8, and a byte that is not UTF-8 as U+DC80 to U+DCFF.

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const STRAY_BYTE = /([\udc80-\udcff])/u;
const SHORT = 64;

/** The bytes that Lua has for a string. */
export function bytesOf(text: string): Uint8Array {
  if (!STRAY_BYTE.test(text)) return encoder.encode(text);
  const parts = text.split(STRAY_BYTE);
  return Uint8Array.from(
    parts.flatMap((part, index) => (index % 2 ? part.charCodeAt(0) & 0xff : [...encoder.encode(part)])),
  );
}

export function textOf(bytes: Uint8Array): string {
  if (bytes.length <= SHORT && bytes.every((byte) => byte < 0x80)) return byteString(bytes);
  try {
    return decoder.decode(bytes);
  } catch {
    return byteString(bytes).replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
  }
}

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  const CHUNK = 8192;
  if (bytes.length <= CHUNK) return Reflect.apply(String.fromCharCode, null, bytes);
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK) text += byteString(bytes.subarray(start, start + CHUNK));
  return text;
}
