import { type CampaignMission, loneScript } from "../content/campaign.ts";
import type { Offer } from "../content/shelf.ts";
import type { Saves } from "../runtime/saves.ts";
import { type Standing, standings } from "./progress.ts";

export interface ListedMission extends CampaignMission {
  standing: Standing;
}

/** A campaign as this player has it. */
export class Playbill {
  /** `featured` is a script that the page was opened on: it can be played whatever is locked. */
  constructor(
    readonly campaign: Offer,
    private readonly saves: Saves,
    private readonly featured?: string,
  ) {}

  get missions(): ListedMission[] {
    const { id, missions } = this.campaign;
    const byCampaign = standings(missions.length, this.saves.variables({ campaign: id, script: "" }).campaign);
    return missions.map((mission, index) => {
      const won = this.saves.variables({ campaign: id, script: mission.script }).mission.Won === "true";
      const standing = won ? "won" : (byCampaign[index] ?? "locked");
      return { ...mission, standing: standing === "locked" && mission.script === this.featured ? "open" : standing };
    });
  }

  get hasProgress(): boolean {
    return this.saves.has(this.campaign.id);
  }

  /** What "Play" starts. */
  get upNext(): CampaignMission {
    const { missions, featured } = this;
    const listed = featured ? missions.find(({ script }) => script === featured) : (this.nextAfter() ?? missions[0]);
    return listed ?? { title: loneScript(featured ?? "").name, script: featured ?? "" };
  }

  /** The mission to go on to: the next in order, or in a campaign that branches, the first that is open. */
  nextAfter(script?: string): CampaignMission | undefined {
    const { missions } = this;
    const played = missions.findIndex((mission) => mission.script === script);
    const open = missions.filter((mission) => mission.standing === "open" && mission.script !== script);
    const replaying = played >= 0 && missions.slice(0, played + 2).every(({ standing }) => standing === "won");
    return replaying ? missions[played + 1] : open[0];
  }

  isWon(script: string): boolean {
    return this.missions.some((mission) => mission.script === script && mission.standing === "won");
  }

  /** The codes of the languages that it has translations for. */
  get languages(): string[] {
    const paths = this.campaign.files.list("Locale");
    return paths.flatMap((path) => /^Locale\/([a-z]{2,3}(?:_[a-z]+)?)\.lua$/i.exec(path)?.[1] ?? []);
  }
}
