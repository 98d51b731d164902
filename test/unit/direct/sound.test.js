import { expect, test } from "vitest";
import { rehearse } from "../../support/direct.js";

test("music and ambience are separate, and each comes in, goes on and fades out", () => {
  const scene = rehearse(`act.music("battle", {fade = 500, pitch = 2}) act.ambience("rain", {delay = 100, loop = false})
    act.wait(200) act.music("battle", {volume = 0.5}) act.wait(200) act.music(nil, {fade = 300}) act.wait(999)`);
  const { since } = scene;
  expect(scene.at(50).story.tracks).toEqual({
    music: { sound: "battle", since, volume: 1, pitch: 2, loop: true, fadeInMs: 500 },
  });
  expect(scene.at(250).story.tracks).toMatchObject({
    music: { since, volume: 0.5 },
    ambience: { sound: "rain", since: since + 101, loop: false },
  });
  expect(scene.at(450).story.tracks.music.fadeOut).toEqual({ since: since + 403, until: since + 703 });
});

test("an effect is delayed, repeats and dies away; a jingle is marked as one", () => {
  const scene =
    rehearse(`AnimJingle("victory") AnimSfx(sndHello, {delay = 100, times = 3, every = 50, fade = 100, pitch = 2})
    act.wait(999)`);
  scene.mission.takeCues();
  const heard = (ms) => scene.at(ms) && scene.mission.takeCues();
  expect(heard(99)).toMatchObject([{ sound: "victory", jingle: true }]);
  expect(heard(100)).toEqual([{ sound: "sndHello", jingle: false, pitch: 2, volume: 1 }]);
  expect(heard(900).map(({ volume }) => volume)).toEqual([1, 0.5]);
});

test("after a skip or a seek the right music is playing, and no effect is heard", () => {
  const { mission, since } = rehearse(
    `act.music("cavern") act.wait(5000) act.sfx("bell") act.music("finale") act.wait(5000)`,
  );
  mission.takeCues();
  mission.input({ kind: "skip" });
  mission.advance(1);
  expect([mission.snapshot().story.tracks.music.sound, mission.takeCues()]).toEqual(["finale", []]);
  mission.seek(since + 2_000);
  expect(mission.snapshot().story.tracks.music).toMatchObject({ sound: "cavern", since });
});
