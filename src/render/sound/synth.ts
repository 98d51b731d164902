export const RATE = 32000;

/** Times are in seconds. */
export interface Note {
  at: number;
  length: number;
  /** The pitch, or for noise the filter's cut-off. */
  hz: number;
  glideTo?: number;
  /** The strength of each harmonic, or noise. */
  timbre: readonly number[] | "noise";
  gain: number;
  attack: number;
  /** How fast it dies away: 0 holds, 6 is a pluck. */
  decay: number;
}

export interface Recipe {
  notes: Note[];
  /** The length of a loop: whatever sounds past its end wraps round to its start. */
  loop?: number;
  /** The root mean square to reach, as far as the peak allows. */
  loudness: number;
}

const PEAK = 0.7;
const TAIL = 0.8;
const ECHO_SECONDS = [0.0313, 0.0379, 0.0431, 0.0533];
const TABLE = 4096;

function waveTable(harmonics: readonly number[]): Float32Array {
  return new Float32Array(TABLE).map((_, i) =>
    harmonics.reduce((sum, gain, n) => sum + gain * Math.sin((2 * Math.PI * (n + 1) * i) / TABLE), 0),
  );
}

function addNote(out: Float32Array, note: Note, table: Float32Array | undefined): void {
  const start = Math.round(note.at * RATE);
  const count = Math.floor(note.length * RATE);
  const glide = ((note.glideTo ?? note.hz) / note.hz) ** (1 / count);
  const fall = Math.exp(-note.decay / count);
  let [step, level, phase, rough, smooth, seed] = [note.hz / RATE, note.gain, 0, 0, 0, start + count];
  for (let i = 0; i < count; i++) {
    if (table) {
      phase = (phase + step) % 1;
      smooth = table[Math.floor(phase * TABLE)] ?? 0;
    } else {
      seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      const openness = Math.min(0.9, 2 * Math.PI * step);
      rough += openness * (seed / 2 ** 31 / Math.sqrt(openness) - rough);
      smooth += openness * (rough - smooth);
    }
    const envelope = Math.min(1, i / (note.attack * RATE), (count - i) / (count * 0.35));
    out[start + i] = (out[start + i] ?? 0) + smooth * level * envelope;
    step *= glide;
    level *= fall;
  }
}

export function render({ notes, loop, loudness }: Recipe): Float32Array {
  const end = Math.max(loop ?? 0, ...notes.map((note) => note.at + note.length));
  const dry = new Float32Array(Math.ceil((end + TAIL) * RATE));
  const tables = new Map<readonly number[], Float32Array>();
  for (const note of notes) {
    const { timbre } = note;
    if (timbre !== "noise" && !tables.has(timbre)) tables.set(timbre, waveTable(timbre));
    addNote(dry, note, timbre === "noise" ? undefined : tables.get(timbre));
  }
  const out = new Float32Array(loop ? Math.round(loop * RATE) : dry.length);
  const echoes = ECHO_SECONDS.map((seconds) => new Float32Array(Math.round(seconds * RATE)));
  let offset = 0;
  for (let i = 0; i < dry.length; i++) {
    offset += ((dry[i] ?? 0) - offset) * 0.003;
    const direct = (dry[i] ?? 0) - offset;
    let sample = direct;
    for (const line of echoes) {
      const echo = line[i % line.length] ?? 0;
      line[i % line.length] = direct + echo * 0.66;
      sample += echo * 0.07;
    }
    out[i % out.length] = (out[i % out.length] ?? 0) + sample;
  }
  let [peak, energy] = [0, 0];
  for (let i = 0; i < out.length; i++) {
    peak = Math.max(peak, Math.abs(out[i] ?? 0));
    energy += (out[i] ?? 0) ** 2;
  }
  const gain = Math.min(PEAK / peak, loudness / Math.sqrt(energy / ((loop ?? end) * RATE)));
  for (let i = 0; i < out.length; i++) out[i] = (out[i] ?? 0) * gain;
  return out;
}

/** Mono, 16 bits. */
export function encodeWav(samples: Float32Array): Uint8Array<ArrayBuffer> {
  const size = samples.length * 2;
  const bytes = new Uint8Array(44 + size);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode("RIFF....WAVEfmt ....................data"));
  const fields = { 4: 36 + size, 16: 16, 20: 0x10001, 24: RATE, 28: RATE * 2, 32: 0x100002, 40: size };
  for (const [at, value] of Object.entries(fields)) view.setUint32(Number(at), value, true);
  for (let i = 0; i < samples.length; i++) view.setInt16(44 + i * 2, (samples[i] ?? 0) * 32767, true);
  return bytes;
}
