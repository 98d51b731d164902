// Scripts compare and store these numbers, so they are Hedgewars' own: each name's value is its index.

/** Kinds of gear. */
// biome-ignore format: a table
export const GEAR_TYPES = [
  "gtFlame", "gtHedgehog", "gtMine", "gtCase", "gtAirMine", "gtExplosives", "gtGrenade", "gtShell", "gtGrave",
  "gtBee", "gtShotgunShot", "gtPickHammer", "gtRope", "gtDEagleShot", "gtDynamite", "gtClusterBomb", "gtCluster",
  "gtShover", "gtFirePunch", "gtATStartGame", "gtATFinishGame", "gtParachute", "gtAirAttack", "gtAirBomb",
  "gtBlowTorch", "gtGirder", "gtTeleport", "gtSwitcher", "gtTarget", "gtMortar", "gtWhip", "gtKamikaze", "gtCake",
  "gtSeduction", "gtWatermelon", "gtMelonPiece", "gtHellishBomb", "gtWaterUp", "gtDrill", "gtBallGun", "gtBall",
  "gtRCPlane", "gtSniperRifleShot", "gtJetpack", "gtMolotov", "gtBirdy", "gtEgg", "gtPortal", "gtPiano", "gtGasBomb",
  "gtSineGunShot", "gtFlamethrower", "gtSMine", "gtPoisonCloud", "gtHammer", "gtHammerHit", "gtResurrector",
  "gtNapalmBomb", "gtSnowball", "gtFlake", "gtLandGun", "gtTardis", "gtIceGun", "gtAddAmmo", "gtGenericFaller",
  "gtKnife", "gtCreeper", "gtMinigun", "gtMinigunBullet",
] as const;

/** Weapons and utilities. */
// biome-ignore format: a table
export const AMMO_TYPES = [
  "amNothing", "amGrenade", "amClusterBomb", "amBazooka", "amBee", "amShotgun", "amPickHammer", "amSkip", "amRope",
  "amMine", "amDEagle", "amDynamite", "amFirePunch", "amWhip", "amBaseballBat", "amParachute", "amAirAttack",
  "amMineStrike", "amBlowTorch", "amGirder", "amTeleport", "amSwitch", "amMortar", "amKamikaze", "amCake",
  "amSeduction", "amWatermelon", "amHellishBomb", "amNapalm", "amDrill", "amBallgun", "amRCPlane", "amLowGravity",
  "amExtraDamage", "amInvulnerable", "amExtraTime", "amLaserSight", "amVampiric", "amSniperRifle", "amJetpack",
  "amMolotov", "amBirdy", "amPortalGun", "amPiano", "amGasBomb", "amSineGun", "amFlamethrower", "amSMine", "amHammer",
  "amResurrector", "amDrillStrike", "amSnowball", "amTardis", "amLandGun", "amIceGun", "amKnife", "amRubber",
  "amAirMine", "amCreeper", "amMinigun",
] as const;

/** Kinds of visual gear. */
// biome-ignore format: a table
export const EFFECT_TYPES = [
  "vgtFlake", "vgtCloud", "vgtExplPart", "vgtExplPart2", "vgtFire", "vgtSmallDamageTag", "vgtTeamHealthSorter",
  "vgtSpeechBubble", "vgtBubble", "vgtSteam", "vgtAmmo", "vgtSmoke", "vgtSmokeWhite", "vgtShell", "vgtDust",
  "vgtSplash", "vgtDroplet", "vgtSmokeRing", "vgtBeeTrace", "vgtEgg", "vgtFeather", "vgtHealthTag", "vgtSmokeTrace",
  "vgtEvilTrace", "vgtExplosion", "vgtBigExplosion", "vgtChunk", "vgtNote", "vgtLineTrail", "vgtBulletHit",
  "vgtCircle", "vgtSmoothWindBar", "vgtStraightShot", "vgtNoPlaceWarn",
] as const;

/** Lasting conditions of a hog. */
// biome-ignore format: a table
export const HOG_EFFECTS = [
  "heInvulnerable", "heResurrectable", "hePoisoned", "heResurrected", "heFrozen", "heArtillery",
] as const;

/** Values of `MapGen`. */
// biome-ignore format: a table
export const MAP_GENERATORS = [
  "mgRandom", "mgMaze", "mgPerlin", "mgDrawn", "mgForts",
] as const;

/** Values of `WorldEdge`. */
// biome-ignore format: a table
export const WORLD_EDGES = [
  "weNone", "weWrap", "weBounce", "weSea", "weSky",
] as const;

/** Rows of captions. */
// biome-ignore format: a table
export const CAPTION_GROUPS = [
  "capgrpGameState", "capgrpAmmoinfo", "capgrpVolume", "capgrpMessage", "capgrpMessage2", "capgrpAmmostate",
] as const;

