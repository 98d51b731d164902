import { CONTROL_NAMES, type Device, type NamedControl } from "../../../core/control-names.ts";
import type { PlaySnapshot } from "../snapshot.ts";
import { weaponInfo } from "../weapons/catalog.ts";

export type Hint = readonly [control: string, action: string];

const LOOK_AROUND = { keys: "W A S D", touch: "Drag", gamepad: "Right stick" };
const POINT = { keys: "Click or Space", touch: "Tap", gamepad: CONTROL_NAMES.attack.gamepad };

/** The controls that are of use just now, with what each does. Touch buttons say most of that themselves. */
export function hintsFor({ weapon, wantsTarget, phase }: PlaySnapshot, device: Device): Hint[] {
  const name = (...controls: NamedControl[]) => controls.map((control) => CONTROL_NAMES[control][device]).join(" ");
  const held = phase === "retreat" ? undefined : weaponInfo(weapon);
  const isCharged = held?.trigger === "charge";
  const unlabelled = device !== "touch";
  const hints: (Hint | false | undefined)[] =
    held && wantsTarget
      ? [
          [POINT[device], "place"],
          [LOOK_AROUND[device], "look around"],
        ]
      : [
          unlabelled && [name("left", "right"), "walk"],
          unlabelled && held?.aimed && [name("up", "down"), "aim"],
          held && (unlabelled || isCharged) && [name("attack"), isCharged ? "hold for power" : "fire"],
          held && weapon === "amSwitch" && [name("switch"), "next hog"],
          unlabelled && [name("longJump"), "long jump"],
          [name("highJump"), unlabelled ? "high jump; twice: back jump" : "twice: back jump"],
        ];
  return hints.filter((hint) => typeof hint === "object");
}
