import { expect, test } from "vitest";
import { hostFunction } from "../../../src/tools/plugin/functions.ts";
import { LOAD } from "../../support/direct.js";
import { hostGame } from "../../support/host.js";

test("arguments are checked, actors pass as objects both ways, and a list is several results", () => {
  const game = hostGame("print(Swap(hero, '3')) print(Swap(hero)) print(Swap(hero, {}))", {
    functions: ({ hero, rival }) => ({
      Swap: [["actor", "integer?"], (who, count) => [who === hero && rival, count, {}]],
    }),
  });
  expect(game.printed().slice(0, 2)).toEqual(["2\t3\tnil", "2\tnil\tnil"]);
  expect(game.session.events.find(({ kind }) => kind === "warning").message).toMatch(/^Swap: argument 2 .* an integer/);
});

test("an unknown parameter type is refused when it is registered", () => {
  expect(() => hostFunction("F", ["strnig"], () => {})).toThrow(/strnig.*string/);
});

test("what a function throws is a Lua error at the call", () => {
  const functions = () => ({ Open: [[], () => JSON.parse("{")] });
  expect(() => hostGame("\nOpen()", { functions })).toThrow(/^a\.lua:2: Open: /);
  expect(hostGame("print((pcall(Open)))", { functions }).printed()).toEqual(["false"]);
});

test("a function sees the objects as they are at its tick, and the script sees what it does to them", () => {
  const game = hostGame(`${LOAD}AddScene(function(act) act.walk(hero, 1020) print(Shove(hero), GetX(hero)) end)`, {
    functions: () => ({ Shove: [["actor"], (who) => Math.round(who.setPosition(who.x + 100, 0).x)] }),
  });
  game.frame(1_000);
  expect([game.printed(), Math.round(game.hero.x)]).toEqual([["1120\t1120"], 1120]);
});

test("a replay takes the results from the log, and a fork asks again", () => {
  let calls = 0;
  const { session, printed } = hostGame("function onGameTick() if GameTime % 20 == 0 then print(Count()) end end", {
    functions: () => ({ Count: [[], () => ++calls] }),
    seekable: true,
  });
  session.runTo(50);
  session.seek(10);
  session.runTo(50);
  expect([printed(), calls]).toEqual([["1", "2", "3"], 3]);
  session.seek(30);
  session.input({ kind: "advance" });
  session.runTo(50);
  expect(printed()).toEqual(["1", "2", "4"]);
});

test("an input that a function gives counts from the next tick, live and replayed", () => {
  const game = hostGame(`${LOAD}AddScene(function(act) act.wait(10) Skip() act.wait(9000) end)`, {
    functions: (game) => ({ Skip: [[], () => game.session.input({ kind: "skip" })] }),
    seekable: true,
  });
  const { session } = game;
  game.frame(20);
  const live = [...session.events];
  expect(live.at(-1)).toMatchObject({ kind: "sceneEnd", skipped: true });
  session.seek(0);
  session.runTo(20_000);
  expect(session.events).toEqual(live);
});
