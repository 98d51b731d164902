import type { Snapshot } from "../../../session/snapshot.ts";
import { deviceInUse, isTouchScreen } from "../../../ui/controls/device.ts";
import { offer } from "../../../ui/controls/presses.ts";
import { cssColor, element, fill, setShown, setText } from "../../../ui/dom.ts";
import type { TeamSnapshot, WorldSnapshot } from "../snapshot.ts";
import { type Hint, hintsFor } from "./hints.ts";
import type { TouchPad } from "./touch-pad.ts";
import type { WeaponBar } from "./weapon-bar.ts";
import "./hud.css";

/** Scripts ask for a turn without end by making it very long. */
const ENDLESS_TURN_MS = 1_000_000;
const URGENT_MS = 5_000;

/** The turn timer, the wind, the teams' health and a hint at the controls. Hidden in scenes. */
export class WorldHud {
  readonly element: HTMLElement;
  readonly parts: HTMLElement[];
  private readonly timer = element("div", { class: "timer", role: "timer", "aria-label": "Seconds left in the turn" });
  private readonly wind = element("div", { class: "wind-gauge", role: "img" }, element("i"));
  private readonly windChip = element("div", { class: "wind chip" }, "Wind", this.wind);
  private readonly hints = element("p", { class: "hint chip" });
  private readonly teams = element("ul", { class: "teams chip", "aria-label": "Team health" });
  private readonly mostHealth = new Map<string, number>();
  private shown = { wind: Number.NaN, teams: "", hints: "" };

  constructor(
    private readonly weapon: WeaponBar,
    private readonly touchPad: TouchPad,
  ) {
    const turn = element("div", { class: "turn" }, this.timer, this.windChip);
    this.parts = [turn, this.teams, this.hints, weapon.element, touchPad.left, touchPad.right];
    this.element = element("div", { class: "hud", hidden: true }, ...this.parts);
  }

  update(snapshot: Snapshot<WorldSnapshot>): void {
    const { stage, inScene, ending } = snapshot;
    this.weapon.update(snapshot);
    const [isShown, device] = [!inScene && !ending && !snapshot.story.closing, deviceInUse()];
    const hasPad = device === "touch" || (device === "keys" && isTouchScreen());
    setShown(this.element, isShown);
    offer(this.weapon.element, isShown, "sudden");
    this.touchPad.offer(isShown && hasPad);
    this.element.classList.toggle("with-pad", hasPad);
    if (inScene) return;
    const { hog, timeLeft } = stage.turn;
    setShown(this.timer, hog !== undefined && timeLeft > 0 && timeLeft < ENDLESS_TURN_MS);
    setText(this.timer, String(Math.ceil(timeLeft / 1000)));
    this.timer.classList.toggle("urgent", timeLeft <= URGENT_MS);

    this.element.classList.toggle("watching", !stage.play?.human);

    const hints = stage.play?.human ? hintsFor(stage.play, device) : [];
    const now = { wind: Math.round(stage.wind), teams: JSON.stringify(stage.teams), hints: JSON.stringify(hints) };
    if (now.hints !== this.shown.hints) this.showHints(hints);
    if (now.wind !== this.shown.wind) this.showWind(now.wind);
    if (now.teams !== this.shown.teams) this.showTeams(stage.teams.filter(({ health }) => health > 0));
    this.shown = now;
  }

  private showHints(hints: Hint[]): void {
    const hint = ([key, action]: Hint) => element("span", {}, element("kbd", {}, key), ` ${action}`);
    fill(this.hints, ...hints.map(hint));
  }

  private showWind(wind: number): void {
    setShown(this.windChip, wind !== 0);
    this.wind.style.setProperty("--wind", String(wind / 100));
    this.wind.ariaLabel = `${Math.abs(wind)}% to the ${wind < 0 ? "left" : "right"}`;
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
