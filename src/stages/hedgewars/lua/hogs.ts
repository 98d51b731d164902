import { Fault } from "../../../base/fault.ts";
import { STATE } from "../../../core/constants/flags.ts";
import { HOG_EFFECTS } from "../../../core/constants/names.ts";
import type { Topic } from "../../../script/declare.ts";
import { anything, boolean, constant, integer, optional, string } from "../../../script/params.ts";
import { showHealthChange } from "../damage.ts";
import { addHog, hideHog, restoreHog } from "../hogs/life.ts";
import type { World } from "../world.ts";
import { declare, hog, hogOrHidden, type WorldContext } from "./context.ts";
import { heroName } from "./hero.ts";

function newestTeam({ teams }: World) {
  const team = teams.at(-1);
  if (!team) throw new Fault("a hog needs a team: call AddTeam first");
  return team;
}

export const HOGS: Topic<WorldContext> = {
  title: "Hogs",
  functions: [
    declare({
      name: "AddHog",
      help: "Adds a hog to the newest team. Level 0 is the player's, and 1 (best) to 5 the computer's.",
      params: [string("name"), integer("level"), integer("health"), optional(string("hat"), "NoHat")],
      returns: "Gear",
      run: ({ world }, name, level, health, hat) => addHog(world, newestTeam(world), { name, level, health, hat }).id,
    }),
    declare({
      name: "AddMissionHog",
      help: "Adds one of the player's own hogs to the newest team. The first is named `hero.name`, if the script has that.",
      params: [integer("health")],
      returns: "Gear",
      run({ world, vm }, health) {
        const team = newestTeam(world);
        const name = (team.hogs.length === 0 && heroName(vm)) || `Hog ${team.hogs.length + 1}`;
        return addHog(world, team, { name, level: 0, health, hat: "NoHat" }).id;
      },
    }),
    declare({
      name: "GetHogName",
      help: "A hog's name.",
      params: [hog()],
      returns: "string?",
      run: (_, hog) => hog.name,
    }),
    declare({
      name: "SetHogName",
      help: "Renames a hog.",
      params: [hog(), string("name")],
      run(_, hog, name) {
        hog.name = name;
      },
    }),
    declare({
      name: "GetHogHat",
      help: "The name of a hog's hat.",
      params: [hog()],
      returns: "string?",
      run: (_, hog) => hog.hat,
    }),
    declare({
      name: "SetHogHat",
      help: "Changes a hog's hat.",
      params: [hog(), string("hat")],
      run(_, hog, hat) {
        hog.hat = hat;
      },
    }),
    declare({
      name: "GetHogLevel",
      help: "0 for a player's hog, or the computer's level.",
      params: [hog()],
      returns: "integer?",
      run: (_, hog) => hog.level,
    }),
    declare({
      name: "SetHogLevel",
      help: "Gives a hog to the player (0) or to the computer (1 to 5).",
      params: [hog(), integer("level")],
      run(_, hog, level) {
        hog.level = level;
      },
    }),
    declare({
      name: "IsHogLocal",
      help: "Whether a player at this screen controls a hog.",
      params: [hog()],
      returns: "boolean?",
      run: (_, hog) => hog.level === 0,
    }),
    declare({
      name: "HealHog",
      help: "Adds to a hog's health.",
      params: [hog(), integer("amount"), optional(boolean("showMessage"), true), optional(integer("tint"))],
      run({ world }, hog, amount, showMessage) {
        hog.health += Math.max(0, amount);
        if (showMessage && amount > 0) showHealthChange(hog, world, amount);
      },
    }),
    declare({
      name: "IsHogAlive",
      help: "Whether a hog is in the world, and neither dying nor fatally wounded.",
      params: [optional(hog())],
      returns: "boolean",
      run: (_, hog) => !!hog && hog.health > hog.damage && !(hog.state & (STATE.gstDrowning | STATE.gstHHDeath)),
    }),
    declare({
      name: "GetEffect",
      help: "The strength of a hog's condition, such as `hePoisoned`; 0 if it is free of it.",
      params: [optional(hog()), constant("effect", HOG_EFFECTS)],
      returns: "integer",
      run: (_, hog, effect) => hog?.effects[effect] ?? 0,
    }),
    declare({
      name: "SetEffect",
      help: "Sets the strength of a hog's condition.",
      params: [hog(), constant("effect", HOG_EFFECTS), { ...anything("strength"), type: "integer" }],
      partial: "heResurrected is only kept",
      run({ story }, hog, effect, strength) {
        // Old scripts pass true and false.
        hog.effects[effect] = Math.trunc(Number(strength)) || 0;
        if (effect === "heResurrected" && hog.effects[effect]) story.warn("unsimulated", `${effect} is not simulated`);
      },
    }),
    declare({
      name: "HideHog",
      help: "Takes a hog out of the world until `RestoreHog`.",
      params: [hog()],
      run: ({ world }, hog) => hideHog(hog, world),
    }),
    declare({
      name: "RestoreHog",
      help: "Brings a hidden hog back, where it was.",
      params: [hogOrHidden()],
      run: ({ world }, hog) => restoreHog(hog, world),
    }),
    declare({
      name: "IsHogHidden",
      help: "Whether a hog is hidden, or nil if it is gone.",
      params: [hogOrHidden()],
      returns: "boolean?",
      run: (_, hog) => hog.hidden,
    }),
  ],
};
