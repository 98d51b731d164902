import type { Hog } from "../hogs/hog.ts";
import type { Clan } from "../teams.ts";
import type { World } from "../world.ts";

/**
 * Clans take turns; within a clan its teams do, and within a team its hogs. As in Hedgewars, play opens with the clan
 * after that of the newest hog, and each clan with its second team.
 */
export function nextHog(world: World): { hog: Hog; startsRound: boolean } | undefined {
  const { clans, turn } = world;
  const last = turn.hog?.team.clan;
  // In a tag game, each of a clan's teams plays before the next clan does.
  const partner = last && turn.round >= 0 && world.has("gfTagTeam") ? firstToPlay(last, false) : undefined;
  if (partner) return { hog: partner, startsRound: false };

  let startsRound = turn.round < 0;
  for (const clan of after(clans, last?.index ?? -1)) {
    startsRound ||= clan === turn.firstClan;
    const hog = firstToPlay(clan, true);
    if (hog) return { hog, startsRound };
  }
  return undefined;
}

function firstToPlay(clan: Clan, goesRound: boolean): Hog | undefined {
  const teams = goesRound ? after(clan.teams, clan.lastTeam) : clan.teams.slice(clan.lastTeam + 1);
  return teams
    .filter((team) => !team.passive)
    .flatMap((team) => after(team.hogs, team.lastHog))
    .find((hog) => hog.live && hog.effects.heFrozen === 0);
}

/** All the items, starting after `index` and going round. */
function after<Item>(items: readonly Item[], index: number): Item[] {
  return [...items.slice(index + 1), ...items.slice(0, index + 1)];
}
