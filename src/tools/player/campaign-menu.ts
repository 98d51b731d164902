import type { Limits } from "../../base/limits.ts";
import { type CampaignMission, loneScript } from "../../content/campaign.ts";
import type { ListedCampaign } from "../../content/campaign-list.ts";
import { hasWon, unlockedMissions } from "./progress.ts";
import type { SaveMatch } from "./saves/dropped-saves.ts";
import type { SavedCampaign } from "./saves/format.ts";
import type { Saves } from "./saves/index.ts";
import { translated } from "./translation.ts";

export interface ListedMission extends CampaignMission {
  standing: "locked" | "open" | "won";
}

/** A campaign as this player has it. */
export class CampaignMenu {
  /** In the player's language, once it has been translated. */
  campaign: ListedCampaign;
  /** Only for a dropped campaign. */
  saveMatch?: SaveMatch;
  private language = "en";

  /** `featured` is a script that the page was opened on: it can be played whatever is locked. */
  constructor(
    private original: ListedCampaign,
    private readonly saves: Saves,
    private readonly featured?: string,
  ) {
    this.campaign = original;
  }

  /** Its id before it was matched to a save. A campaign that is opened later with the same one takes its place. */
  get nameId(): string {
    return this.saveMatch?.nameId ?? this.campaign.id;
  }

  useSave(match: SaveMatch): void {
    this.saveMatch = match;
    this.original = { ...this.original, id: match.id };
    this.campaign = { ...this.campaign, id: match.id };
  }

  async translate(language: string, limits: Limits): Promise<void> {
    if (language === this.language) return;
    this.language = language;
    const campaign = await translated(this.original, language, limits);
    if (language === this.language) this.campaign = campaign;
  }

  get missions(): ListedMission[] {
    const { unlocked, featured } = this;
    const won = this.wonIn(this.saves.campaign(this.campaign.id));
    return this.campaign.missions.map((mission, index) => {
      if (won.includes(mission)) return { ...mission, standing: "won" };
      return { ...mission, standing: unlocked.includes(index + 1) || mission.script === featured ? "open" : "locked" };
    });
  }

  /** The missions that are won in a save of this campaign. */
  wonIn(saved: SavedCampaign | undefined): CampaignMission[] {
    const markedWon = (script: string) => saved?.missions.find((entry) => entry.script === script)?.variables.Won;
    return this.campaign.missions.filter(
      ({ script }, index) => hasWon(index + 1, saved?.variables ?? {}) || markedWon(script) === "true",
    );
  }

  get hasProgress(): boolean {
    return this.saves.has(this.campaign.id);
  }

  /** What "Play" starts. */
  get upNext(): CampaignMission {
    const { missions, featured } = this;
    const script = featured ?? (this.toWin[0] ?? missions[0])?.script ?? "";
    return missions.find((mission) => mission.script === script) ?? { title: loneScript(script).name, script };
  }

  /** The mission to go on to from this one. Someone who is playing a campaign again goes through it in order. */
  nextAfter(script: string): CampaignMission | undefined {
    const { missions } = this;
    const upToNext = missions.slice(0, missions.findIndex((mission) => mission.script === script) + 2);
    const next = upToNext.every(({ standing }) => standing === "won") ? upToNext.at(-1) : this.toWin[0];
    return next?.script === script ? undefined : next;
  }

  isWon(script: string): boolean {
    return this.missions.some((mission) => mission.script === script && mission.standing === "won");
  }

  /** The codes of the languages that it has translations for. */
  get languages(): string[] {
    const paths = this.campaign.files.list("Locale");
    return paths.flatMap((path) => /^Locale\/([a-z]{2,3}(?:_[a-z]+)?)\.lua$/i.exec(path)?.[1] ?? []);
  }

  private get unlocked(): number[] {
    const { allOpen, missions } = this.campaign;
    if (allOpen) return missions.map((_, index) => index + 1);
    return unlockedMissions(missions.length, this.saves.campaign(this.campaign.id)?.variables ?? {});
  }

  /** The open missions, in the order that the campaign names them. */
  private get toWin(): ListedMission[] {
    const { missions } = this;
    return this.unlocked.flatMap((number) => missions[number - 1] ?? []).filter(({ standing }) => standing === "open");
  }
}
