// Plays the walking and jumping lessons of Hedgewars' first mission with a player's inputs alone.
import assert from "node:assert/strict";
import { startMission } from "moonstage";
import { openScript } from "moonstage/node";
import { DATA } from "./data.js";

const SCRIPT = `${DATA}/Missions/Campaign/A_Classic_Fairytale/first_blood.lua`;
/** Just clear of the mushroom's cap. */
const TAKE_OFF_X = 2402;

export const FIRST_BLOOD = openScript(SCRIPT, { data: DATA });

/** Gives the mission as the rope lesson begins. */
export function playLessons(report = () => {}) {
  const mission = startMission(FIRST_BLOOD);
  const hero = () => mission.snapshot().stage.gears.find(({ hog }) => hog?.name === "Leaks A Lot");
  const lesson = () => mission.snapshot().story.panel?.subtitle;

  function until(what, holds) {
    for (const deadline = mission.tick + 90_000; !holds(); mission.advance(20)) {
      assert(mission.tick < deadline, `${what}: not reached; the hog is at ${hero().x}, ${hero().y}`);
    }
    report(`${what}: ok`);
  }

  function hold(control, ms = 20) {
    mission.input({ kind: "press", control });
    mission.advance(ms);
    mission.input({ kind: "release", control });
  }

  /** Walks right. Where the way is barred, steps back for room and jumps. */
  function walkOn() {
    const from = hero().x;
    hold("right", 100);
    if (hero().x !== from) return;
    hold("left", 600);
    hold("right", 100);
    hold("longJump", 50);
    mission.advance(2_000);
  }

  function jumpBackwards() {
    while (hero().x < TAKE_OFF_X) hold("right", 30);
    mission.advance(100);
    hold("left");
    mission.advance(200);
    hold("highJump");
    mission.advance(250);
    hold("highJump");
    mission.advance(2_000);
  }

  until("the opening scene starts", () => mission.snapshot().inScene);
  until("it ends in the walking lesson", () => !mission.snapshot().inScene && lesson() === "First Steps");
  until("walking leads to the jumping lesson", () => lesson() === "Step By Step" || walkOn());
  jumpBackwards();
  until(
    "walking across the mushroom starts its scene",
    () => mission.snapshot().inScene || hold("right", 100) || mission.advance(100),
  );
  until("that ends in the rope lesson", () => !mission.snapshot().inScene && lesson() === "A leap in a leap");
  assert.equal(hero().health, 100);
  return mission;
}
