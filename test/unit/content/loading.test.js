import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { NotFetched, whenFetched } from "../../../src/content/file-system.ts";
import { Loader } from "../../../src/content/loader.ts";
import { prefetchMission } from "../../../src/content/prefetch.ts";
import { LoadGroup, remoteFiles } from "../../../src/content/remote.ts";
import { textOf, zipOf } from "./samples.js";

const settled = () => new Promise(setImmediate);

/** Files whose requests wait until the test answers them. */
function heldFiles(paths, options) {
  const requests = [];
  const fetch = (url, { signal }) =>
    new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      requests.push({ url, signal, answer: () => resolve(new Response(url)) });
    });
  const files = remoteFiles("/", paths, new Loader({ fetch, ...options }));
  return { files, requests, asked: () => requests.map(({ url }) => url) };
}

test("a miss is fetched once, by its escaped name, and is then at hand", async () => {
  const { files, requests, asked } = heldFiles(["é #1?/a%.lua"]);
  expect(() => files.read("É #1?/A%.lua")).toThrow(NotFetched);
  const reads = [1, 2].map(() => whenFetched(() => files.read("é #1?/a%.lua")));
  await settled();
  requests[0].answer();
  const [first, second] = await Promise.all(reads);
  expect(first).toBe(second);
  expect(asked()).toEqual(["/%C3%A9%20%231%3F/a%25.lua"]);
});

test("requests go by priority, a bounded number at a time, and a group counts its own", async () => {
  const { files, requests, asked } = heldFiles(["a", "b", "c", "d"], { concurrency: 2 });
  const progress = [];
  const low = new LoadGroup();
  const high = new LoadGroup({ priority: 1, onProgress: ({ loaded, total }) => progress.push(`${loaded}/${total}`) });
  for (const path of "abc") low.read(files, path);
  const urgent = Promise.all([high.read(files, "c"), high.read(files, "d")]);
  await settled();
  expect(asked()).toEqual(["/c", "/d"]);
  for (const request of requests) request.answer();
  await urgent;
  await settled();
  expect(asked()).toEqual(["/c", "/d", "/a", "/b"]);
  expect(progress).toEqual(["0/1", "0/2", "1/2", "2/2"]);
});

test("cancelling a group drops only what no other group wants", async () => {
  const { files, requests, asked } = heldFiles(["own", "shared", "queued"], { concurrency: 2 });
  const [left, staying] = [new LoadGroup(), new LoadGroup()];
  const dropped = Promise.allSettled(["own", "shared", "queued"].map((path) => left.read(files, path)));
  const kept = staying.read(files, "shared");
  await settled();
  left.cancel();
  expect((await dropped).map(({ reason }) => reason.name)).toEqual(Array(3).fill("AbortError"));
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  requests[1].answer();
  expect(textOf(await kept)).toBe("/shared");
  staying.read(files, "own");
  await settled();
  expect(asked()).toEqual(["/own", "/shared", "/own"]);
});

test("a failed request is tried again, then named, and may be asked for later", async () => {
  const answers = [undefined, 500, 404, 503, 200];
  const fetch = async () => {
    const status = answers.shift();
    if (!status) throw new TypeError("offline");
    return new Response("here", { status });
  };
  const files = remoteFiles("/", ["Maps/a.png"], new Loader({ fetch, retryDelaysMs: [0, 0] }));
  const read = () => new LoadGroup().read(files, "Maps/a.png");
  await expect(read()).rejects.toThrow("Maps/a.png: could not be loaded in 3 tries: the server answered 404");
  expect(textOf(await read())).toBe("here");
});

test("a mission's prefetch follows what its scripts name, and nothing else", async () => {
  const wanted = {
    "m/a.lua": `HedgewarsScriptLoad("/Scripts/Lib.lua") Map = 'Isle' Theme = "Snow" PlayMusic("Sounds/lost.ogg")`,
    "m/a.hwp": zipOf({ "Scripts/Lib.lua": 'HedgewarsScriptLoad("Scripts/Deep.lua")' }),
    "m/b.lua": 'Map = "Other"',
    "Scripts/Deep.lua": 'HedgewarsScriptLoad("Scripts/Lib.lua")',
    "Maps/Isle/map.png": "",
    "Themes/Snow/theme.cfg": "",
  };
  const asked = [];
  const fetch = async (url) => {
    asked.push(url.slice(1));
    return new Response(wanted[url.slice(1)], { status: url.slice(1) in wanted ? 200 : 404 });
  };
  const paths = [...Object.keys(wanted), "Sounds/lost.ogg", "Maps/Other/map.png", "Maps/Snow/map.png", "m/b.hwp"];
  const files = remoteFiles("/", paths, new Loader({ fetch, retryDelaysMs: [] }));
  await prefetchMission(files, "m/a.lua", new LoadGroup(), DEFAULT_LIMITS);
  expect(asked.sort()).toEqual([...Object.keys(wanted), "Sounds/lost.ogg"].sort());
  await expect(prefetchMission(files, "m/b.lua", new LoadGroup(), DEFAULT_LIMITS)).rejects.toThrow(
    "m/b.hwp: could not",
  );
});
