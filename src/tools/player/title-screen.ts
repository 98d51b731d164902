import type { CampaignMission } from "../../content/campaign.ts";
import type { ListedCampaign } from "../../content/campaign-list.ts";
import { button, element } from "../../ui/dom.ts";
import { icon } from "../../ui/icons.ts";
import logo from "../../ui/logo.svg";
import type { CampaignMenu, ListedMission } from "./campaign-menu.ts";
import { openHelp } from "./menus/help.ts";
import "./styles/listing.css";

export interface TitleActions {
  play(mission: CampaignMission): void;
  startOver(campaign: ListedCampaign): void;
  takeOtherSave(): void;
  campaigns(): void;
  settings(): void;
}

const STANDINGS = { locked: "Locked", open: "", won: "Won" };
const OTHER_SAVES = {
  own: { note: "This carries on from an earlier version’s save.", verb: "Keep separate" },
  namesake: { note: "Other files of this name have a save.", verb: "Use that save" },
};

export function titleScreen(root: HTMLElement, menu: CampaignMenu | undefined, actions: TitleActions): HTMLElement {
  return element(
    "main",
    { class: "title", "data-menu": true },
    element("h1", {}, element("img", { src: logo, alt: "Moonstage", draggable: "false" })),
    element("section", { class: "menu panel" }, ...(menu ? campaignParts(menu, actions) : nothingToPlay())),
    element(
      "nav",
      { class: "actions" },
      button({ "data-name": "campaigns" }, actions.campaigns, icon("folder"), "Campaigns"),
      button({ "data-name": "settings" }, actions.settings, icon("settings"), "Settings"),
      button({ "data-name": "controls" }, () => openHelp(root), icon("keys"), "Controls"),
      element("a", { href: "?studio" }, icon("pen"), "Studio"),
    ),
  );
}

function nothingToPlay(): HTMLElement[] {
  return [
    element("h2", {}, "The stage is empty"),
    element(
      "p",
      { class: "note" },
      "Drop a campaign folder, a zip or a .lua file on this page, or pick one under Campaigns.",
    ),
  ];
}

function campaignParts(menu: CampaignMenu, actions: TitleActions) {
  const { campaign, missions, upNext } = menu;
  const isCampaign = missions.length > 1;
  const won = missions.filter(({ standing }) => standing === "won").length;
  const row = (mission: ListedMission, index: number) =>
    element("li", {}, missionButton(mission, index + 1, mission.script === upNext.script, actions));
  return [
    element("h2", { dir: "auto" }, campaign.name),
    campaign.description && element("p", { class: "note", dir: "auto" }, campaign.description),
    button(
      { class: "primary", "data-name": "play", "aria-description": upNext.title },
      () => actions.play(upNext),
      icon("play"),
      "Play",
    ),
    isCampaign && element("ol", { class: "listing", "aria-label": "Missions" }, ...missions.map(row)),
    menu.hasProgress &&
      element(
        "footer",
        {},
        element("p", { class: "note" }, `${won} of ${missions.length} won`),
        button({ class: "quiet" }, () => actions.startOver(campaign), icon("restart"), "Start over"),
      ),
    otherSaveOffer(menu, actions),
  ];
}

/** Lets the player correct the guess at which save a dropped campaign has. */
function otherSaveOffer({ saveMatch, hasProgress }: CampaignMenu, { takeOtherSave }: TitleActions) {
  const kind = saveMatch?.other?.kind;
  if (!kind || hasProgress !== (kind === "own")) return undefined;
  const { note, verb } = OTHER_SAVES[kind];
  return element("footer", {}, element("p", { class: "note" }, note), button({ class: "quiet" }, takeOtherSave, verb));
}

function missionButton(mission: ListedMission, number: number, isNext: boolean, { play }: TitleActions): HTMLElement {
  const { standing, title, description } = mission;
  const mark = standing === "open" ? String(number) : icon(standing === "won" ? "check" : "lock");
  return button(
    { class: standing, disabled: standing === "locked", "aria-current": isNext && "step", title: description },
    () => play(mission),
    element("span", { class: "mark", "aria-hidden": "true" }, mark),
    element("span", { class: "name", dir: "auto" }, title),
    element("span", { class: "note" }, STANDINGS[standing] || (isNext && "Up next")),
  );
}
