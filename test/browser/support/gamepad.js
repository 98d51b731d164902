const BUTTONS = "a b x y lb rb lt rt back start ls rs up down left right".split(" ");

/** Gives an open page a gamepad with the standard mapping. */
export async function plugInPad(game) {
  const pad = await game.page.evaluateHandle((names) => {
    const pad = { buttons: names.map(() => ({ pressed: false })), axes: [0, 0, 0, 0] };
    navigator.getGamepads = () => [null, pad];
    window.dispatchEvent(new Event("gamepadconnected"));
    return pad;
  }, BUTTONS);
  const set = (name, pressed) =>
    pad.evaluate(
      (pad, [index, pressed]) => Object.assign(pad.buttons[index], { pressed }),
      [BUTTONS.indexOf(name), pressed],
    );
  return {
    async press(...names) {
      for (const name of names) {
        for (const pressed of [true, false]) {
          await set(name, pressed);
          await game.advance(16);
        }
      }
    },

    /** Holds the sticks at these four axes while `ms` pass. */
    async push(axes, ms) {
      await pad.evaluate((pad, axes) => Object.assign(pad, { axes }), axes);
      await game.advance(ms);
      await pad.evaluate((pad) => pad.axes.fill(0));
      await game.advance(16);
    },
  };
}
