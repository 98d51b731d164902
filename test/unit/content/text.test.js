import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { readText } from "../../../src/content/text.ts";

const TEXT = 'say("café €5 “x”")\nreturn\n';
const read = (bytes, limits = DEFAULT_LIMITS) => readText(memoryFiles({ "a.lua": bytes }), "A.LUA", limits);
const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\ufeff${TEXT}`],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["Windows-1252", latin1('say("caf\xe9 \x805 \x93x\x94")\nreturn\n')],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
])("%s reads the same", (_, bytes) => {
  expect(read(bytes)).toBe(TEXT);
});

test.each([
  ["two encodings", latin1("caf\xc3\xa9\r\nok\r\ncaf\xe9"), "a.lua:3: this line is not UTF-8, but line 1 is"],
  ["a UTF-8 mark before other text", latin1("\xef\xbb\xbfcaf\xe9"), "a.lua:1: this line is not UTF-8"],
  ["half a UTF-16 character", utf16("\ufeffabc").subarray(0, -1), "a.lua: the file starts as UTF-16, but is cut short"],
  ["Windows-1251", latin1("a\r\xcf\xf0\xe8\xe2\xe5\xf2"), 'a.lua:2: "Ïðèâåò" looks like a code page other than'],
  ["UTF-32", latin1("\xff\xfe\0\0a\0\0\0"), "a.lua:1: there is a zero byte"],
  ["a stray zero", "a = 1\nb = 2 -- a line that is long enough\0", "a.lua:2: there is a zero byte"],
])("%s is a fault that names the cause", (_, bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});

test("a file may be as large as the limit, and no larger", () => {
  const limits = { ...DEFAULT_LIMITS, scriptBytes: 4 };
  expect(read("1234", limits)).toBe("1234");
  expect(() => read("12345", limits)).toThrow("a.lua: the file has 5 bytes, past the limit scriptBytes = 4");
});

test("an empty file is not a missing one", () => {
  expect([read(""), readText(memoryFiles({}), "a.lua", DEFAULT_LIMITS)]).toEqual(["", undefined]);
});
