// All that the player fetches until a mission plays, but for the campaign's own files.
import { gzipSync } from "node:zlib";
import { playToFirstLine, withPlayer } from "./support.js";

const TARGET_KB = 600;

export default function download() {
  return withPlayer(undefined, async (page, url) => {
    const bodies = [];
    page.on("response", (response) => {
      if (response.url().startsWith(url) && !response.url().includes("/content/")) bodies.push(response.body());
    });
    await playToFirstLine(page, url);
    const kilobytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
    const measured = `${kilobytes.toFixed(0)} KB gzipped, in ${bodies.length} files`;
    const target = `under ${TARGET_KB} KB`;
    return [{ what: "the player's download", measured, target, holds: kilobytes < TARGET_KB }];
  });
}
