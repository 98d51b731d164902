import fc from "fast-check";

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

/** Generates the steps of a scene, as Lua. */
export const steps = fc
  .array(fc.oneof(...ANIMATE_STEPS), { minLength: 1, maxLength: 8 })
  .map((list) => list.join(",\n"));
