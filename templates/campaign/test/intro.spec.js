import { expect, test } from "moonstage/testing";

test("Pip walks over and greets Moss", async ({ mission }) => {
  await mission.load("intro.lua");
  await mission.untilSceneEnd();

  await expect(mission).toHaveSaid("Hello, Moss!", { by: "Pip" });
  await expect(mission).toHaveGearAt("Pip", { x: 1960 });
  await expect(mission).toSkipAsWatched();
});
