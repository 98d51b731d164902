import type { AmmoStore } from "./ammo.ts";
import type { Hog } from "./hogs/hog.ts";
import { NO_TALLIES } from "./tallies.ts";
import type { World } from "./world.ts";

/** The colours, as 0xRRGGBB, that scripts ask for as -1, -2 and so on. */
export const CLAN_COLORS = [0xff0204, 0x4980c1, 0x1de6ba, 0xb541ef, 0xe55bb0, 0x20bf00, 0xfe8b0e, 0x8f5902, 0xffff01];

/** The teams of one colour. */
export interface Clan {
  readonly index: number;
  /** 0xRRGGBB */
  color: number;
  readonly teams: Team[];
  /** The index in `teams` of the one that played last. */
  lastTeam: number;
}

export interface TeamLook {
  name: string;
  grave: string;
  fort: string;
  voice: string;
  flag: string;
}

export interface Team extends TeamLook {
  readonly index: number;
  readonly clan: Clan;
  /** The dead and the hidden too. */
  readonly hogs: Hog[];
  /** The index in `hogs` of the one that played last. */
  lastHog: number;
  /** It gets no turns. */
  passive: boolean;
  readonly tallies: typeof NO_TALLIES;
  /** With `gfKing`, the hog whose death is the team's. */
  king?: Hog;
  label?: string;
  ammo?: AmmoStore;
}

/** Adds a team to the clan of its colour. A name that is taken gets a number. */
export function addTeam({ clans, teams }: World, color: number, look: TeamLook): Team {
  let clan = clans.find((each) => each.color === color);
  if (!clan) {
    clan = { index: clans.length, color, teams: [], lastTeam: 0 };
    clans.push(clan);
  }
  let { name } = look;
  for (let copy = 2; teams.some((team) => team.name === name); copy++) name = `${look.name} ${copy}`;
  const team = {
    ...look,
    name,
    index: teams.length,
    clan,
    hogs: [],
    lastHog: -1,
    passive: false,
    tallies: { ...NO_TALLIES },
  };
  teams.push(team);
  clan.teams.push(team);
  return team;
}

export function teamHealth(team: Team): number {
  return team.hogs.reduce((sum, hog) => sum + (hog.live ? hog.health : 0), 0);
}

/** Hidden hogs keep a clan in the game. */
export function isStanding(clan: Clan): boolean {
  return clan.teams.some((team) => team.hogs.some((hog) => (hog.live || hog.hidden) && hog.health > 0));
}
