import type { MissionDriver } from "./driver.ts";

const verdict = (pass: boolean, expected: string, found: string) => ({
  pass,
  message: () => `Expected ${pass ? "not " : ""}${expected}\n${found}`,
});

export const matchers = {
  /** A line or caption so far holds this text. `by` is a hog's name. */
  async toHaveSaid(mission: MissionDriver, text: string | RegExp, { by }: { by?: string } = {}) {
    const holdsText = (said: string) => (typeof text === "string" ? said.includes(text) : said.search(text) >= 0);
    const pass = (await mission.events()).some((event) => {
      if (event.kind === "line") return holdsText(event.text) && (by === undefined || event.speaker === by);
      return event.kind === "caption" && by === undefined && holdsText(event.text);
    });
    const words = typeof text === "string" ? JSON.stringify(text) : text;
    return verdict(pass, `to hear ${by ?? "anyone"} say ${words}`, await mission.transcript());
  },

  /** A gear, by its id or a hog's name, is `within` px of a place. Leave out `x` or `y` to ignore it. */
  async toHaveGearAt(
    mission: MissionDriver,
    who: string | number,
    place: { x?: number; y?: number },
    { within = 8 } = {},
  ) {
    const gear = (await mission.ask("actors")).find(({ id, name }) => id === who || name === who);
    const pass = gear !== undefined && Math.hypot(gear.x - (place.x ?? gear.x), gear.y - (place.y ?? gear.y)) <= within;
    const found = gear ? `It is at (${Math.round(gear.x)}, ${Math.round(gear.y)}).` : "It is gone or hidden.";
    return verdict(pass, `to find ${who} within ${within} px of (${place.x ?? "any x"}, ${place.y ?? "any y"})`, found);
  },

  /** Each scene that the inputs so far lead to ends the same when skipped, at several moments, as when watched. */
  async toSkipAsWatched(mission: MissionDriver) {
    const faults = await mission.ask("skipFaults");
    return verdict(faults.length === 0, "to find that skipping ends as watching does", faults.join("\n"));
  },
};
