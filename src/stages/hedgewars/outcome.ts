// The world in the words that tools show to an author.
import { AMMO_TYPES } from "../../core/constants/names.ts";
import type { ActorRow, StageOutcome } from "../../core/stage.ts";
import type { GearSnapshot, WorldSnapshot } from "./snapshot.ts";
import type { World } from "./world.ts";

const PROPS: Record<string, string> = { gtCase: "crate", gtMine: "mine", gtExplosives: "barrel", gtTarget: "target" };

/** Hogs first. */
export function describeGears({ gears, hiddenHogs, teams, turn }: WorldSnapshot): ActorRow[] {
  return [...gears.filter(({ hog }) => hog), ...hiddenHogs, ...gears.filter(({ hog }) => !hog)].map((gear) => {
    const { id, kind, x, y, health, hog, crate, invisible, drowning } = gear;
    const { poisoned, frozen } = hog ?? {};
    const flags = {
      current: id === turn.hog,
      hidden: hiddenHogs.includes(gear),
      invisible,
      drowning,
      poisoned,
      frozen,
    };
    const set = Object.entries(flags).flatMap(([word, on]) => (on ? word : []));
    const states = [hog?.pose ?? crate ?? [], set].flat();
    return { id, name: hog?.name ?? "", kind, color: hog && teams[hog.team]?.color, x, y, health, states };
  });
}

export function outcomeOf(world: World): StageOutcome {
  const { gears, hiddenHogs, land } = world.snapshot();
  const hogs = [...gears, ...hiddenHogs].filter(({ hog }) => hog);
  const nameOf = ({ id, hog }: GearSnapshot) =>
    hogs.filter((other) => other.hog?.name === hog?.name).length > 1 ? `${hog?.name} (gear ${id})` : `${hog?.name}`;
  const actors = hogs.map((gear) => {
    const name = nameOf(gear);
    if (hiddenHogs.includes(gear)) return { name, presence: "hidden", facts: {} };
    const ammo = Object.fromEntries(AMMO_TYPES.map((type) => [type, gear.hog?.ammo[type] ?? 0]));
    const presence = gear.invisible ? "invisible" : "on stage";
    return { name, presence, place: gear, facts: { health: gear.health, ...ammo } };
  });
  const props = gears.flatMap(({ id, kind, x, y }) =>
    PROPS[kind] ? { kind: PROPS[kind], x, y, anywhere: world.actor(id)?.placedByChance } : [],
  );
  const edits = land.edits.map(({ kind, x, y }) => ({ kind: kind === "bar" ? "placed piece of land" : kind, x, y }));
  return { actors, things: [...props, ...edits] };
}