/** Lines of the result screen. */
// biome-ignore format: a table
export const STAT_TYPES = [
  "siGameResult", "siMaxStepDamage", "siMaxStepKills", "siKilledHHs", "siClanHealth", "siTeamStats", "siPlayerKills",
  "siMaxTeamDamage", "siMaxTeamKills", "siMaxTurnSkips", "siCustomAchievement", "siGraphTitle", "siPointType",
  "siTeamRank", "siEverAfter",
] as const;

/** How computer teams regard a gear. */
// biome-ignore format: a table
export const AI_HINTS = [
  "aihUsualProcessing", "aihDoesntMatter",
] as const;

/** Sounds and voice lines. */
// biome-ignore format: a table
export const SOUNDS = [
  "sndNone", "sndGrenadeImpact", "sndExplosion", "sndThrowPowerUp", "sndThrowRelease", "sndSplash",
  "sndShotgunReload", "sndShotgunFire", "sndGraveImpact", "sndMineImpact", "sndMineTick", "sndMudballImpact",
  "sndPickhammer", "sndGun", "sndBee", "sndJump1", "sndJump2", "sndJump3", "sndYesSir", "sndLaugh", "sndIllGetYou",
  "sndJustYouWait", "sndIncoming", "sndMissed", "sndStupid", "sndFirstBlood", "sndBoring", "sndByeBye", "sndSameTeam",
  "sndNutter", "sndReinforce", "sndTraitor", "sndRegret", "sndEnemyDown", "sndCoward", "sndHurry", "sndWatchIt",
  "sndKamikaze", "sndCake", "sndOw1", "sndOw2", "sndOw3", "sndOw4", "sndFirePunch1", "sndFirePunch2", "sndFirePunch3",
  "sndFirePunch4", "sndFirePunch5", "sndFirePunch6", "sndMelon", "sndHellish", "sndYoohoo", "sndRCPlane",
  "sndWhipCrack", "sndRideOfTheValkyries", "sndDenied", "sndPlaced", "sndBaseballBat", "sndVaporize", "sndWarp",
  "sndSuddenDeath", "sndMortar", "sndShutter", "sndHomerun", "sndMolotov", "sndCover", "sndUhOh", "sndOops",
  "sndNooo", "sndHello", "sndRopeShot", "sndRopeAttach", "sndRopeRelease", "sndSwitchHog", "sndVictory",
  "sndFlawless", "sndSniperReload", "sndSteps", "sndLowGravity", "sndHellishImpact1", "sndHellishImpact2",
  "sndHellishImpact3", "sndHellishImpact4", "sndMelonImpact", "sndDroplet1", "sndDroplet2", "sndDroplet3",
  "sndEggBreak", "sndDrillRocket", "sndPoisonCough", "sndPoisonMoan", "sndBirdyLay", "sndWhistle", "sndBeeWater",
  "sndPiano0", "sndPiano1", "sndPiano2", "sndPiano3", "sndPiano4", "sndPiano5", "sndPiano6", "sndPiano7", "sndPiano8",
  "sndSkip", "sndSineGun", "sndOoff1", "sndOoff2", "sndOoff3", "sndWhack", "sndComeonthen", "sndParachute", "sndBump",
  "sndResurrector", "sndPlane", "sndTardis", "sndFrozenHogImpact", "sndIceBeam", "sndHogFreeze", "sndAirMineImpact",
  "sndKnifeImpact", "sndExtraTime", "sndLaserSight", "sndInvulnerable", "sndJetpackLaunch", "sndJetpackBoost",
  "sndPortalShot", "sndPortalSwitch", "sndPortalOpen", "sndBlowTorch", "sndCountdown1", "sndCountdown2",
  "sndCountdown3", "sndCountdown4", "sndCreeperDrop", "sndCreeperWater", "sndCreeperDie", "sndCustom1", "sndCustom2",
  "sndCustom3", "sndCustom4", "sndCustom5", "sndCustom6", "sndCustom7", "sndCustom8", "sndMinigun", "sndFlamethrower",
  "sndIceBeamIdle", "sndLandGun", "sndCaseImpact", "sndExtraDamage", "sndFirePunchHit", "sndGrenade",
  "sndThisOneIsMine", "sndWhatThe", "sndSoLong", "sndOhDear", "sndGonnaGetYou", "sndDrat", "sndBugger", "sndAmazing",
  "sndBrilliant", "sndExcellent", "sndFire", "sndWatchThis", "sndRunAway", "sndRevenge", "sndCutItOut",
  "sndLeaveMeAlone", "sndOuch", "sndHmm", "sndKiss", "sndFlyAway", "sndPlaneWater",
] as const;

