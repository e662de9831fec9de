/** One of an `eq` node's filters, and the keys of its parameters. */
export interface Band {
  title: string;
  /** On its point. */
  mark: string;
  shape: "high_pass" | "low_shelf" | "peak" | "high_shelf" | "low_pass";
  frequency: string;
  gain?: string;
  quality?: string;
}

/** Gives a parameter's value by its key. */
export type Settings = (key: string) => number;

/** A high-pass at the lowest, or a low-pass at the highest, is off. */
export const lowestHertz = 10;
export const highestHertz = 20000;

export const bands: readonly [Band, ...Band[]] = [
  { title: "High-pass", mark: "HP", shape: "high_pass", frequency: "highpass" },
  {
    title: "Low shelf",
    mark: "L",
    shape: "low_shelf",
    frequency: "low_frequency",
    gain: "low_gain",
  },
  ...[1, 2, 3, 4].map(
    (number): Band => ({
      title: `Peak ${number}`,
      mark: String(number),
      shape: "peak",
      frequency: `frequency${number}`,
      gain: `gain${number}`,
      quality: `q${number}`,
    }),
  ),
  {
    title: "High shelf",
    mark: "H",
    shape: "high_shelf",
    frequency: "high_frequency",
    gain: "high_gain",
  },
  { title: "Low-pass", mark: "LP", shape: "low_pass", frequency: "lowpass" },
];

export function isActive({ shape, frequency, gain }: Band, settings: Settings): boolean {
  if (gain) return settings(gain) !== 0;
  return settings(frequency) !== (shape === "high_pass" ? lowestHertz : highestHertz);
}

/** The power gain of the analogue filter, `ratio` times its own frequency. */
function powerGain(shape: Band["shape"], ratio: number, quality: number, decibels: number): number {
  const lift = 10 ** (decibels / 40);
  const square = ratio ** 2;
  const power = (real: number, damping: number): number =>
    real ** 2 + square * (damping / quality) ** 2;
  const shelf = power(lift - square, Math.sqrt(lift)) / power(1 - lift * square, Math.sqrt(lift));
  switch (shape) {
    case "peak":
      return power(1 - square, lift) / power(1 - square, 1 / lift);
    case "low_shelf":
      return lift ** 2 * shelf;
    case "high_shelf":
      return lift ** 2 / shelf;
    case "high_pass":
      return square ** 2 / power(1 - square, 1);
    case "low_pass":
      return 1 / power(1 - square, 1);
  }
}

/** The gain of the whole node in dB, with frequencies warped as the server's filters warp them. */
export function responseAt(hertz: number, settings: Settings, rate: number): number {
  const warped = (frequency: number): number =>
    Math.tan(Math.PI * Math.min(frequency / rate, 0.49));
  let decibels = 0;
  for (const band of bands.filter((each) => isActive(each, settings))) {
    const ratio = warped(hertz) / warped(settings(band.frequency));
    const quality = band.quality ? settings(band.quality) : Math.SQRT1_2;
    const gain = band.gain ? settings(band.gain) : 0;
    decibels += 10 * Math.log10(powerGain(band.shape, ratio, quality, gain));
  }
  return decibels;
}
