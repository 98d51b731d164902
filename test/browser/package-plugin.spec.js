/* The Phaser plugin, from the packed package, in other people's games. */
import { expect } from "@playwright/test";
import { test } from "./support/packed.js";
import { directed, openHost, play, run } from "./support/pages.js";

const outcome = (page) => page.evaluate(() => host.outcome);
const colorAt = (page, x, y) => page.evaluate((at) => host.colorAt(...at), [x, y]);

test("the example game plays, skips and branches, by real keys", async ({ page, gameUrl }) => {
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  page.on("pageerror", (error) => logged.push(`error: ${error.message}`));
  const until = (holds) => page.waitForFunction(`game.scene.scenes[0]?.wren && (${holds})(game.scene.scenes[0])`);
  await page.goto(gameUrl);
  await until((yard) => yard.wren.x > 340);
  await page.keyboard.press("Escape");
  await until((yard) => !yard.moonstage.inScene && Math.trunc(yard.wren.x) === 480);

  await page.keyboard.down("ArrowRight");
  await until((yard) => yard.wren.x > 700);
  await page.keyboard.up("ArrowRight");
  await page.keyboard.down("ArrowUp");
  await until((yard) => yard.moonstage.inScene);
  await page.keyboard.up("ArrowUp");
  await page.evaluate(() => {
    const { moonstage } = game.scene.scenes[0];
    window.asked = new Promise((resolve) => moonstage.on("prompt", resolve));
  });
  await page.keyboard.press("Escape");
  expect((await page.evaluate(() => asked)).options).toHaveLength(2);
  await page.keyboard.press("2");
  await until((yard) => !yard.moonstage.playing);

  const yard = await page.evaluate(() => {
    const { wren, moonstage, children } = game.scene.scenes[0];
    const gate = children.list.find(({ texture }) => texture?.key === "gate");
    return { y: wren.y, alpha: wren.alpha, gateShut: gate.visible, variables: moonstage.variables };
  });
  expect(yard).toEqual({ y: 190, alpha: 0, gateShut: false, variables: { Carried: "cake" } });
  await expect.poll(() => logged).toContain("The end: skipped");
  expect(logged).toContain("Guard: A quarter, you mean. In you go.");
  expect(logged.filter((text) => /^error|\.lua/.test(text))).toEqual([]);
});

