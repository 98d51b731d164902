import type { AmmoType } from "../../../core/constants/names.ts";
import type { Input } from "../../../core/input.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import { openDialog } from "../../../ui/dialog.ts";
import { button, element, fill } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import { weaponIcon } from "../art/weapons.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { isWeapon } from "../weapons/catalog.ts";
import { arsenal, type Stock } from "./arsenal.ts";
import "./weapons.css";

/** Sharp at the size of a tile, on the densest screens. */
const PICTURE_PX = 144;

export function weaponPicture(type: AmmoType): Element {
  return isWeapon(type) ? weaponIcon(type, PICTURE_PX) : icon("bag");
}

/** Opens the weapons of the player's hog, unless there is nothing to choose from. */
export function openWeapons(
  parent: HTMLElement,
  snapshot: Snapshot<WorldSnapshot>,
  send: (input: Input) => void,
): HTMLDialogElement | undefined {
  const stocks = arsenal(snapshot);
  if (stocks.length === 0) return undefined;
  const first = stocks.find(({ inHand }) => inHand) ?? stocks[0];
  const about = element("p", { class: "note about", "aria-hidden": "true" });

  function tile(stock: Stock) {
    const { type, name, count, usable, inHand, hint } = stock;
    const choose = () => {
      if (!usable) return;
      send({ kind: "weapon", ammo: type });
      dialog.close();
    };
    // One that cannot be used still takes the focus, so that it can say why.
    const node = button(
      {
        "aria-disabled": !usable && "true",
        "aria-current": inHand && "true",
        "aria-description": hint,
        autofocus: stock === first,
      },
      choose,
      weaponPicture(type),
      element("span", {}, name),
      element("b", {}, count),
    );
    const explain = () => fill(about, element("b", {}, name), ` ${hint}`);
    node.addEventListener("focus", explain);
    node.addEventListener("pointerenter", explain);
    return node;
  }

  const dialog = openDialog(
    parent,
    { title: "Weapons", look: "weapons", toggleKey: "e" },
    element("div", { class: "rack" }, ...stocks.map(tile)),
    about,
  );
  // A right click opens it, and must not bring up the browser's menu as well.
  dialog.addEventListener("contextmenu", (event) => event.preventDefault());
  return dialog;
}
