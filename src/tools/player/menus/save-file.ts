import { Fault } from "../../../base/fault.ts";
import { decodeText } from "../../../content/text.ts";
import { confirmFirst } from "../../../ui/dialog.ts";
import { button, element } from "../../../ui/dom.ts";
import { chooseFiles, download } from "../../../ui/files.ts";
import type { CampaignMenu } from "../campaign-menu.ts";
import type { Profile } from "../profile.ts";
import { parseSave, type Save } from "../saves/format.ts";

const list = new Intl.ListFormat("en-GB");

/** Export, import and undo. `menus` give campaigns their names. */
export function saveFileControls(
  parent: HTMLElement,
  profile: Profile,
  menus: readonly CampaignMenu[],
  onReplaced: () => void,
): HTMLElement[] {
  const { saves } = profile;
  const status = element("p", { class: "note", role: "status" });
  const importButton = button({}, () => chooseFiles({ accept: ".json" }, importFile), "Import save");
  const undoButton = button({ hidden: !saves.erasedByUndo }, undo, "Undo import");

  /** Such as "A Dented Star (2 of 3 won here, 1 in the file)". */
  function describe(ids: string[], incoming?: Save): string {
    const listed = menus.filter(({ campaign }) => ids.includes(campaign.id));
    const names = listed.map((menu) => {
      const { id, name, missions } = menu.campaign;
      const here = menu.wonIn(saves.campaign(id)).length;
      const there = menu.wonIn(incoming?.campaigns.find((campaign) => campaign.id === id)).length;
      return !incoming || here === there
        ? name
        : `${name} (${here} of ${missions.length} won here, ${there} in the file)`;
    });
    const others = ids.length - listed.length;
    if (others > 0) names.push(others === 1 ? "a campaign that is not open" : `${others} campaigns that are not open`);
    return list.format(names);
  }

  function replaced(message: string) {
    status.textContent = message;
    undoButton.hidden = !saves.erasedByUndo;
    onReplaced();
  }

  async function importFile([file]: File[]) {
    if (!file) return;
    try {
      const text = decodeText(new Uint8Array(await file.arrayBuffer()), file.name);
      const incoming = parseSave(text, file.name);
      const take = () => {
        profile.import(text, file.name);
        replaced(`Imported ${file.name}.`);
      };
      const erased = saves.erasedBy(incoming);
      if (erased.length === 0) return take();
      const warning = `${file.name} would replace your progress in ${describe(erased, incoming)}. You can undo this in Settings.`;
      confirmFirst(parent, "Replace your progress?", warning, "Replace progress", take);
    } catch (error) {
      status.textContent = `Nothing was imported. ${error instanceof Fault ? error.message : `${file.name} cannot be read`}.`;
    }
  }

  function undo() {
    const putBack = () => {
      profile.undoImport();
      replaced("The import is undone.");
      importButton.focus();
    };
    const erased = saves.erasedByUndo ?? [];
    if (erased.length === 0) return putBack();
    const warning = `This erases what you have done in ${describe(erased)} since the import.`;
    confirmFirst(parent, "Undo the import?", warning, "Erase and undo", putBack);
  }

  const exportButton = button({}, () => download("moonstage-save.json", saves.export()), "Export save");
  return [element("div", { class: "actions" }, exportButton, importButton, undoButton), status];
}
