import { join } from "node:path";
import { writeWav } from "../support/audio.ts";

const rate = 48000;
const beat = rate / 4; // frames
const beats = 8;

/** A name, the lowest note in Hz, the number of harmonics, and the beats that a note lasts. */
const parts = [
  ["Voice", 330, 30, 4],
  ["Guitar", 330, 36, 1],
  ["Keys", 220, 40, 2],
  ["Bass", 55, 6, 2],
  ["Strings", 220, 60, 8],
  ["Horns", 165, 40, 4],
  ["Choir", 440, 24, 8],
  ["Bells", 880, 16, 1],
  ["Organ", 110, 80, 4],
] as const;
const tune = [1, 1.5, 1.25, 1];

/** Decaying sawtooth notes. All parts play one tune, so that they hide each other. */
function synthesise(lowest: number, harmonics: number, length: number): Float32Array {
  const period = Float32Array.from({ length: 4096 }, (_, index) => {
    let sum = 0;
    for (let harmonic = 1; harmonic <= harmonics; harmonic += 1) {
      sum += Math.sin((2 * Math.PI * harmonic * index) / 4096 + harmonic * lowest) / harmonic;
    }
    return sum;
  });
  let turns = 0;
  return Float32Array.from({ length: beats * beat }, (_, frame) => {
    turns += (lowest * (tune[Math.floor(frame / (2 * beat))] ?? 1)) / rate;
    const age = (frame / (length * beat)) % 1;
    const envelope = Math.min(1, 50 * age) * (1 - age);
    return 0.06 * envelope * (period[Math.floor((turns % 1) * period.length)] ?? 0);
  });
}

/** Writes up to nine stems into the folder, and gives a stereo show that loops them in the middle. */
export function band(folder: string, count: number): object {
  const sources = parts.slice(0, count).map(([name, lowest, harmonics, length], index) => {
    const file = `${name}.wav`;
    // Each is a little sharper than the last, as parts exactly in tune would cancel or add up.
    const pitch = lowest * (1 + 0.003 * index);
    writeWav(join(folder, file), { rate, channels: [synthesise(pitch, harmonics, length)] });
    return [index + 1, { name, input: { type: "file", file, loop: true } }];
  });
  return { layout: "stereo", source: Object.fromEntries(sources) };
}
