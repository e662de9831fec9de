import type { Audio } from "./audio.ts";

function besselI0(x: number): number {
  let sum = 1;
  for (let order = 1, term = 1; term > 1e-17 * sum; order += 1) {
    term *= (x / (2 * order)) ** 2;
    sum += term;
  }
  return sum;
}

/** In place, and leaves the bins in bit-reversed order. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  for (let half = real.length / 2; half >= 1; half /= 2) {
    for (let offset = 0; offset < half; offset += 1) {
      const cosine = Math.cos((Math.PI * offset) / half);
      const sine = -Math.sin((Math.PI * offset) / half);
      for (let low = offset; low < real.length; low += 2 * half) {
        const [a, b] = [real[low] ?? 0, imaginary[low] ?? 0];
        const [c, d] = [real[low + half] ?? 0, imaginary[low + half] ?? 0];
        real[low] = a + c;
        imaginary[low] = b + d;
        real[low + half] = (a - c) * cosine - (b - d) * sine;
        imaginary[low + half] = (a - c) * sine + (b - d) * cosine;
      }
    }
  }
}

/**
 * Clicks and zipper noise on a tone: the share of all channels' power that is over 200 Hz from it,
 * in dB, through one Kaiser window (beta 16) of 65536 frames that starts at half a second.
 */
export function splatter({ rate, channels }: Audio, frequency: number): number {
  const bits = 16;
  const size = 2 ** bits;
  const window = new Float64Array(size).map((_, frame) =>
    besselI0(16 * Math.sqrt(1 - ((2 * frame) / (size - 1) - 1) ** 2)),
  );
  let [far, all] = [0, 0];
  for (const samples of channels) {
    const real = window.map((weight, frame) => weight * (samples[rate / 2 + frame] ?? Number.NaN));
    const imaginary = new Float64Array(size);
    transform(real, imaginary);
    real.forEach((part, index) => {
      let bin = 0;
      for (let bit = 0; bit < bits; bit += 1) bin = (bin << 1) | ((index >> bit) & 1);
      const power = part ** 2 + (imaginary[index] ?? 0) ** 2;
      all += power;
      if (Math.abs((Math.min(bin, size - bin) * rate) / size - frequency) > 200) far += power;
    });
  }
  return 10 * Math.log10(far / all);
}
