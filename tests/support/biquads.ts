// Bristow-Johnson's cookbook, written apart from the server's filters so that it can check them.

/** b0, b1, b2, a1 and a2, with a0 = 1. */
export type Biquad = [number, number, number, number, number];
export type Shape = "peak" | "lowShelf" | "highShelf" | "highPass" | "lowPass";

const rate = 48000;

export function biquad(shape: Shape, hertz: number, decibels = 0, q = Math.SQRT1_2): Biquad {
  const lift = 10 ** (decibels / 40);
  const cos = Math.cos((2 * Math.PI * hertz) / rate);
  const alpha = Math.sin((2 * Math.PI * hertz) / rate) / (2 * q);
  const side = (sign: number, turn: number): number[] => {
    const middle = lift + 1 + sign * (lift - 1) * cos;
    const slope = 2 * Math.sqrt(lift) * alpha;
    return [middle + slope, 2 * turn * (lift - 1 + sign * (lift + 1) * cos), middle - slope];
  };
  const poles = [1 + alpha, -2 * cos, 1 - alpha];
  const [b0 = 0, b1 = 0, b2 = 0, a0 = 1, a1 = 0, a2 = 0] = {
    peak: [
      1 + alpha * lift,
      -2 * cos,
      1 - alpha * lift,
      1 + alpha / lift,
      -2 * cos,
      1 - alpha / lift,
    ],
    lowShelf: [...side(-1, 1).map((each) => lift * each), ...side(1, -1)],
    highShelf: [...side(1, -1).map((each) => lift * each), ...side(-1, 1)],
    highPass: [(1 + cos) / 2, -1 - cos, (1 + cos) / 2, ...poles],
    lowPass: [(1 - cos) / 2, 1 - cos, (1 - cos) / 2, ...poles],
  }[shape];
  return [b0 / a0, b1 / a0, b2 / a0, a1 / a0, a2 / a0];
}

export function decibelsAt(filters: Biquad[], hertz: number): number {
  const angle = (2 * Math.PI * hertz) / rate;
  const size = (first: number, second: number, third: number): number =>
    Math.hypot(
      first + second * Math.cos(angle) + third * Math.cos(2 * angle),
      second * Math.sin(angle) + third * Math.sin(2 * angle),
    );
  return filters.reduce(
    (sum, [b0, b1, b2, a1, a2]) => sum + 20 * Math.log10(size(b0, b1, b2) / size(1, a1, a2)),
    0,
  );
}

/** The mean and the RMS error about it, in dB, from 100 Hz to 10 kHz. */
export function flatness(filters: Biquad[]): { mean: number; error: number } {
  const curve = Array.from({ length: 101 }, (_, step) =>
    decibelsAt(filters, 100 ** (1 + step / 100)),
  );
  const meanOf = (values: number[]): number =>
    values.reduce((sum, each) => sum + each) / values.length;
  const mean = meanOf(curve);
  return { mean, error: Math.sqrt(meanOf(curve.map((each) => (each - mean) ** 2))) };
}
