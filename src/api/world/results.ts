import { STAT_TYPES } from "../../base/constants/names.ts";
import type { Topic } from "../declare.ts";
import { constant, optional, string } from "../params.ts";
import { declare, team, type WorldContext } from "./context.ts";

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
    declare({
      name: "SendHealthStatsOff",
      help: "Leaves the health graph off the result screen, which here never has one.",
      params: [],
      run: () => undefined,
    }),
    declare({
      name: "GetTeamStats",
      help: "A team's tallies.",
      unsimulated: true,
      partial: "Kills is always 0",
      params: [team()],
      returns: "table?",
      run: ({ vm }) => vm.createTable([["Kills", 0]]),
    }),
  ],
};
