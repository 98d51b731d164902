import type { Topic } from "../../../script/declare.ts";
import { boolean, integer, optional, string } from "../../../script/params.ts";
import { dismissTeam } from "../hogs/life.ts";
import { addTeam, CLAN_COLORS, type TeamLook } from "../teams.ts";
import { clan, declare, hog, team, type WorldContext } from "./context.ts";
import { writeTeamGlobals } from "./globals.ts";
import { heroName } from "./hero.ts";

const USUAL_LOOK = { grave: "Simple", fort: "Island", voice: "Default", flag: "hedgewars" };

function addColoredTeam(context: WorldContext, color: number, look: TeamLook) {
  const rgb = color < 0 ? CLAN_COLORS[(-color - 1) % CLAN_COLORS.length] : color;
  const { name, index } = addTeam(context.world, (rgb ?? 0) & 0xffffff, look);
  writeTeamGlobals(context);
  return [name, index];
}

function lookGetter(word: string, field: keyof TeamLook) {
  return declare({
    name: `GetHog${word}`,
    help: `The ${field} of a hog's team.`,
    params: [hog()],
    returns: "string?",
    run: (_, hog) => hog.team[field],
  });
}

export const TEAMS: Topic<WorldContext> = {
  title: "Teams and clans",
  functions: [
    declare({
      name: "AddTeam",
      help: "Adds a team. Its colour is 0xRRGGBB, or -1 to -9 for a standard one; teams of one colour are a clan.",
      params: [
        string("name"),
        integer("color"),
        optional(string("grave"), USUAL_LOOK.grave),
        optional(string("fort"), USUAL_LOOK.fort),
        optional(string("voice"), USUAL_LOOK.voice),
        optional(string("flag"), USUAL_LOOK.flag),
      ],
      returns: "string name, integer index",
      run: (context, name, color, grave, fort, voice, flag) =>
        addColoredTeam(context, color, { name, grave, fort, voice, flag }),
    }),
    declare({
      name: "AddMissionTeam",
      help: "Adds the player's own team. It is named `hero.name`, if the script has that.",
      params: [integer("color")],
      returns: "string name, integer index",
      run: (context, color) =>
        addColoredTeam(context, color, { name: heroName(context.vm) ?? "Player", ...USUAL_LOOK }),
    }),
    declare({
      name: "DismissTeam",
      help: "Takes a team's hogs out of the game.",
      params: [team()],
      run: ({ world }, team) => dismissTeam(team, world),
    }),
    declare({
      name: "SetTeamPassive",
      help: "A passive team gets no turns.",
      params: [team(), boolean("passive")],
      returns: "boolean?",
      run(_, team, passive) {
        team.passive = passive;
        return true;
      },
    }),
    declare({
      name: "SetTeamLabel",
      help: "Keeps a short text, such as a score, with a team. Nil removes it.",
      params: [team(), optional(string("label"))],
      returns: "boolean?",
      run(_, team, label) {
        team.label = label;
        return true;
      },
    }),
    declare({
      name: "GetTeamName",
      help: "The name of a team, counted from 0 in the order in which they were added.",
      params: [integer("index")],
      returns: "string?",
      run: ({ world }, index) => world.teams[index]?.name,
    }),
    declare({
      name: "GetTeamIndex",
      help: "A team's index.",
      params: [team()],
      returns: "integer?",
      run: (_, team) => team.index,
    }),
    declare({
      name: "GetTeamClan",
      help: "The index of a team's clan.",
      params: [team()],
      returns: "integer?",
      run: (_, team) => team.clan.index,
    }),
    declare({
      name: "GetHogClan",
      help: "The index of a hog's clan.",
      params: [hog()],
      returns: "integer?",
      run: (_, hog) => hog.team.clan.index,
    }),
    lookGetter("TeamName", "name"),
    lookGetter("Grave", "grave"),
    lookGetter("Fort", "fort"),
    lookGetter("Voicepack", "voice"),
    lookGetter("Flag", "flag"),
    declare({
      name: "SetHogTeamName",
      help: "Renames a hog's team.",
      params: [hog(), string("name")],
      run(_, hog, name) {
        hog.team.name = name;
      },
    }),
    declare({
      name: "GetClanColor",
      help: "A clan's colour, as 0xRRGGBBAA.",
      params: [clan()],
      returns: "integer?",
      run: (_, clan) => clan.color * 0x100 + 0xff,
    }),
    declare({
      name: "SetClanColor",
      help: "Sets a clan's colour, as 0xRRGGBBAA.",
      params: [clan(), integer("color")],
      run(_, clan, color) {
        clan.color = color >>> 8;
      },
    }),
  ],
};
