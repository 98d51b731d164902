import type { STAT_TYPES } from "../../core/constants/names.ts";
import type { ResultSnapshot } from "./snapshot.ts";

/** More would fit on no screen, and a script that sends one on every tick must not fill the memory. */
const MOST_ROWS = 100;

/** What the result screen will show. */
export class Results {
  /** Replaced on each change, so that snapshots can share it. */
  shown: ResultSnapshot = { lines: [], scores: [] };
  /** These two hold for the next score only. */
  private next: { rank?: number; unit?: string } = {};

  send(type: (typeof STAT_TYPES)[number], text: string, team = ""): void {
    const { shown, next } = this;
    if (type === "siGameResult") this.shown = { ...shown, title: text };
    else if (type === "siCustomAchievement") this.shown = { ...shown, lines: [...shown.lines, text].slice(-MOST_ROWS) };
    else if (type === "siPointType") next.unit = text;
    else if (type === "siTeamRank") next.rank = Number.parseInt(text, 10) || undefined;
    else if (type === "siPlayerKills") {
      const score = { team, rank: next.rank ?? shown.scores.length + 1, value: text, unit: next.unit ?? "" };
      this.shown = { ...shown, scores: [...shown.scores, score].slice(0, MOST_ROWS) };
      this.next = {};
    }
  }

  /** `clan` is the last one standing, or -1 after a draw. */
  decide(clan: number): void {
    this.shown = { ...this.shown, winner: clan };
  }
}
