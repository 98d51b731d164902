import type { Topic } from "../declare.ts";
import { integer, optional, string } from "../params.ts";
import { declare, team, type WorldContext } from "./context.ts";

const NO_RESULT_SCREEN = { unsimulated: true, partial: "there is no result screen" };

export const RESULTS: Topic<WorldContext> = {
  title: "Results",
  functions: [
    declare({
      name: "SendStat",
      help: "Adds a line to the result screen.",
      ...NO_RESULT_SCREEN,
      params: [integer("statType"), string("text"), optional(string("teamName"))],
      run: () => undefined,
    }),
    declare({
      name: "SendHealthStatsOff",
      help: "Leaves the health graph off the result screen.",
      ...NO_RESULT_SCREEN,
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
