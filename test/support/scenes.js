import fc from "fast-check";
import { EASE_NAMES } from "../../src/core/timeline/easing.ts";
import { COMET, COMET_ART, GREETING } from "./readers.js";

const hog = fc.constantFrom("hero", "rival");
const ms = fc.integer({ min: 0, max: 900 });
const x = fc.integer({ min: 950, max: 1100 });

/** Generates one step, as Lua, from generators of its arguments. */
const step = (func, ...args) => fc.tuple(...args).map((values) => `{func = ${func}, args = {${values.join(", ")}}}`);
const quoted = (...words) => fc.constantFrom(...words.map((word) => `"${word}"`));

const ANIMATE_STEPS = [
  step("AnimSay", hog, quoted("Hello", "Good night"), fc.constantFrom("SAY_SAY", "SAY_SHOUT"), ms),
  step("AnimCaption", hog, quoted("Later"), ms),
  step("AnimWait", hog, ms),
  step("AnimTurn", hog, quoted("Left", "Right")),
  step("AnimMove", fc.constant("hero"), quoted("Left", "Right"), x, fc.constant(1400), ms),
  step("AnimJump", hog, quoted("long", "high", "back")),
  step("AnimTeleportGear", hog, x, fc.integer({ min: 1000, max: 1430 })),
  step("AnimSound", hog, fc.constant("sndHello"), ms),
  step(
    "AnimCustomFunction",
    hog,
    x.map((at) => `function() Explode(${at}, 1450, 20) end`),
  ),
  step(
    "AnimCustomFunction",
    hog,
    fc.constant(`function() SaveCampaignVar("Luck", GetRandom(99) + math.random(9)) end`),
  ),
];

/** The files that generated scenes name. */
export const FILES = { "spell.json": JSON.stringify(COMET), ...COMET_ART, "sheet.txt": GREETING };

const lua = fc.constantFrom;
/** Generates a table of options: some of those given, or all that are `required`. */
const options = (fields, requiredKeys = []) =>
  fc
    .record(fields, { requiredKeys })
    .map((given) => `{${Object.entries(given).map(([key, value]) => `${key} = ${value}`)}}`);

const flag = fc.boolean();
const px = fc.integer({ min: -60, max: 60 });
const share = lua(0, 0.25, 1);
const ease = fc.oneof(quoted(...EASE_NAMES), lua("function(t) return t * t end"));
const hogs = lua("hero", "rival", "{hero, rival}");
const target = fc.oneof(hogs, quoted("screen", "scenery"));
const timing = {
  ease,
  yoyo: flag,
  times: lua(1, 2, '"forever"'),
  delay: ms,
  unslowed: flag,
  relative: flag,
  wait: flag,
};
const clock = lua("function() return GameTime * 2 end", "function() return GameTime - GameTime % 70 end");
const holding = lua("{moon = {stretch = 2}, [amNothing] = {fps = 30}}");
/** A walk towards a region that a hook keeps the hero out of, which ends as soon as it is blocked. */
const fencedWalk = (left) => `function(act)
  local region = {x = ${left}, y = 0, width = 500, height = 2000}
  local fence = AddHook("onRegionEnter", function() return true end, {region = region})
  act.parallel({function() act.move(hero, "Right", 9999, 1400, 9999) end, function() act.await("onGearBlocked", 400) end}, {race = true})
  RemoveHook(fence)
end`;
const blow = { damage: fc.integer({ min: -5, max: 9 }), chance: share };
const sound = options({ volume: share, pitch: lua(0.5, 2), delay: ms, fade: ms });
const sprite = options({
  parent: hog,
  x: px,
  delay: ms,
  lasts: ms,
  trail: ms,
  particles: lua("{count = 3, bursts = 2}"),
});
const fighter = (gear) => options({ gear: lua(gear), damage: fc.nat(9), fireMs: ms, moveIn: flag }, ["gear"]);

