import { openDialog } from "../../../ui/dialog.ts";
import { button, element } from "../../../ui/dom.ts";
import { fromChooser, type PickedFiles } from "../../../ui/dropping.ts";
import { chooseFiles } from "../../../ui/files.ts";
import { icon } from "../../../ui/icons.ts";
import type { CampaignMenu } from "../campaign-menu.ts";
import "../styles/listing.css";

export interface CampaignActions {
  choose(menu: CampaignMenu): void;
  open(files: PickedFiles): void;
}

export function openCampaigns(
  parent: HTMLElement,
  menus: readonly CampaignMenu[],
  current: CampaignMenu | undefined,
  actions: CampaignActions,
): void {
  function row(menu: CampaignMenu) {
    const { missions } = menu;
    const won = missions.filter(({ standing }) => standing === "won").length;
    const choose = () => {
      dialog.close();
      actions.choose(menu);
    };
    const name = element("span", { class: "name", dir: "auto" }, menu.campaign.name);
    const tally = element("span", { class: "note" }, `${won} of ${missions.length} won`);
    return element(
      "li",
      {},
      button({ "aria-current": menu === current && "true", autofocus: menu === current }, choose, name, tally),
    );
  }

  function open(files: File[]) {
    dialog.close();
    actions.open(fromChooser(files));
  }

  const dialog = openDialog(
    parent,
    { title: "Campaigns" },
    menus.length > 0 && element("ul", { class: "listing" }, ...menus.map(row)),
    element("h3", {}, "Bring your own"),
    element(
      "p",
      { class: "note" },
      "Pick a campaign folder, a zip or a .lua file, or drop it on the page. It stays on this device.",
    ),
    element(
      "div",
      { class: "actions" },
      button({}, () => chooseFiles({ webkitdirectory: true }, open), icon("folder"), "Open a folder"),
      button({}, () => chooseFiles({ accept: ".lua,.zip,.hwp", multiple: true }, open), icon("file"), "Open a file"),
    ),
  );
}
