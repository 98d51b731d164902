/**
 * Runs in the page before its own scripts, and listens to its sound:
 * `speakers.loudness()` is the peak of what is coming out, and `speakers.played` the length of each sound begun,
 * to the nearest 100 ms. `speakers.record()` starts to count every sample, on the audio thread, into `speakers.recorded`.
 */
export function listenIn() {
  let meter;
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      // A host game has a context of its own. Ours is made later.
      if (meter?.context !== target.context) meter = target.context.createAnalyser();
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

  const COUNTER = `registerProcessor("counter", class extends AudioWorkletProcessor {
    heard = 0;
    silent = 0;
    longestGap = 0;
    process([[samples = new Float32Array(128)]]) {
      for (const sample of samples) {
        if (Math.abs(sample) < 1e-4) this.silent++;
        else {
          if (this.heard++ > 0) this.longestGap = Math.max(this.longestGap, this.silent);
          this.silent = 0;
        }
      }
      const perMs = sampleRate / 1000;
      if (currentFrame % 4096 === 0) this.port.postMessage({ heardMs: this.heard / perMs, longestGapMs: this.longestGap / perMs });
      return true;
    }
  })`;

  window.speakers = {
    played,
    recorded: { heardMs: 0, longestGapMs: 0 },
    async record() {
      await meter.context.audioWorklet.addModule(URL.createObjectURL(new Blob([COUNTER], { type: "text/javascript" })));
      const counter = new AudioWorkletNode(meter.context, "counter", { numberOfOutputs: 0 });
      counter.port.onmessage = ({ data }) => Object.assign(this.recorded, data);
      meter.connect(counter);
    },
    connected: () => meter !== undefined,
    loudness() {
      const samples = new Float32Array(2048);
      meter?.getFloatTimeDomainData(samples);
      return Math.max(...samples.map(Math.abs));
    },
  };
}
