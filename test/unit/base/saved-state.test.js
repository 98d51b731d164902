import fc from "fast-check";
import { expect, test } from "vitest";
import { SAVE, SavedState } from "../../../src/base/saved-state.ts";

test("objects, arrays, Maps and Sets come back in place, through cycles", () => {
  const hog = { health: 100 };
  const root = { hogs: [hog], byName: new Map([["Ann", hog]]), alive: new Set([hog]) };
  hog.world = root;
  const { hogs, byName, alive } = root;
  const before = structuredClone(root);
  const saved = new SavedState(root);

  Object.assign(hog, { health: 0, grave: true });
  hogs.push({});
  byName.clear();
  root.alive = new Set();
  saved.restore();

  expect(root).toStrictEqual(before);
  for (const same of [root.hogs[0], byName.get("Ann"), ...alive]) expect(same).toBe(hog);
  expect(root.alive).toBe(alive);
});

test("any checkpoint can be restored at any time, with its keys in their order", () => {
  const step = fc.tuple(fc.constantFrom("set", "set", "delete", "save", "restore"), fc.nat(5), fc.nat(9));
  const property = fc.property(fc.array(step, { size: "medium" }), (steps) => {
    const root = { fields: {}, list: [], map: new Map(), set: new Set() };
    const text = () => JSON.stringify([root.fields, root.list, [...root.map], [...root.set]]);
    const checkpoints = [[new SavedState(root), text()]];
    for (const [action, number, value] of steps) {
      const key = `key${number}`;
      if (action === "set") {
        root.fields[key] = root.list[number] = { value };
        root.map.set(key, value);
        root.set.add(key);
      } else if (action === "delete") {
        delete root.fields[key];
        root.list.pop();
        root.map.delete(key);
        root.set.delete(key);
      } else if (action === "save") {
        checkpoints.push([new SavedState(root), text()]);
      } else {
        const [saved, then] = checkpoints[value % checkpoints.length];
        saved.restore();
        expect(text()).toBe(then);
      }
    }
  });
  fc.assert(property, { seed: 1 });
});

test("what is outside is left as it is", () => {
  const root = { log: [] };
  const saved = new SavedState(root, [root.log]);
  root.log.push("kept");
  saved.restore();
  expect(root.log).toEqual(["kept"]);
});

test("an object that was frozen after it was saved is no obstacle", () => {
  const root = { line: { words: ["Hello"] } };
  const saved = new SavedState(root);
  Object.freeze(Object.freeze(root.line).words);
  root.line = undefined;
  saved.restore();
  expect(root.line).toEqual({ words: ["Hello"] });
});

test("an object can save itself, and name what else to save", () => {
  const [pixels, owner] = [new Uint8Array(5000), { name: "Ann" }];
  const saved = new SavedState({
    [SAVE](include) {
      include(owner);
      const copy = pixels.slice();
      return { restore: () => pixels.set(copy), bytes: copy.length };
    },
  });
  [pixels[0], owner.name] = [1, "Bob"];
  saved.restore();
  expect([pixels[0], owner.name]).toEqual([0, "Ann"]);
  expect(saved.bytes).toBeGreaterThan(5000);
});

test.each([new WeakMap(), new WeakSet(), Promise.resolve(), (function* () {})()])("%s is refused", (hidden) => {
  expect(() => new SavedState({ hidden })).toThrow("cannot be saved");
});
