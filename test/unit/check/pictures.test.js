import { encode } from "fast-png";
import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { pictureDamage } from "../../../src/content/picture-damage.ts";
import { checkMission } from "../../../src/tools/check/index.ts";

const PNG = encode({ width: 1, height: 1, data: new Uint8Array(4) });
const JPEG = Buffer.from("ffd8 ffe10004ffd9 ffda0002 1234 ffd9".replaceAll(" ", ""), "hex");
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>';

async function check(body, files) {
  const script = `HedgewarsScriptLoad("/Scripts/Direct.lua")\nAddScene(function(act)\n${body}\nend)
    function onGameTick() AnimUnWait() if ShowAnimation() then EndGame() end end`;
  const findings = await checkMission({ files: memoryFiles({ "a.lua": script, ...files }), script: "a.lua" });
  const faults = findings.filter(({ severity }) => severity === "fault");
  return faults.map(({ place, message }) => `${place.line}: ${message}`);
}

test.each([
  ["a.png", PNG, undefined],
  ["a.png", JPEG, undefined],
  ["a.svg", SVG, undefined],
  ["a.png", "", "the file is empty"],
  ["a.png", PNG.slice(0, -20), "the PNG is damaged: it is cut short"],
  ["a.png", PNG.with(17, 1), "the PNG is damaged: its IHDR chunk fails its checksum"],
  ["a.jpg", JPEG.subarray(0, -2), "the JPEG is damaged: it is cut short"],
  ["a.webp", "RIFF~~~~WEBPVP8", "the WebP is damaged: it is cut short"],
  ["a.gif", "GIF89a", "the GIF is damaged: it is cut short"],
  ["a.png", "8BPS", "it is not a PNG, JPEG, WebP, GIF, AVIF or BMP picture"],
  ["a.png", "<!DOCTYPE html>", "the file is a web page, not a picture"],
  ["a.png", "version https://git-lfs.github.com/spec/v1", "the file is a Git LFS pointer; run git lfs pull"],
  ["a.svg", SVG.slice(0, -3), "the SVG is damaged: it is cut short"],
  ["a.svg", "<svg></svg>", 'its <svg> tag lacks xmlns="http://www.w3.org/2000/svg"'],
])("picture %#, %s, is judged by its bytes", (name, content, cause) => {
  expect(pictureDamage(Buffer.from(content), name)).toBe(cause);
});

test("check finds bad pictures and atlases, whether the run or only a string names them", async () => {
  const body = `act.sprite("s", { sheet = { image = "a.png", atlas = "a.json" } })
    act.sprite("t", { image = "gone.png" })
    if false then act.sprite("u", { image = "later.png" }) end
    act.sprite("v", { image = "later" .. 2 .. ".png" })`;
  expect(await check(body, { "a.png": PNG, "a.json": "{", "later.png": "", "later2.png": "" })).toEqual([
    "3: a.json cannot be shown: the atlas is not valid JSON",
    "4: there is no file gone.png",
    "5: later.png cannot be shown: the file is empty",
    "6: later2.png cannot be shown: the file is empty",
  ]);
});

test("check finds a broken picture of the mission's theme, and of no other", async () => {
  const files = { "Themes/Dusk/Sky.png": "", "Themes/Dawn/Sky.png": "" };
  const findings = await checkMission({
    files: memoryFiles({ ...files, "a.lua": "function onGameInit() Theme = 'Dusk' end" }),
    script: "a.lua",
  });
  expect(findings.map(({ message }) => message)).toContain("Themes/Dusk/Sky.png cannot be shown: the file is empty");
  expect(JSON.stringify(findings)).not.toContain("Dawn");
});
