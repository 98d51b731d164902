/**
 * Runs in the page before its own scripts, and listens to its sound:
 * `speakers.loudness()` is the peak of what is coming out, and `speakers.played` the length of each sound begun,
 * to the nearest 100 ms.
 */
export function listenIn() {
  let meter;
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      meter ??= target.context.createAnalyser();
      connect.call(this, meter);
    }
    return connect.call(this, target, ...rest);
  };

  const played = [];
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    played.push(Math.round(this.buffer.duration * 10) * 100);
    start.apply(this, args);
  };

  window.speakers = {
    played,
    connected: () => meter !== undefined,
    loudness() {
      const samples = new Float32Array(2048);
      meter?.getFloatTimeDomainData(samples);
      return Math.max(...samples.map(Math.abs));
    },
  };
}
