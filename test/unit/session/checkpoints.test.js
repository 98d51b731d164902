// Whatever a run has done, going back or forward to a checkpoint and running on gives what a straight run gave.
import fc from "fast-check";
import { expect, test } from "vitest";
import { LOAD } from "../../support/direct.js";
import { hostGame } from "../../support/host.js";
import { duel } from "../../support/play.js";
import { directedSteps, FILES, stageSteps } from "../../support/scenes.js";

const RUNS = { seed: 2026, numRuns: 6 };

/** State of every kind that Lua has: a suspended coroutine, upvalues, a metatable, key order and both generators. */
const BUSY_LUA = `${LOAD}
  local total, bag = 0, setmetatable({}, {__index = function() return 0 end})
  local dice = coroutine.wrap(function()
    for throw = 1, math.huge do total = total + coroutine.yield(throw + math.random(1000)) end
  end)
  function churn()
    local key = "k" .. dice(GetRandom(9)) % 17
    bag[key] = bag[key] < 3 and bag[key] + 1 or nil
    print(key, {})
  end
  function luaState()
    local keys = {}
    for key, value in pairs(bag) do keys[#keys + 1] = key .. "=" .. value end
    return total .. " " .. table.concat(keys, " ")
  end`;

/** Reads the VM directly: after `evaluate` a session would take no checkpoints. */
const stateOf = (session) => ({
  snapshot: session.snapshot(),
  events: [...session.events],
  lua: session.context.vm.evaluate("luaState()"),
});

/** Plays through `stops`, then seeks to them in the order of `visits`, and from each runs on to the next. */
function expectSameAgain(session, stops, visits, play) {
  const states = stops.map((stop) => {
    play(stop);
    return stateOf(session);
  });
  for (const visit of visits.map((pick) => pick % (states.length - 1))) {
    session.seek(states[visit].snapshot.tick);
    expect(stateOf(session)).toEqual(states[visit]);
    session.runTo(states[visit + 1].snapshot.tick);
    expect(stateOf(session)).toEqual(states[visit + 1]);
  }
  return states.map(({ snapshot }) => snapshot);
}

const control = fc.constantFrom("left", "right", "up", "longJump", "attack");
const input = fc.oneof(
  fc.record({ kind: fc.constantFrom("press", "release"), control }),
  fc.record({ kind: fc.constantFrom("skip", "advance") }),
);
const stop = fc.record({ ms: fc.integer({ min: 1_500, max: 6_000 }), input, x: fc.integer({ min: 900, max: 1_100 }) });
const stops = fc.array(stop, { minLength: 8, maxLength: 8 });
const visits = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });

test("on the Hedgewars stage, with craters, a scene and the computer player", () => {
  const met = new Set();
  const property = fc.property(directedSteps, stops, visits, fc.nat(), (steps, stops, visits, seed) => {
    const lua = `${BUSY_LUA}
      function onGameStart() AnimInit() end
      function onGameTick()
        AnimUnWait() ShowAnimation()
        if GameTime % 700 == 0 then churn() end
        if GameTime % 4300 == 0 then Explode(2000 + math.random(1500), 1450, 10 + math.random(40)) end
        -- The wait is as long as the longest stretch between two stops, so that one falls in the scene.
        if GameTime == 18000 then AddAnim({${steps}, {func = AnimWait, args = {nil, 6000}}}) end
      end`;
    const kit = ["amBazooka", "amGrenade"];
    const { mission } = duel({ level: 1, kit, lua, seed, extraFiles: FILES, unattended: true, seekable: true });
    const snapshots = expectSameAgain(mission, stops, visits, ({ ms, input }) => {
      mission.input(input);
      mission.runTo(mission.tick + ms);
    });
    for (const { stage, inScene } of snapshots) {
      if (stage.land.edits.length > 0) met.add("crater");
      if (inScene) met.add("scene");
    }
    for (let tick = 5_000; tick < mission.tick; tick += 5_000) {
      const end = mission.tick;
      mission.seek(tick);
      if (mission.snapshot().stage.play?.human === false) met.add("checkpoint in the computer's turn");
      mission.seek(end);
    }
  });
  fc.assert(property, RUNS);
  expect([...met].sort()).toEqual(["checkpoint in the computer's turn", "crater", "scene"]);
});

test("on the plain stage, with a host that moves actors and never answers the same", () => {
  const property = fc.property(stageSteps, stops, visits, fc.nat(), (steps, stops, visits, seed) => {
    const lua = `${BUSY_LUA}
      TurnTimeLeft = MAX_TURN_TIME
      function onGameTick()
        AnimUnWait() ShowAnimation()
        if GameTime % 700 == 0 then churn() print(Nudge(rival)) end
        if GameTime % 4500 == 0 then AddAnim({${steps}}) end
      end
      AddEvent(function() end, {}, print, {})`;
    let calls = 0;
    const functions = () => ({ Nudge: [["actor"], (who) => who.setPosition(who.x + 1, who.y) && ++calls] });
    const game = hostGame(lua, { functions, seed, files: FILES, unattended: true, seekable: true });
    const { session } = game;
    const snapshots = expectSameAgain(session, stops, visits, ({ ms, input, x }) => {
      game.hero.x = x;
      session.input(input);
      game.actors.during(session, () => session.runTo(session.tick + ms));
    });
    expect(calls).toBe(Math.ceil(snapshots.at(-1).tick / 700));
  });
  fc.assert(property, RUNS);
});
