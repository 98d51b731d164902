// The scenes, branches and checkpoints of A Dented Star, tested as an author would test theirs.
import { expect, test } from "moonstage/testing";
import { CAMPAIGN, goalOf, hogNamed, MISSIONS, playOn, WISH } from "../support/walkthrough.js";

const [ONE_LAMP, SHORT_CUT, LIGHTS_OUT] = MISSIONS.map((script) => `${CAMPAIGN}/${script}`);

function play(mission, options) {
  const player = {
    snapshot: () => mission.snapshot(),
    advance: (ms) => mission.advance(ms),
    hold: (key, ms) => mission.press(key, ms),
    choose: (option) => mission.choose(option),
  };
  return playOn(player, { skip: true, ...options });
}

const toGoal = (goal) => (snapshot) => goalOf(snapshot) === goal;
const from = (Checkpoint) => ({ variables: { mission: { Checkpoint } } });

test("the opening lasts about a minute, and leaves Pip alone by the first lamp", async ({ mission }) => {
  await mission.load(ONE_LAMP);
  await mission.untilSceneEnd();

  const { tick, stage } = await mission.snapshot();
  expect(Math.abs(tick - 60_000)).toBeLessThan(10_000);
  expect(stage.gears.map(({ hog }) => hog.name)).toEqual(["Pip"]);
  await expect(mission).toHaveGearAt("Pip", { x: 403 });
  await expect(mission).toHaveSaid("Is that a DENT?", { by: "Vesper" });
  await expect(mission).toSkipAsWatched();
});

test("the opening speaks German", async ({ mission }) => {
  await mission.load(ONE_LAMP, { language: "de-AT" });
  await mission.untilSceneEnd();
  await expect(mission).toHaveSaid("Eine Laterne, Pip.", { by: "Oma" });
});

test("Vesper helps a player who only walks: out of the brook, and up the cliff", async ({ mission }) => {
  await mission.load(ONE_LAMP);
  await play(mission, { until: toGoal("Cross the brook") });
  await mission.hold("right", 6_000);
  await expect(mission).toHaveSaid("Caught you, darling.");

  const moves = { "Climb the cliff": (player) => player.hold("ArrowRight", 5_000) };
  const { variables } = await play(mission, { moves });
  await expect(mission).toHaveSaid("We shall tell them that you jumped");
  await expect(mission).toHaveSaid("It's for moths.", { by: "Pip" });
  expect(variables.campaign).toEqual({ Progress: "1" });
});

const BRANCHES = [
  { wish: "spent", inMine: "I wish the sergeant were up here!", onPeak: "Out of a CANNON?", guardsHealth: 25 },
  { wish: "kept", inMine: "What a terrible cake.", onPeak: "I wish you home.", guardsHealth: 50 },
];

for (const [index, { wish, inMine, onPeak, guardsHealth }] of BRANCHES.entries()) {
  const other = BRANCHES[1 - index];

  test(`the choice is saved when the wish is ${wish}, and a skip does not make it`, async ({ mission }) => {
    await mission.load(SHORT_CUT, from("nearShore"));
    const asked = await play(mission, { until: ({ direction }) => direction.prompt });
    expect(asked.variables.campaign).toEqual({});

    const { variables } = await play(mission, { wish: WISH[wish], until: toGoal("Blast the rockfall") });
    expect(variables).toEqual({ campaign: { Wish: wish }, mission: { Checkpoint: "farShore" } });
    await expect(mission).toHaveSaid(inMine);
    await expect(mission).not.toHaveSaid(other.inMine);
  });

  test(`the fight and the finale remember that the wish was ${wish}`, async ({ mission }) => {
    await mission.load(LIGHTS_OUT, { variables: { campaign: { Progress: "2", Wish: wish } } });
    const fight = await play(mission, { until: toGoal("Stop the guards") });
    expect(hogNamed(fight, "Tock").health).toBe(guardsHealth);

    const { variables } = await play(mission);
    expect(variables.campaign).toEqual({ Progress: "3", Wish: wish, Won: "true" });
    await expect(mission).toHaveSaid(onPeak);
    await expect(mission).not.toHaveSaid(other.onPeak);
  });
}

test("a player who sits on the dynamite loses, and wins from the checkpoint", async ({ mission }) => {
  await mission.load(SHORT_CUT, { variables: { campaign: { Progress: "1" } } });
  const sitOnIt = (player) => player.hold("Space", 100).then(() => player.advance(7_000));
  const moves = { "Blast the rockfall": sitOnIt };
  const lost = await play(mission, { wish: WISH.kept, moves });
  expect(lost.variables).toEqual({ campaign: { Progress: "1", Wish: "kept" }, mission: { Checkpoint: "farShore" } });

  await mission.load(SHORT_CUT, { variables: lost.variables });
  await mission.untilLine("Now, where was I?");
  await expect(mission).toHaveGearAt("Pip", { x: 1550 });
  const won = await play(mission);
  await expect(mission).not.toHaveSaid("Sergeant Dibble");
  expect(won.variables).toEqual({ campaign: { Progress: "2", Wish: "kept" }, mission: { Checkpoint: "" } });
});

test("winning the first mission again keeps the later ones open", async ({ mission }) => {
  await mission.load(ONE_LAMP, { variables: { campaign: { Progress: "2" } } });
  const { variables } = await play(mission);
  await expect(mission).toHaveSaid("What could go wrong?");
  expect(variables.campaign.Progress).toBe("2");
});
