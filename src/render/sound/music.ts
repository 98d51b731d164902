import {
  BASS,
  BELL,
  BREATH,
  BURST,
  FLUTE,
  HARP,
  HORN,
  type Instrument,
  key,
  PAD,
  PURE,
  play,
  times,
} from "./instruments.ts";
import type { Recipe } from "./synth.ts";

interface Score {
  /** The length of a beat in seconds; a bar has four. */
  beat: number;
  /** In semitones from middle C. */
  tonic: number;
  scale: number[];
  lead: Instrument;
  drums?: boolean;
  /** Each bar's chord, as a degree of the scale. */
  chords: string;
  /** A digit is a degree of the scale and lasts a beat; a dash holds it for another. */
  melody: string;
}

const MAJOR = [0, 2, 4, 5, 7, 9, 11];
const MINOR = [0, 2, 3, 5, 7, 8, 10];

// biome-ignore format: a table
const SCORES: Record<string, Score> = {
  moonlit: { beat: 0.85, tonic: 5, scale: MAJOR, lead: BELL, chords: "164513456425",
    melody: "3-56 8-63 4-68 5--- 3-58 7-53 6-46 5-2- 3-68 6-54 2-46 5-2-" },
  journey: { beat: 0.52, tonic: 7, scale: MAJOR, lead: FLUTE, chords: "1415164545362515",
    melody: "1355 6-86 5-31 2--- 1358 8-63 4568 7-5- 6-89 7-57 7-53 6-8- 6424 5-72 3-1- 2-5-" },
  cavern: { beat: 1.1, tonic: -3, scale: MINOR, lead: BELL, chords: "16414655",
    melody: "5--8 6-3- 4-65 3--- 8-64 3-6- 5-72 2---" },
  battle: { beat: 0.4, tonic: 2, scale: MINOR, lead: HORN, drums: true, chords: "11671145673146556755",
    melody: "1-15 5435 6-68 7-42 1-15 8-75 6546 5--- 8-68 9-79 7-57 8-5- 4568 8-63 5-75 2-5- 6368 7479 9-75 5-2-" },
  finale: { beat: 0.66, tonic: 0, scale: MAJOR, lead: HORN, drums: true, chords: "156341254511",
    melody: "5-8- 9-75 6-89 7-5- 4-68 8-53 4-69 7--- 8-68 9-79 8-53 1---" },
};

function arrange({ beat, tonic, scale, lead, drums, chords, melody }: Score): Recipe {
  const hz = (degree: number, octave: number) =>
    key(tonic + (scale[(degree - 1) % 7] ?? 0) + 12 * (octave + Math.floor((degree - 1) / 7)));
  const tune = [...melody.replaceAll(" ", "").matchAll(/\d-*/g)].map(({ 0: note, index }) =>
    play(lead, index * beat, (note.length + (lead === BELL ? 1.5 : 0.1)) * beat, hz(Number.parseInt(note, 10), 0)),
  );
  const backing = times(chords.length, (bar) => {
    const [at, root] = [bar * 4 * beat, Number(chords[bar])];
    return [
      ...[0, 2, 4].map((up) => play(PAD, at, beat * 4.6, hz(root + up, -1))),
      ...[0, 2].map((count) => play(BASS, at + count * beat, beat * 2, hz(root, -2))),
      ...[0, 4, 7, 4, 2, 4, 7, 4].map((up, i) => play(HARP, at + (i * beat) / 2, beat * 1.4, hz(root + up, -1))),
      ...times(drums ? 4 : 0, (i) =>
        i % 2 ? play(BURST, at + i * beat, 0.14, 2400) : play(PURE, at + i * beat, 0.22, 130, 45),
      ),
    ];
  });
  const loop = chords.length * 4 * beat;
  // The last notes have died away before the first come again. These lead back in, so that no gap is heard there.
  const leadIn = [play(BASS, loop - beat, beat * 1.4, hz(5, -2)), play(FLUTE, loop - beat / 2, beat * 0.8, hz(5, -1))];
  return { notes: [...tune, ...backing, ...leadIn], loop, loudness: 0.09 };
}

const AMBIENCE_SECONDS = 18;
/** Between 0 and 1, irregular to the ear. */
const scatter = (index: number) => (index * index * 0.618034) % 1;
const swell = (attack: number): Instrument => ({ ...BREATH, attack });

const AMBIENCES: Record<string, () => Recipe["notes"]> = {
  wind: () => times(9, (i) => play(swell(2.5), i * 2, 6, 200 + scatter(i) * 500, 200 + scatter(i + 5) * 500)),
  waves: () => times(3, (i) => [play(swell(2), i * 6, 7.5, 1700, 300), play(swell(3), i * 6 + 3, 7, 150, 400)]),
  rain: () => [
    ...times(18, (i) => play(swell(1), i, 3, 3200)),
    ...times(90, (i) => play(BURST, i / 5 + scatter(i), 0.03, 4000)),
  ],
  drips: () => times(14, (i) => play(PURE, i * 1.28 + scatter(i), 0.12, 600 + scatter(i + 3) * 600, 1700)),
  clocks: () => times(36, (i) => [play(PURE, i / 2, 0.05, i % 2 ? 820 : 1150), play(BURST, i / 2, 0.02, 2600)]),
  crickets: () =>
    times(24, (i) => times(3, (j) => play(PURE, i * 0.75 + scatter(i) * 0.3 + j * 0.05, 0.04, 3900 + (i % 2) * 450))),
};

/** Mostly silence, so the same loudness would make their few notes startling. */
const SPARSE = ["crickets", "drips", "clocks"];

export function loopRecipe(name: string): Recipe | undefined {
  const score = SCORES[name];
  if (score) return arrange(score);
  const notes = AMBIENCES[name]?.();
  return notes && { notes, loop: AMBIENCE_SECONDS, loudness: SPARSE.includes(name) ? 0.012 : 0.035 };
}
