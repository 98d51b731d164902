import { expect, test } from "vitest";
import { nameControls } from "../../../src/core/control-names.ts";
import { PressGuard } from "../../../src/ui/controls/press-guard.ts";

const finger = (x) => ({ by: "finger", x, y: 0 });
const mouse = (x) => ({ by: "mouse", x, y: 0 });
const moveTo = (x) => (guard) => guard.moveMouse({ x, y: 0 });
const moveFocus = (guard) => guard.moveFocus();

/** Whether the last press is refused. A number lets that many ms pass, and the control appears between the two lists. */
function refuses(before, entrance, after) {
  const guard = new PressGuard();
  const take = (step) => {
    if (typeof step === "number") guard.elapse(step);
    else if (typeof step === "function") step(guard);
    else guard.press(step);
  };
  before.forEach(take);
  const appearance = guard.appear(entrance);
  after.forEach(take);
  return guard.refuses(appearance);
}

test.each([
  ["a late tap", [], "sudden", [399, finger(0)]],
  ["a late key", ["ArrowRight", 16], "sudden", [100, "Enter"]],
  ["taps that go on, though they wander", [finger(0)], "sudden", [600, finger(30), 600, finger(60)]],
  ["a finger that was already down", [finger(0), 2_000], "expected", []],
  ["a double click", [mouse(0)], "expected", [200, mouse(2)]],
  ["a mouse that was already on its way", [moveTo(0), 50, moveTo(90), 16], "sudden", [moveTo(200), 90, mouse(200)]],
  ["a mouse that only trembles", [moveTo(0), 900], "sudden", [moveTo(3), 90, mouse(3)]],
])("refused: %s", (_, ...steps) => expect(refuses(...steps)).toBe(true));

test.each([
  ["a tap after a look", [], "sudden", [400, finger(0)]],
  ["the same key after a pause", ["Enter"], "sudden", [300, "Enter", 700, "Enter"]],
  ["a tap somewhere else", [finger(0)], "sudden", [400, finger(100)]],
  ["a key after moving the focus", ["Enter", 16], "sudden", [moveFocus, "ArrowDown", "Enter"]],
  ["a mouse that set out for it", [moveTo(0), mouse(0), 16], "sudden", [moveTo(200), mouse(200)]],
  ["another key, at once", ["KeyE"], "expected", ["Enter"]],
  ["a key that is hammered for a timed press", ["Space"], "expected", [200, "Space", 200, "Space"]],
])("taken: %s", (_, ...steps) => expect(refuses(...steps)).toBe(false));

test("only the names of controls are replaced in a hint", () => {
  const hint = "{attack}, {weapons}, {gold} and {constructor}";
  expect(nameControls(hint, "gamepad")).toBe("[X], [Y], {gold} and {constructor}");
  expect(nameControls("[Enter], [M] and [Lamp]", "touch")).toBe("[Long jump], [Pause] and [Lamp]");
});
