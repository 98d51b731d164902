import { CONTROL_NAMES } from "../../../core/control-names.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { MenuCommand } from "../../../ui/controls/index.ts";
import { button, element, fill, keyHint } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { arsenal, type Stock } from "./arsenal.ts";
import { weaponPicture } from "./weapon-menu.ts";
import "./weapons.css";

/** The weapon in hand and its fuse. They are also the buttons that change them. */
export class WeaponBar {
  readonly element = element("div", { class: "weapon-bar" });
  private shown = "";

  constructor(private readonly command: (name: MenuCommand) => void) {}

  update(snapshot: Snapshot<WorldSnapshot>): void {
    const stocks = arsenal(snapshot);
    const inHand = stocks.find((stock) => stock.inHand);
    const fuse = inHand && snapshot.stage.play?.fuse;
    const now = [stocks.length > 0, inHand?.type, inHand?.count, fuse].join();
    if (now === this.shown) return;
    this.shown = now;
    fill(this.element, fuse !== undefined && this.fuseButton(fuse), stocks.length > 0 && this.menuButton(inHand));
  }

  private fuseButton(seconds: number): HTMLElement {
    const label = { "aria-label": `Fuse: ${seconds} s`, title: "Fuse (1–5)" };
    return button(label, () => this.command("fuse"), icon("fuse"), `${seconds} s`);
  }

  private menuButton(inHand: Stock | undefined): HTMLElement {
    return button(
      { "aria-label": "Weapons", "aria-description": inHand?.name, "aria-haspopup": "dialog" },
      () => this.command("weapons"),
      inHand ? weaponPicture(inHand.type) : icon("bag"),
      element("span", { class: "name" }, inHand?.name ?? "Weapons"),
      inHand && element("b", {}, inHand.count),
      keyHint(CONTROL_NAMES.weapons.keys),
      keyHint(CONTROL_NAMES.weapons.gamepad, "gamepad"),
    );
  }
}