const DIRECT_STEPS = [
  step(
    "AnimTween",
    target,
    ms,
    options({ alpha: share, rotation: px, offsetX: px, tint: fc.nat(0xffffff), ...timing }),
  ),
  step("AnimTween", hogs, ms, options({ to: lua("hero", '"home"'), x: px, arc: px, ease, wait: flag }, ["to"])),
  step("AnimTween", hogs, ms, options({ offsetY: px, arc: px, clock, wholePixels: flag, wait: flag }, ["clock"])),
  step("AnimSet", hogs, options({ scale: share, flipX: flag, depth: lua("AnimLater(GetRandom, 9)", '"y"') })),
  step("AnimTurn", hog, quoted("Up", "Down")),
  step("AnimCaption", hog, quoted("Soon", ""), ms),
  step("AnimSprite", quoted("moon", "star"), sprite),
  step("AnimDispose", quoted("moon", "star"), ms),
  step("AnimEmote", hogs, quoted("idea"), ms),
  step("AnimShake", target, ms),
  step("AnimFlash", target, ms, options({ times: lua(3), wait: flag })),
  step(
    "AnimCamera",
    ms,
    options({ follow: hog, x: px, zoom: lua(0.5, 2), orbit: lua(90, 400), unslowed: flag, wait: flag }),
  ),
  step("AnimFade", quoted("in", "out"), ms, options({ wipe: quoted("circle"), wait: flag })),
  step("AnimFocus", lua("hero", "nil"), ms),
  step("AnimCutIn", hog, ms),
  step("AnimSlowMotion", share, ms),
  step("AnimStrike", hogs, options(blow)),
  step("AnimProjectile", hog, hogs, ms, options({ ...blow, arc: px, pierce: flag, boomerang: flag })),
  step("AnimBattle", fighter("hero"), fighter("rival")),
  step(
    "AnimClip",
    hogs,
    options({ choices: lua("{{frames = {1, 2}}, {frames = {3}}}"), idle: flag, walk: flag, holding }, ["choices"]),
  ),
  step("AnimMusic", lua('"battle"', '"cavern"', "nil"), sound),
  step("AnimAmbience", lua('"rain"', "nil"), sound),
  step("AnimJingle", quoted("victory"), sound),
  step("AnimSfx", quoted("bell"), sound),
  step("AnimSfx", quoted("bell", "rain"), options({ loop: lua(true), stop: flag, delay: ms, fade: ms }, ["loop"])),
  step("AnimPlay", x.map(fencedWalk)),
  step("AnimLine", hog, quoted("Well?")),
  step("AnimButton", ms),
  step("AnimSignal", quoted("bell")),
  step("AnimAwait", quoted("bell"), ms),
  step("AnimRecipe", hog, quoted("spell.json"), hogs, options({ dodged: flag, wait: flag })),
  step("AnimCueSheet", hog, quoted("sheet.txt")),
];

const listOf = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map((list) => list.join(",\n"));

/** Steps of these kinds, and steps that are made of them. */
function composed(kinds) {
  const plain = fc.oneof(...kinds);
  const body = listOf(plain, 3).map((list) => `{${list}}`);
  const compound = fc.oneof(
    step("AnimParallel", body, options({ stagger: ms, race: flag })),
    step("AnimRepeat", fc.nat(2), plain),
    step("AnimIf", lua("function() return GetRandom(2) == 0 end"), plain, plain),
    step("AnimCase", lua("AnimLater(GetRandom, 2)"), body, plain),
    step("AnimCrossFade", ms, plain),
    step(
      "AnimPlay",
      body.map((list) => `function(act) act.wait(20) act.play(${list}) end`),
    ),
  );
  return fc.oneof({ arbitrary: plain, weight: 2 }, compound);
}

/** Generates the steps of a scene, as Lua. */
export const steps = listOf(fc.oneof(...ANIMATE_STEPS), 8);
/** The same for a script that loads Direct. */
export const directedSteps = listOf(composed([...ANIMATE_STEPS, ...DIRECT_STEPS]), 6);
/** Those that need no land. */
export const stageSteps = listOf(composed(DIRECT_STEPS), 6);