/** Sprites that can be placed as land. */
// biome-ignore format: a table
export const SPRITES = [
  "sprWater", "sprCloud", "sprBomb", "sprBigDigit", "sprBigDigitGray", "sprBigDigitGreen", "sprBigDigitRed",
  "sprFrame", "sprLag", "sprArrow", "sprBazookaShell", "sprTargetP", "sprBee", "sprSmokeTrace", "sprRopeHook",
  "sprExplosion50", "sprMineOff", "sprMineOn", "sprMineDead", "sprCase", "sprFAid", "sprDynamite", "sprPower",
  "sprClusterBomb", "sprClusterParticle", "sprFlame", "sprHorizont", "sprHorizontL", "sprHorizontR", "sprSky",
  "sprSkyL", "sprSkyR", "sprAMSlot", "sprAMAmmos", "sprAMAmmosBW", "sprAMSlotKeys", "sprAMCorners", "sprFinger",
  "sprAirBomb", "sprAirplane", "sprAmAirplane", "sprAmGirder", "sprHHTelepMask", "sprSwitch", "sprParachute",
  "sprTarget", "sprRopeNode", "sprQuestion", "sprPowerBar", "sprWindBar", "sprWindL", "sprWindR", "sprFlake",
  "sprHandRope", "sprHandBazooka", "sprHandShotgun", "sprHandDEagle", "sprHandAirAttack", "sprHandBaseball",
  "sprPHammer", "sprHandBlowTorch", "sprBlowTorch", "sprTeleport", "sprHHDeath", "sprShotgun", "sprDEagle",
  "sprHHIdle", "sprMortar", "sprTurnsLeft", "sprKamikaze", "sprWhip", "sprKowtow", "sprSad", "sprWave", "sprHurrah",
  "sprLemonade", "sprShrug", "sprJuggle", "sprExplPart", "sprExplPart2", "sprCakeWalk", "sprCakeDown",
  "sprWatermelon", "sprEvilTrace", "sprHellishBomb", "sprSeduction", "sprDress", "sprCensored", "sprDrill",
  "sprHandDrill", "sprHandBallgun", "sprBalls", "sprPlane", "sprHandPlane", "sprUtility", "sprInvulnerable",
  "sprVampiric", "sprGirder", "sprSpeechCorner", "sprSpeechEdge", "sprSpeechTail", "sprThoughtCorner",
  "sprThoughtEdge", "sprThoughtTail", "sprShoutCorner", "sprShoutEdge", "sprShoutTail", "sprSniperRifle",
  "sprBubbles", "sprJetpack", "sprHealth", "sprHandMolotov", "sprMolotov", "sprSmoke", "sprSmokeWhite", "sprShell",
  "sprDust", "sprSnowDust", "sprExplosives", "sprExplosivesRoll", "sprAmTeleport", "sprSplash", "sprDroplet",
  "sprBirdy", "sprHandCake", "sprHandConstruction", "sprHandGrenade", "sprHandMelon", "sprHandMortar", "sprHandSkip",
  "sprHandCluster", "sprHandDynamite", "sprHandHellish", "sprHandMine", "sprHandSeduction", "sprHandVamp",
  "sprBigExplosion", "sprSmokeRing", "sprBeeTrace", "sprEgg", "sprTargetBee", "sprHandBee", "sprFeather", "sprPiano",
  "sprHandSineGun", "sprPortalGun", "sprPortal", "sprCheese", "sprHandCheese", "sprHandFlamethrower", "sprChunk",
  "sprNote", "sprSMineOff", "sprSMineOn", "sprHandSMine", "sprHammer", "sprHandResurrector", "sprCross",
  "sprAirDrill", "sprNapalmBomb", "sprBulletHit", "sprSnowball", "sprHandSnowball", "sprSnow", "sprSDFlake",
  "sprSDWater", "sprSDCloud", "sprSDSplash", "sprSDDroplet", "sprTardis", "sprSlider", "sprBotlevels", "sprHandKnife",
  "sprKnife", "sprStar", "sprIceTexture", "sprIceGun", "sprFrozenHog", "sprAmRubber", "sprBoing", "sprCustom1",
  "sprCustom2", "sprCustom3", "sprCustom4", "sprCustom5", "sprCustom6", "sprCustom7", "sprCustom8",
  "sprFrozenAirMine", "sprAirMine", "sprHandAirMine", "sprFlakeL", "sprSDFlakeL", "sprCloudL", "sprSDCloudL",
  "sprCreeper", "sprHandCreeper", "sprMinigun", "sprSliderInverted", "sprFingerBack", "sprFingerBackInv",
  "sprTargetPBack", "sprTargetPBackInv", "sprHealthHud", "sprHealthPoisonHud", "sprVampHud", "sprKarmaHud",
  "sprMedicHud", "sprMedicPoisonHud", "sprHaloHud", "sprInvulnHUD", "sprAmPiano", "sprHandLandGun", "sprFirePunch",
  "sprThroughWrap",
] as const;

export type GearType = (typeof GEAR_TYPES)[number];
export type AmmoType = (typeof AMMO_TYPES)[number];
export type EffectType = (typeof EFFECT_TYPES)[number];
export type SoundName = (typeof SOUNDS)[number];
