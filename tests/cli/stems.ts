import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeWav } from "../support/audio.ts";
import { noise } from "./shows.ts";

/** Part `number` of a multitrack: noise in a wide band of its own, in notes that die away. */
export function part(number: number, seconds: number, rate = 48000): Float32Array {
  const pole = (hertz: number): number => 1 - Math.exp((-2 * Math.PI * hertz) / rate);
  const [low, high] = [pole(40 * 1.5 ** number), pole(900 * 1.4 ** number)];
  const note = Math.round(rate / (2 + 0.7 * number));
  let [under, over] = [0, 0];
  return noise(Math.round(seconds * rate), 1000 + 77 * number).map((sample, frame) => {
    over += high * (sample - over);
    under += low * (over - under);
    return (over - under) * Math.exp((-3 * (frame % note)) / note);
  });
}

/** Writes part1.wav and on into the folder `stems`, and gives its path. */
export function writeStems(folder: string, count: number, seconds: number): string {
  const stems = join(folder, "stems");
  mkdirSync(stems);
  for (let number = 1; number <= count; number++) {
    writeWav(join(stems, `part${number}.wav`), { rate: 48000, channels: [part(number, seconds)] });
  }
  return stems;
}
