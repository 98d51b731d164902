import { expect, test } from "vitest";
import { faultOf, LOAD, rehearse } from "../../support/direct.js";
import { sceneOf, start } from "../../support/missions.js";

test.each([
  ["act.twen(hero, 1, {})", 'there is no verb called "twen"; did you mean "tween"?'],
  ["act.tween(hero, 1, {alpah = 0})", 'there is no property or option called "alpah"; did you mean "alpha"?'],
  ["AnimTween(hero, 1, {alpah = 0})", 'there is no property or option called "alpah"; did you mean "alpha"?'],
  ["act.tween(hero, 1, {ease = 'quadout'})", 'there is no easing called "quadout"; did you mean "quadOut"?'],
  ["act.tween(hero, 1, {from = {x = 'a'}})", 'from.x should be a number, not "a"'],
  ["act.tween(hero, 1, {x = 0 / 0})", "x should be a number, not NaN"],
  ["act.tween(hero, 1, {ease = function() end})", "an easing should return a number, and does not for 0"],
  ["act.tween(hero, -1, {})", "the time should be a number that is not negative, not -1"],
  ["act.tween(hero, {x = 1})", "the time should be a number that is not negative, not a table"],
  ["act.tween(nobody, 1, {})", "the target should be a gear or a sprite's name, not nil"],
  ["act.set(hero, {tint = 0xFF0000FF})", 'tint should be a colour such as 0xFF8800 or "#ff8800", not 4278190335'],
  ["local t = {} t.from = t act.set(hero, t)", "the options are nested too deeply: does a table hold itself?"],
  ["act.sprite('moon') act.set('mon', {})", 'there is no sprite called "mon"; did you mean "moon"?'],
  ["act.sprite('moon') act.dispose('mon')", undefined],
  ["act.sprite('camera')", 'a sprite cannot be called "camera": choose another name'],
  [
    "act.sprite('a', {text = 'a', shape = 'line'})",
    "a sprite is one of image, shape, text, particles and actor, not several",
  ],
  ["act.sprite('a', {particles = {sped = 1}})", 'there is no option called "sped"; did you mean "speed"?'],
  [
    "act.sprite('a') act.sprite('b', {parent = 'a'}) act.set('a', {parent = 'b'})",
    '"a" cannot be attached to itself, or to what is attached to it',
  ],
  ["act.get(hero, 'rotaton')", 'there is no property called "rotaton"; did you mean "rotation"?'],
  ["act.emote(hero, 'suprise')", 'there is no emote called "suprise"; did you mean "surprise"?'],
  ["act.camera(1, {zom = 1})", 'there is no option called "zom"; did you mean "zoom"?'],
  ["act.camera(1, {zoom = 0})", "zoom should be a number above 0, not 0"],
  ["act.fade(500)", 'there is no fade called "500"; choose from in, out'],
  ["act.flash(hero, 1, {color = 'red'})", 'color should be a colour such as 0xFF8800 or "#ff8800", not "red"'],
  ["act.shake(hero, 1, {every = 0})", "every should be a number above 0, not 0"],
  ["act.slowMotion(2, 1)", "the rate should be a number from 0 to 1, not 2"],
  ["act.music('batle')", 'there is no built-in sound called "batle"; did you mean "battle"?'],
  ["AddClip('wave', {frames = {1}}) act.clip(hero, 'wvae')", 'there is no clip called "wvae"; did you mean "wave"?'],
  ["act.clip(hero, {fps = 3})", "a clip needs frames, such as {0, 1, 2}"],
  ["act.choice('?', {})", "there is no answer 1: the choice has 0"],
  ["act.choice('?', {{'a', 5}})", "the body of answer 1 should be a table or function, not 5"],
  ["act.button(1, {controls = {'atack'}})", 'there is no control called "atack"; did you mean "attack"?'],
  ["act.button(1, {skipped = 'left'})", 'there is no control called "left"; choose from attack'],
  ["act.parallel({AnimFade})", "body 1 is a verb: write it as a step, {func = ..., args = {...}}"],
  ["act.parallel({act.strike(hero)})", "body 1 should be a table or function, not 1"],
  ["act.play({fnuc = print, args = {}})", "the step has no function: its func is nil"],
  ["act.wait('long')", 'the time should be a number, not "long"'],
  ["act.strike(hero, {damage = function() end})", "damage should be a number, not nil"],
  [
    "act.projectile(hero, rival, 1, {sprite = {shape = 'elipse'}})",
    'there is no shape called "elipse"; did you mean "ellipse"?',
  ],
  ["act.battle({maxModels = 1e9}, rival)", "maxModels should be at most 1000"],
  ["act.battle(hero, {gear = rival, fier = false})", 'there is no option called "fier"; did you mean "fire"?'],
  ["AddHook('onGearDamge', print)", 'there is no callback called "onGearDamge"; did you mean "onGearDamage"?'],
  [
    "act.customFunction(nil, function() act.wait(1) end)",
    "act can only be used by the function that it was given to, while its scene is playing",
  ],
  [
    "coroutine.wrap(function() act.wait(1) end)()",
    "act can only be used by the function that it was given to, while its scene is playing",
  ],
  ["error('oh')", "oh"],
])("%s", (code, reason) => {
  const nested = `act.wait(1)\nact.parallel({function()\n${code}\nend})`;
  expect(faultOf(() => rehearse(nested).toEnd())).toBe(reason && `a.lua:3: ${reason}`);
});

test("a fault in a list names the line of its step, however deep", () => {
  const steps = `{func = AnimRepeat, args = {1,\n{func = AnimParallel, args = {{\n{func = AnimSet, args = {hero, {y = AnimLater(tostring, "a")}}}}}}}}`;
  expect(faultOf(() => start(LOAD + sceneOf(steps)).runTo(9_000))).toBe('a.lua:3: y should be a number, not "a"');
});

test("a verb that takes time says so outside a scene", () => {
  expect(faultOf(() => start(`${LOAD}\nfunction onGameStart() AnimStrike(hero) end`))).toBe(
    "a.lua:2: this verb takes time, so it must be a step of a scene: see AddScene",
  );
});

test("calls that were meant to run side by side, but were not wrapped, get a warning", () => {
  const warnings = rehearse("act.parallel({act.wait(1), act.wait(1)})").toEnd().events("warning");
  expect(warnings).toMatchObject([{ message: expect.stringContaining("wrap each call"), place: { line: 1 } }]);
});
