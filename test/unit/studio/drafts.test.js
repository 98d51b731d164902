import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { DraftStore } from "../../../src/tools/studio/workspace/draft-store.ts";
import { bytesOf, textOf } from "../content/samples.js";

const KEY = "moonstage drafts 1 tale";

function tab(stored, setItem = (key, value) => stored.set(key, value)) {
  const notices = [];
  const storage = { getItem: (key) => stored.get(key) ?? null, setItem };
  const listener = { changed() {}, notice: (message) => notices.push(message) };
  const store = new DraftStore(memoryFiles({ "a.lua": "site" }), "tale", () => storage, listener);
  const save = (text, base) => store.write("a.lua", bytesOf(text), bytesOf(base));
  return { store, notices, save, text: () => textOf(store.files.value.read("a.lua")) };
}

test("a draft is stored with its version, comes back, and can be discarded", async () => {
  const stored = new Map();
  await tab(stored).save("draft", "site");
  expect(JSON.parse(stored.get(KEY))).toEqual({ version: 1, files: { "a.lua": "draft" } });
  const later = tab(stored);
  expect(later.text()).toBe("draft");
  later.store.discard("a.lua");
  expect([later.text(), tab(stored).text()]).toEqual(["site", "site"]);
});

test("one tab does not overwrite another's draft", async () => {
  const stored = new Map();
  const [one, other] = [tab(stored), tab(stored)];
  expect([await one.save("one", "site"), await other.save("other", "site")]).toEqual([true, false]);
  expect(other.text()).toBe("one");
});

test.each(['{"version":2,"files":{}}', "{damaged"])("drafts that cannot be read stay as they are: %s", async (text) => {
  const stored = new Map([[KEY, text]]);
  const { save, notices } = tab(stored);
  await save("draft", "site");
  expect([stored.get(KEY), tab(stored).text()]).toEqual([text, "draft"]);
  expect(notices).toEqual([expect.stringContaining(KEY)]);
});

test("a full browser says so, and does not pretend to have saved", async () => {
  const { save, text } = tab(new Map(), () => {
    throw new DOMException("full", "QuotaExceededError");
  });
  await expect(save("draft", "site")).rejects.toThrow("a.lua: the browser has no room for this draft");
  expect(text()).toBe("site");
});
