import type { Hog } from "../hogs/hog.ts";
import type { Clan } from "../teams.ts";
import type { World } from "../world.ts";

const THAW_PER_TURN = 50_000;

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

/** A team's frozen hogs thaw a little each time that its turn comes, whether or not it can play. */
function firstToPlay(clan: Clan, goesRound: boolean): Hog | undefined {
  const teams = goesRound ? after(clan.teams, clan.lastTeam) : clan.teams.slice(clan.lastTeam + 1);
  for (const team of teams.filter((team) => !team.passive)) {
    for (const { effects } of team.hogs) effects.heFrozen = Math.max(0, effects.heFrozen - THAW_PER_TURN);
    const hog = after(team.hogs, team.lastHog).find((hog) => hog.live && hog.effects.heFrozen === 0);
    if (hog) return hog;
  }
  return undefined;
}

/** All the items, starting after `index` and going round. */
function after<Item>(items: readonly Item[], index: number): Item[] {
  return [...items.slice(index + 1), ...items.slice(0, index + 1)];
}
