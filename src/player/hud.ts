import type { MissionSnapshot } from "../runtime/mission.ts";
import type { TeamSnapshot } from "../world/snapshot.ts";
import { cssColor, element, fill, setShown, setText } from "./dom.ts";
import "./styles/hud.css";

/** Scripts ask for a turn without end by making it very long. */
const ENDLESS_TURN_MS = 1_000_000;
const URGENT_MS = 5_000;
const HINTS = { "← →": "walk", Enter: "jump", "↑ ↓": "aim", Space: "fire", E: "weapons", P: "pause" };

/** The turn timer, the wind, the teams' health and a hint at the controls. Hidden in scenes. */
export class Hud {
  readonly element: HTMLElement;
  private readonly timer = element("div", { class: "timer", role: "timer", "aria-label": "Seconds left in the turn" });
  private readonly wind = element("div", { class: "wind-gauge", role: "img" }, element("i"));
  private readonly teams = element("ul", { class: "teams chip", "aria-label": "Team health" });
  private readonly mostHealth = new Map<string, number>();
  private shown = { wind: Number.NaN, teams: "" };

  constructor(weapon: HTMLElement, touchPad: HTMLElement) {
    const hints = Object.entries(HINTS).map(([key, action]) =>
      element("span", {}, element("kbd", {}, key), ` ${action}`),
    );
    this.element = element(
      "div",
      { class: "hud", hidden: true },
      element("div", { class: "hud-top" }, this.timer, element("div", { class: "wind chip" }, "Wind", this.wind)),
      element("div", { class: "hud-bottom" }, this.teams, element("p", { class: "hint chip" }, ...hints), weapon),
      touchPad,
    );
  }

  update({ stage, inScene, ending }: MissionSnapshot): void {
    setShown(this.element, !inScene && !ending);
    if (inScene) return;
    const { hog, timeLeft } = stage.turn;
    setShown(this.timer, hog !== undefined && timeLeft > 0 && timeLeft < ENDLESS_TURN_MS);
    setText(this.timer, String(Math.ceil(timeLeft / 1000)));
    this.timer.classList.toggle("urgent", timeLeft <= URGENT_MS);

    const now = { wind: Math.round(stage.wind), teams: JSON.stringify(stage.teams) };
    if (now.wind !== this.shown.wind) this.showWind(now.wind);
    if (now.teams !== this.shown.teams) this.showTeams(stage.teams.filter(({ health }) => health > 0));
    this.shown = now;
  }

  private showWind(wind: number): void {
    this.wind.style.setProperty("--wind", String(wind / 100));
    this.wind.ariaLabel = wind === 0 ? "calm" : `${Math.abs(wind)}% to the ${wind < 0 ? "left" : "right"}`;
  }

  private showTeams(teams: TeamSnapshot[]): void {
    const rows = teams.map(({ name, color, health }) => {
      const most = Math.max(health, this.mostHealth.get(name) ?? 0);
      this.mostHealth.set(name, most);
      const row = element(
        "li",
        {},
        element("span", { dir: "auto" }, name),
        element("i"),
        element("b", {}, `${health}`),
      );
      row.style.setProperty("--team", cssColor(color));
      row.style.setProperty("--health", `${(100 * health) / most}%`);
      return row;
    });
    fill(this.teams, ...rows);
  }
}