test.describe("in a host's game", () => {
  test.beforeEach(({ page, gameUrl }) => openHost(page, gameUrl));

  test("importing it makes no global and runs no Lua tag", async ({ page }) => {
    expect(await page.evaluate(() => [window.newGlobals, window.luaTagRan])).toEqual([[], undefined]);
  });

  test("a Hedgewars-style scene ends the same watched or skipped", async ({ page, gameUrl }) => {
    const script = `
      HedgewarsScriptLoad("/Scripts/Animate.lua")
      HedgewarsScriptLoad("/Scripts/Tracker.lua")
      function onGearAdd(gear) trackGear(gear) setGearValue(gear, "from", GetX(gear)) end
      local function report() runOnGears(function(gear) SaveCampaignVar(gear, GetX(gear) - getGearValue(gear, "from")) end) end
      function onGameStart()
        AddAnim({
          { func = AnimSay, args = { hero, "Off we go", SAY_SAY, 500 } },
          { func = AnimMove, args = { hero, "Right", 260, 0 } },
          { func = AnimMove, args = { hero, "Down", 0, 340 } },
          { func = AnimJump, args = { hero, "long" } },
          { func = AnimJump, args = { box, "back" } },
          { func = AnimTurn, args = { hero, "Left" } },
        })
        AddFunction({ func = report })
      end
      function onGameTick() AnimUnWait() if ShowAnimation() then ExecuteAfterAnimations() end end`;
    const end = () =>
      page.evaluate(() => [host.hero.x, host.hero.y, host.hero.flipX, host.box.y, host.moonstage.variables]);
    await page.evaluate(() => {
      window.heard = [];
      for (const kind of ["line", "sceneEnd", "warning"]) host.moonstage.on(kind, (event) => heard.push(event));
    });
    await play(page, script);
    await run(page, 6000);
    const watched = await end();
    expect(await outcome(page)).toBe("watched");
    expect(watched).toEqual([
      expect.closeTo(350, 0),
      expect.closeTo(340, 0),
      true,
      300,
      { 1: expect.stringMatching(/^1(49|50)$/), 2: expect.stringMatching(/^-2[23]$/) },
    ]);
    expect(await page.evaluate(() => heard)).toMatchObject([
      { kind: "line", speaker: "Hero", text: "Off we go" },
      { kind: "sceneEnd", skipped: false },
    ]);

    await openHost(page, gameUrl);
    await play(page, script);
    await run(page, 700);
    await page.keyboard.press("Escape");
    await run(page, 60);
    expect(await outcome(page)).toBe("skipped");
    expect(await end()).toEqual(watched);
  });

  test("the host's functions are typed, and their errors have a line", async ({ page }) => {
    await page.evaluate(() => {
      window.heard = [];
      host.moonstage
        .register("Other", ["actor", "integer?"], (one, count) => [one === host.hero ? host.box : host.hero, count])
        .register("Break", [], () => host.nothing.here)
        .on("print", ({ text }) => heard.push(text))
        .on("warning", ({ message, place }) => heard.push(`${place.line}: ${message}`));
    });
    await play(page, `print(Other(hero, 2.7) == box, select(2, Other(box, 2.7)))\nOther(hero, {})`);
    await run(page, 60);
    expect(await page.evaluate(() => heard)).toEqual([
      "true\t2",
      "2: Other: argument 2 (integer) should be an integer, not a table",
    ]);
    await play(page, directed("act.wait(100)\nBreak()"));
    await run(page, 200);
    expect(await outcome(page)).toMatch(/^Fault: scene\.lua:4: Break: Cannot read properties of undefined/);
    await play(page, "AddHog('Pip', 0, 100, 'NoHat')");
    expect(await outcome(page)).toMatch(/^Fault: scene\.lua:1: .*AddHog/);
  });

  test("a look outlasts its script, and the next one starts from it", async ({ page }) => {
    await play(page, directed("act.tween({ hero, box }, 200, { alpha = 0, scale = 1.5 })"));
    await run(page, 300);
    expect(await page.evaluate(() => [host.hero.alpha, host.hero.scale, host.box.scale])).toEqual([0, 3, 1.5]);
    await play(page, directed("act.tween(hero, 1000, { alpha = 1 })"));
    await run(page, 520);
    expect(await page.evaluate(() => host.hero.alpha)).toBeCloseTo(0.5, 1);
  });

  test("a choice takes a click, and a destroyed actor is gone", async ({ page }) => {
    await play(
      page,
      directed(`SaveCampaignVar("way", act.choice("Which?", { "Left", "Right" }) .. tostring(GetX(box)))`),
    );
    await run(page, 200);
    await page.evaluate(() => host.box.destroy());
    await page.mouse.click(400, 530);
    await run(page, 100);
    expect(await page.evaluate(() => host.moonstage.variables)).toEqual({ way: "2nil" });
  });

  test("shutting the scene down frees everything", async ({ page }) => {
    const census = () =>
      page.evaluate(() => {
        const { children, textures, events, input, game } = host.scene;
        const listeners = [events, input, input.keyboard, game.events].flatMap((emitter) =>
          emitter.eventNames().map((name) => emitter.listenerCount(name)),
        );
        return [children.length, textures.getTextureKeys(), listeners.reduce((sum, count) => sum + count)];
      });
    const restart = async () => {
      await page.evaluate(() => void host.scene.scene.restart());
      await run(page, 20);
    };
    await restart();
    const before = await census();
    await play(
      page,
      directed(`act.set(hero, { hue = 90 }) act.emote(box, "love") act.say(hero, "Wait", SAY_SAY, 9000)`),
    );
    await run(page, 2000);
    expect(await census()).not.toEqual(before);
    const first = await page.evaluateHandle(() => host);
    await restart();
    expect(await first.evaluate(({ outcome }) => outcome)).toBe("stopped");
    expect(await census()).toEqual(before);
  });
});

for (const renderer of ["CANVAS", "WEBGL"]) {
  test(`Direct draws through the host's camera on ${renderer}, and gives it back`, async ({ page, gameUrl }) => {
    const [RED, GREEN, BLUE] = [0, 1, 2].map((channel) => [0, 0, 0].with(channel, 255));
    const isGray = ([red, green, blue]) => red > 20 && Math.abs(red - green) + Math.abs(green - blue) < 4;
    await openHost(page, gameUrl, renderer);
    await play(
      page,
      directed(`act.set(hero, { grayscale = 1 }) act.set(box, { lift = 100 }) act.wait(1000)
        act.camera(100, { to = hero, zoom = 4, rotation = 20 }) act.wait(900)
        act.set(hero, { grayscale = 0 }) act.set("screen", { grayscale = 1 }) act.wait(1000)`),
    );
    await run(page, 600);
    expect(isGray(await colorAt(page, 215, 315))).toBe(true);
    expect([await colorAt(page, 500, 200), await colorAt(page, 500, 300)]).toEqual([BLUE, GREEN]);
    await run(page, 1000);
    expect(isGray(await colorAt(page, 460, 300))).toBe(true);
    // The letterbox stays level, at the edge of the screen.
    for (const x of [5, 795])
      expect([await colorAt(page, x, 45), await colorAt(page, x, 65)]).toEqual([[10, 8, 24], GREEN]);
    await run(page, 1000);
    for (const x of [5, 795]) expect(isGray(await colorAt(page, x, 65))).toBe(true);

    await run(page, 1500);
    await run(page, 100);
    expect([await colorAt(page, 200, 300), await colorAt(page, 5, 5)]).toEqual([RED, GREEN]);
    const left = await page.evaluate(() => [host.scene.cameras.main.zoom, host.box.y, host.scene.children.length]);
    expect(left).toEqual([1, 300, 3]);
  });
}
