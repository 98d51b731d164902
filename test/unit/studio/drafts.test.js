import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { DraftStore } from "../../../src/tools/studio/workspace/draft-store.ts";
import { bytesOf, textOf } from "../content/samples.js";

const KEY = "moonstage drafts 1 tale";

function tab(stored, setItem = (key, value) => stored.set(key, value), site = "site") {
  const notices = [];
  const storage = { getItem: (key) => stored.get(key) ?? null, setItem };
  const listener = { changed() {}, notice: (message) => notices.push(message) };
  const store = new DraftStore(memoryFiles({ "a.lua": site }), "tale", () => storage, listener);
  const save = (text, base) => store.write("a.lua", bytesOf(text), bytesOf(base));
  return { store, notices, save, text: () => textOf(store.files.value.read("a.lua")) };
}

test("a draft is stored with its version, comes back, and can be discarded", async () => {
  const stored = new Map();
  await tab(stored).save("draft", "site");
  expect(JSON.parse(stored.get(KEY))).toEqual({
    version: 2,
    files: { "a.lua": { text: "draft", original: expect.any(Number) } },
  });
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

test.each(['{"version":3,"files":{}}', "{damaged"])("drafts that cannot be read stay as they are: %s", async (text) => {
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

test("a picture comes back byte for byte, and a deleted file stays away until its draft is discarded", async () => {
  const stored = new Map();
  const picture = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  await tab(stored).store.write("moon.png", picture, undefined);
  await tab(stored).store.write("a.lua", undefined, bytesOf("site"));
  const { store } = tab(stored);
  expect([store.files.value.list(""), store.files.value.read("moon.png")]).toEqual([["moon.png"], picture]);
  await store.write("moon.png", undefined, picture);
  store.discard("a.lua");
  expect([store.files.value.list(""), store.drafts.value]).toEqual([["a.lua"], {}]);
});

async function visit(stored, site) {
  const opened = tab(stored, undefined, site);
  await opened.store.compareWithSite();
  return opened;
}

test("a draft over a file that is published again is announced, until the author keeps it", async () => {
  const stored = new Map();
  await tab(stored).save("draft", "site");
  expect((await visit(stored, "site")).notices).toEqual([]);
  expect((await visit(stored, "draft")).notices).toEqual([]);

  const { notices, store, save } = await visit(stored, "republished");
  await save("another draft", "draft");
  expect([notices, store.isOutdated("a.lua")]).toEqual([[expect.stringMatching(/a\.lua has changed/)], true]);
  await store.confirm("a.lua");
  expect([store.isOutdated("a.lua"), (await visit(stored, "republished")).notices]).toEqual([false, []]);
});

test("a draft of version 1 opens whole, and says that it cannot know what it hides", async () => {
  const stored = new Map([[KEY, JSON.stringify({ version: 1, files: { "a.lua": "süß", "new.lua": "new" } })]]);
  const { text, notices, save } = await visit(stored, "site");
  expect([text(), notices]).toEqual(["süß", [expect.stringMatching(/a\.lua may have changed/)]]);
  await save("sweet", "süß");
  expect(JSON.parse(stored.get(KEY)).files).toEqual({ "a.lua": { text: "sweet" }, "new.lua": { text: "new" } });
});
