// Scripts combine and store these bits, so they are Hedgewars' own.

/** Controls, as gear messages and in the input mask. */
export const MESSAGE = {
  gmLeft: 0x1,
  gmRight: 0x2,
  gmUp: 0x4,
  gmDown: 0x8,
  gmSwitch: 0x10,
  gmAttack: 0x20,
  gmLJump: 0x40,
  gmHJump: 0x80,
  gmDestroy: 0x100,
  gmSlot: 0x200,
  gmWeapon: 0x400,
  gmTimer: 0x800,
  gmAnimate: 0x1000,
  gmPrecise: 0x2000,
  gmAllStoppable: 0x202f,
} as const;

/** The states of a gear. */
export const STATE = {
  gstDrowning: 0x1,
  gstHHDriven: 0x2,
  gstMoving: 0x4,
  gstAttacked: 0x8,
  gstAttacking: 0x10,
  gstCollision: 0x20,
  gstChooseTarget: 0x40,
  gstHHJumping: 0x100,
  gsttmpFlag: 0x200,
  gstHHThinking: 0x800,
  gstNoDamage: 0x1000,
  gstHHHJump: 0x2000,
  gstAnimation: 0x4000,
  gstHHDeath: 0x8000,
  gstWinner: 0x10000,
  gstWait: 0x20000,
  gstNotKickable: 0x40000,
  gstLoser: 0x80000,
  gstHHGone: 0x100000,
  gstInvisible: 0x200000,
  gstSubmersible: 0x400000,
  gstFrozen: 0x800000,
  gstNoGravity: 0x1000000,
} as const;

/** The bits of `GameFlags`. */
export const GAME_FLAG = {
  gfOneClanMode: 0x1,
  gfMultiWeapon: 0x2,
  gfSolidLand: 0x4,
  gfBorder: 0x8,
  gfDivideTeams: 0x10,
  gfLowGravity: 0x20,
  gfLaserSight: 0x40,
  gfInvulnerable: 0x80,
  gfResetHealth: 0x100,
  gfVampiric: 0x200,
  gfKarma: 0x400,
  gfArtillery: 0x800,
  gfSwitchHog: 0x1000,
  gfRandomOrder: 0x2000,
  gfKing: 0x4000,
  gfPlaceHog: 0x8000,
  gfSharedAmmo: 0x10000,
  gfDisableGirders: 0x20000,
  gfDisableLandObjects: 0x40000,
  gfAISurvival: 0x80000,
  gfInfAttack: 0x100000,
  gfResetWeps: 0x200000,
  gfPerHogAmmo: 0x400000,
  gfDisableWind: 0x800000,
  gfMoreWind: 0x1000000,
  gfTagTeam: 0x2000000,
  gfBottomBorder: 0x4000000,
  gfShoppaBorder: 0x8000000,
} as const;

/** What a pixel of land is, and what a gear collides with. */
export const LAND_FLAG = {
  lfHHMask: 0xf,
  lfNotHHObjMask: 0x70,
  lfCurHogCrate: 0x80,
  lfAllObjMask: 0xff,
  lfBouncy: 0x400,
  lfIce: 0x800,
  lfIndestructible: 0x4000,
  lfLandMask: 0xff00,
} as const;

/** Options of `Explode`. */
export const EXPLOSION_FLAG = {
  EXPLAutoSound: 0x2,
  EXPLNoDamage: 0x4,
  EXPLDoNotTouchHH: 0x8,
  EXPLDontDraw: 0x10,
  EXPLNoGfx: 0x20,
  EXPLPoisoned: 0x40,
  EXPLDoNotTouchAny: 0x80,
  EXPLForceDraw: 0x100,
} as const;
