// The answers of `automix.evidence` and `automix.result`. Lists by track follow `tracks`.

export interface Track {
  source: number;
  name: string;
  pinned: boolean;
  silent: boolean;
}

/** From 0 (clear) to 1: the mean, and each track's. */
export interface Masking {
  masking: number;
  tracks: number[];
}

/** In Hz; the highest has no end. */
export interface Band {
  from: number;
  to: number | null;
}

export interface Figures extends Masking {
  /** The share of the mono sum's masking that is gone. */
  release: number;
  /** 0.5 is even, and more leans left. */
  balance: { overall: number; bands: (Band & { balance: number })[] };
  /** `mean` is from -1 (left) to 1. */
  panning: { rms: number; bands: (Band & { mean: number; rms: number })[] };
}

interface Report {
  seconds: number;
  tracks: Track[];
  skipped: { source: number; reason: string }[];
  similarity: number[][];
  mono: Masking;
}

export interface Evidence extends Report {
  now: Figures;
  /** Samples: left, right, left, right... */
  goniometer: number[];
}

export interface RunResult extends Report {
  method: string;
  placed: number[];
  before: Figures;
  after: Figures;
  costs: number[];
}

export function percent(share: number): string {
  return `${Math.round(100 * share)} %`.replace("-", "−");
}
