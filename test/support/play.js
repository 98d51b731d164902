import { memoryFiles } from "../../src/content/mounts.ts";
import { createSession } from "../../src/stages/index.ts";

const PATIENCE_MS = 120_000;

/** Plays a mission through its input log, as a page does. */
export class Player {
  constructor(mission) {
    this.mission = mission;
  }

  get stage() {
    return this.mission.snapshot().stage;
  }

  get play() {
    return this.stage.play;
  }

  hog(name) {
    return this.stage.gears.find((gear) => gear.hog?.name === name);
  }

  gear(kind) {
    return this.stage.gears.find((gear) => gear.kind === kind);
  }

  /** What the script has printed since the last call. */
  printed() {
    return this.mission.takeEvents().flatMap((event) => (event.kind === "print" ? [event.text] : []));
  }

  wait(ms) {
    this.mission.runTo(this.mission.tick + ms);
    return this;
  }

  until(holds, everyMs = 20) {
    const deadline = this.mission.tick + PATIENCE_MS;
    while (!holds()) {
      if (this.mission.tick > deadline || this.mission.ending) throw new Error(`it never came true: ${holds}`);
      this.wait(everyMs);
    }
    return this;
  }

  send(input) {
    this.mission.input(input);
    return this.wait(1);
  }

  press(control) {
    return this.send({ kind: "press", control });
  }

  release(control) {
    return this.send({ kind: "release", control });
  }

  hold(control, ms = 1) {
    return this.press(control)
      .wait(ms - 1)
      .release(control);
  }

  pick(ammo) {
    return this.send({ kind: "weapon", ammo });
  }

  point(x, y) {
    return this.send({ kind: "target", x, y });
  }

  nextTurn() {
    return this.until(() => !this.play, 100).until(() => this.play, 100);
  }
}

/**
 * The first turn of a duel on a calm, flat floor at y = 1447. Hero stands at x = 1000, facing Rival,
 * and each team has three of every weapon in `kit`. `setup` is Lua for the end of `onGameInit`.
 */
export function duel({
  kit = [],
  rivalX = 1400,
  level = 0,
  flags = "0",
  setup = "",
  lua = "",
  extraFiles,
  ...options
} = {}) {
  const source = `
    function onGameInit()
      MapGen, MinesNum, Explosives, CaseFreq, TurnTime, Ready = mgDrawn, 0, 0, 0, 45000, 0
      GameFlags = gfDisableWind + ${flags}
      AddPoint(100, 1500, 10) AddPoint(3900, 1500)
      AddTeam("Red", -1, "", "", "")
      hero = AddHog("Hero", ${level}, 100, "NoHat")
      SetGearPosition(hero, 1000, 1430)
      ${setup}
      AddTeam("Blue", -2, "", "", "")
      rival = AddHog("Rival", 0, 100, "NoHat")
      SetGearPosition(rival, ${rivalX}, 1430)
      FlushPoints()
    end
    function onAmmoStoreInit()
      for _, ammo in ipairs({${kit}}) do SetAmmo(ammo, 3, 0, 0, 2) end
    end
    ${lua}`;
  const player = new Player(
    createSession({ files: memoryFiles({ "a.lua": source, ...extraFiles }), script: "a.lua", ...options }).start(),
  );
  return player.until(() => player.play, 100);
}
