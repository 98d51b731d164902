import type { Note } from "./synth.ts";

export type Instrument = Pick<Note, "timbre" | "gain" | "attack" | "decay">;

export const PURE: Instrument = { timbre: [1], gain: 1, attack: 0.004, decay: 4 };
export const HARP: Instrument = { timbre: [1, 0.4, 0.16, 0.07], gain: 0.4, attack: 0.006, decay: 5 };
export const BELL: Instrument = { timbre: [1, 0.1, 0.25, 0, 0.08], gain: 0.9, attack: 0.004, decay: 4 };
export const FLUTE: Instrument = { timbre: [1, 0.22, 0.1], gain: 0.6, attack: 0.05, decay: 0.7 };
export const HORN: Instrument = { timbre: [1, 0.6, 0.4, 0.2, 0.1], gain: 0.5, attack: 0.025, decay: 1 };
export const PAD: Instrument = { timbre: [1, 0.3, 0.08], gain: 0.13, attack: 0.5, decay: 0.3 };
export const BASS: Instrument = { timbre: [1, 0.5, 0.15], gain: 0.5, attack: 0.015, decay: 2 };
export const BURST: Instrument = { timbre: "noise", gain: 1, attack: 0.004, decay: 5 };
export const BREATH: Instrument = { timbre: "noise", gain: 1, attack: 0.15, decay: 1 };

export const play = (instrument: Instrument, at: number, length: number, hz: number, glideTo = hz): Note => ({
  ...instrument,
  at,
  length,
  hz,
  glideTo,
});

/** The frequency of a key, in semitones from middle C. */
export const key = (semitones: number): number => 261.63 * 2 ** (semitones / 12);

export const times = (count: number, make: (index: number) => Note | Note[]): Note[] =>
  Array.from({ length: count }, (_, index) => make(index)).flat();
