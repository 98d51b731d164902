// Plays A Dented Star as a newcomer does: it reads the hint on the screen, looks at where things are, and presses keys.
// A `player` has `snapshot()`, `advance(ms)`, `hold(key, ms)` and `choose(option)`, in the page or in Node.

export const CAMPAIGN = "campaigns/A_Dented_Star";
export const MISSIONS = ["one_lamp.lua", "short_cut.lua", "lights_out.lua"];
/** The options of the choice in the mine. */
export const WISH = { spent: 1, kept: 2 };

const MS_PER_PX = 29;
const TAP_MS = 60;
const GLANCE_MS = 500;
const STRIDE_MS = 1_500;
const GIVE_UP_MS = 600_000;

/** Where the ground stops. */
const EDGES = { brook: [828], lake: [952, 1088, 1318, 1446] };
const TAKE_OFF_PX = 20;
const CLIFF_X = 1190;
const ROCKFALL_X = 1720;
const BLAST_PX = 170;

export const hogNamed = ({ stage }, name) => stage.gears.find(({ hog }) => hog?.name === name);
export const goalOf = ({ story }) => story.panel?.title;

const walkOn = (player) => player.hold("ArrowRight", STRIDE_MS);

function walkTo(player, pip, x) {
  return player.hold(
    x < pip.x ? "ArrowLeft" : "ArrowRight",
    Math.min(STRIDE_MS, Math.ceil(Math.abs(x - pip.x)) * MS_PER_PX),
  );
}

const leapFrom = (edges) => (player, pip) => {
  const edge = edges.find((x) => x + TAKE_OFF_PX > pip.x);
  if (edge === undefined) return walkOn(player);
  const isReady = pip.x > edge - 2 * TAKE_OFF_PX && !pip.hog.facingLeft;
  return isReady ? player.hold("Enter", TAP_MS) : walkTo(player, pip, Math.max(pip.x + 1, edge - TAKE_OFF_PX));
};

async function climbCliff(player, pip) {
  if (pip.x < CLIFF_X - 3) return walkTo(player, pip, CLIFF_X);
  if (pip.y < 780) return walkOn(player);
  await player.hold("ArrowLeft", TAP_MS);
  await player.hold("Backspace", TAP_MS);
  await player.advance(150);
  await player.hold("Backspace", TAP_MS);
}

async function blastRockfall(player, pip, { stage }) {
  const dynamite = stage.gears.find(({ kind }) => kind === "gtDynamite");
  if (dynamite) return pip.x > dynamite.x - BLAST_PX ? player.hold("ArrowLeft", GLANCE_MS) : player.advance(GLANCE_MS);
  return pip.x < ROCKFALL_X - 10 ? walkTo(player, pip, ROCKFALL_X) : player.hold("Space", TAP_MS);
}

/** Turns to a target and raises or lowers the weapon, a little at a time. Says whether it points there already. */
async function aim(player, pip, { stage }, target, lob = 0) {
  const wanted = (Math.atan2(pip.y - target.y, Math.abs(target.x - pip.x)) * 180) / Math.PI + lob;
  const off = wanted - stage.play.aim;
  if (pip.hog.facingLeft !== target.x < pip.x) await player.hold(target.x < pip.x ? "ArrowLeft" : "ArrowRight", TAP_MS);
  else if (Math.abs(off) > 1) await player.hold(off > 0 ? "ArrowUp" : "ArrowDown", Math.ceil(Math.abs(off) * 8));
  else return true;
  return false;
}

async function hitTarget(player, pip, snapshot) {
  const target = snapshot.stage.gears.find(({ kind }) => kind === "gtTarget");
  if (!target || !(await aim(player, pip, snapshot, target, 3))) return player.advance(TAP_MS);
  await player.hold("Space", 1_000);
  await player.advance(STRIDE_MS);
}

async function stopGuards(player, pip, snapshot) {
  const guards = ["Tick", "Tock"].flatMap((name) => hogNamed(snapshot, name) ?? []).filter(({ health }) => health > 0);
  const [guard] = guards.sort((a, b) => Math.abs(a.x - pip.x) - Math.abs(b.x - pip.x));
  if (!guard || snapshot.stage.play.phase === "retreat") return player.advance(GLANCE_MS);
  if (Math.abs(guard.x - pip.x) > 110) return walkTo(player, pip, guard.x - 90 * Math.sign(guard.x - pip.x));
  if (!(await aim(player, pip, snapshot, guard))) return;
  await player.hold("Space", TAP_MS);
  await player.advance(STRIDE_MS);
}

/** What to do about each hint. */
const MOVES = {
  "Take Vesper to the mine": walkOn,
  "Cross the brook": leapFrom(EDGES.brook),
  "Climb the cliff": climbCliff,
  "Hit the target": hitTarget,
  "Into the mine": walkOn,
  "Float down the shaft": walkOn,
  "Cross the lake": leapFrom(EDGES.lake),
  "Blast the rockfall": blastRockfall,
  "Climb out": walkOn,
  "Reach the top": walkOn,
  "Stop the guards": stopGuards,
};

async function sitThrough(player, { direction }, { skip, wish }) {
  if (direction.prompt?.kind === "choice") await player.choose(wish);
  else if (skip) await player.hold("Escape", TAP_MS);
  await player.advance(GLANCE_MS);
}

/**
 * Plays on until the mission ends, or `until(snapshot)` holds, and returns that snapshot.
 * `moves` replaces what is done about some hints.
 */
export async function playOn(player, { skip = false, wish = WISH.spent, until, moves } = {}) {
  for (;;) {
    const snapshot = await player.snapshot();
    if (snapshot.ending || until?.(snapshot)) return snapshot;
    const pip = hogNamed(snapshot, "Pip");
    if (snapshot.tick > GIVE_UP_MS) throw new Error(`Stuck at (${pip?.x}, ${pip?.y}) on "${goalOf(snapshot)}"`);

    const { turn, play } = snapshot.stage;
    const move = { ...MOVES, ...moves }[goalOf(snapshot)];
    const canMove = move && play && turn.hog === pip?.id && ["idle", "walk"].includes(pip.hog.pose);
    if (snapshot.inScene) await sitThrough(player, snapshot, { skip, wish });
    else if (canMove) await move(player, pip, snapshot);
    else await player.advance(GLANCE_MS);
  }
}
