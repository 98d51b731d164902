import type { StageUi } from "../../../ui/hud.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { nextFuse } from "./arsenal.ts";
import { WorldHud } from "./hud.ts";
import { resultOf } from "./result.ts";
import { TouchPad } from "./touch-pad.ts";
import { WeaponBar } from "./weapon-bar.ts";
import { openWeapons } from "./weapon-menu.ts";

export const ui: StageUi<WorldSnapshot> = {
  createHud: (held, command) => new WorldHud(new WeaponBar(command), new TouchPad(held)),
  steering({ stage: { play, turn }, inScene }) {
    if (inScene || !play?.human || turn.hog === undefined) return undefined;
    return { actor: turn.hog, wantsTarget: play.wantsTarget };
  },
  command(name, snapshot, { parent, send }) {
    if (name === "fuse") send({ kind: "timer", seconds: nextFuse(snapshot) });
    return name === "weapons" ? openWeapons(parent, snapshot, send) : undefined;
  },
  result: resultOf,
};
