import { CAPTION_GROUPS, STAT_TYPES } from "../../../core/constants/names.ts";
import type { Topic } from "../../../script/declare.ts";
import { constant, integer, optional, type Param, string } from "../../../script/params.ts";
import { declare, team, type WorldContext } from "./context.ts";

/** After the groups that scripts name, so that chat takes the place of none of their captions. */
const CHAT_GROUP = CAPTION_GROUPS.length;

const withoutEffect = (name: string, help: string) => declare({ name, help, params: [], run() {} });
const forServer = (name: string, help: string, params: Param<unknown>[]) =>
  declare({ name, help, params, unsimulated: true, partial: "there is no server", run() {} });

export const RESULTS: Topic<WorldContext> = {
  title: "Results",
  functions: [
    declare({
      name: "SendStat",
      help: "Gives the result screen its title (`siGameResult`), a line (`siCustomAchievement`) or a team's score (`siPlayerKills`, after any `siPointType` and `siTeamRank`).",
      partial: "the health graph and the tallies of damage and skipped turns are not shown",
      params: [constant("statType", STAT_TYPES), string("text"), optional(string("teamName"))],
      run: ({ world }, type, text, teamName) => world.results.send(type, text, teamName),
    }),
    withoutEffect("SendHealthStatsOff", "Leaves the health graph off the result screen, which here never has one."),
    withoutEffect(
      "SendRankingStatsOff",
      "Leaves the engine's own ranking off the result screen, which here shows only the script's.",
    ),
    withoutEffect(
      "SendAchievementsStatsOff",
      "Leaves the engine's own remarks off the result screen, which here shows only the script's.",
    ),
    declare({
      name: "SendGameResultOff",
      help: "Keeps the engine from naming the winner.",
      partial: "the result screen names the winner unless `SendStat` gives it a title",
      unsimulated: true,
      params: [],
      run() {},
    }),
    declare({
      name: "GetTeamStats",
      help: "What has happened in a team's turns: `Kills`, `Suicides`, `AIKills`, `TeamKills`, `TurnSkips` and `TeamDamage`.",
      params: [team()],
      returns: "table?",
      run: ({ vm }, team) => vm.createTable(Object.entries(team.tallies)),
    }),
    forServer("DeclareAchievement", "Reports a record to the game server.", [
      string("id"),
      string("teamName"),
      string("location"),
      integer("value"),
    ]),
    forServer("StartGhostPoints", "Tells the game server how many points of a race's best path follow.", [
      integer("count"),
    ]),
    forServer("DumpPoint", "Sends the game server one point of that path.", [integer("x"), integer("y")]),
    declare({
      name: "WriteLnToChat",
      help: "Shows a line of chat. Here it is a caption.",
      params: [string("text")],
      run: ({ story, place }, text) => story.caption(text, { group: CHAT_GROUP, place: place() }),
    }),
  ],
};
