import { expect, test } from "vitest";
import { themeColors } from "../../../src/stages/hedgewars/view/theme-config.ts";

test.each([
  "sky = 16, 32, 255",
  "Sky=$10,$20,$FF ; night",
  'sky = "16, 32, 255"',
  "sky = '$10, $20, $ff' # night",
  'sky = "16", "32", "255"',
  "sky = 16, 32, 255,",
])("%s is a colour", (line) => {
  expect(themeColors(Buffer.from(`clouds = 9\r\n${line}\r\n`))).toEqual(new Map([["sky", 0x1020ff]]));
});
