/**
 * Runs in the page before its own scripts: frames come only when `window.runFrame(ms)` is called.
 * Timers stay real, so loading goes on, and a test decides how much story passes however slow the machine is.
 */
export function takeOverFrames() {
  let now = 0;
  let lastId = 0;
  const waiting = new Map();
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => {
    waiting.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.runFrame = async (ms) => {
    now += ms;
    for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(now);
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  };
}
