// The formulas of docs/directivity.md, in the radiator's own frame: it stands at the origin and
// faces the front. server/space/directivity.cpp is the same in C++.

import { blend, clamp, toRadians, type Vector } from "../protocol/space";

export type LobeShape = "omni" | "cardioid" | "dipole" | "beam";

export interface PaletteEntry {
  shape: LobeShape;
  hertz: number;
}

/** All that shapes a response, however the source is moved or turned about the vertical. */
export interface Pattern {
  kind: "eta" | "line" | "palette";
  eta: number;
  /** dB lost straight behind. */
  rear: number;
  /** Degrees. */
  elevation: number;
  elements: number;
  /** Metres. */
  spacing: number;
  /** Lowest frequency first. */
  palette: readonly PaletteEntry[];
  /** Metres. */
  near: number;
  rolloff: number;
}

const topHertz = 22050;
const speedOfSound = 343; // metres a second
const directionless = 0.2; // metres within which the pattern fades to omni

export function shapeGain(shape: LobeShape, cosine: number, eta: number): number {
  if (shape === "omni") return 1;
  if (shape === "dipole") return Math.abs(cosine);
  return ((1 + cosine) / 2) ** (shape === "beam" ? 2 * eta : 1);
}

/** L: the 1/r loss, at most 1. */
export function lossAt({ near, rolloff }: Pattern, metres: number): number {
  return metres <= near ? 1 : (near / metres) ** rolloff;
}

function etaGain({ eta }: Pattern, cosine: number, hertz: number): number {
  const z = Math.PI * (Math.PI / 4) * Math.min(hertz / topHertz, 1) * Math.sqrt(1 - cosine ** 2);
  return z < 1e-9 ? 1 : Math.abs(Math.sin(eta * z) / (eta * Math.sin(z)));
}

function lineGain(pattern: Pattern, [x, y, z]: Vector, hertz: number): number {
  let [real, imaginary, total] = [0, 0, 0];
  for (let element = 0; element < pattern.elements; element += 1) {
    const along = (element - (pattern.elements - 1) / 2) * pattern.spacing;
    const metres = Math.sqrt((x - along) ** 2 + y * y + z * z);
    const loss = lossAt(pattern, metres);
    const phase = (2 * Math.PI * hertz * metres) / speedOfSound;
    real += loss * Math.cos(phase);
    imaginary += loss * Math.sin(phase);
    total += loss;
  }
  return Math.hypot(real, imaginary) / total;
}

function paletteGain({ palette, eta }: Pattern, cosine: number, hertz: number): number {
  const above = palette.find((entry) => entry.hertz > hertz) ?? palette.at(-1);
  const below = palette.filter((entry) => entry.hertz <= hertz).at(-1) ?? above;
  if (!above || !below) return 1;
  const share =
    above === below ? 0 : Math.log(hertz / below.hertz) / Math.log(above.hertz / below.hertz);
  return blend(shapeGain(below.shape, cosine, eta), shapeGain(above.shape, cosine, eta), share);
}

/** R: the response towards a point in metres, from 0 to 1, without the loss. */
export function responseAt(pattern: Pattern, point: Vector, hertz: number): number {
  const [x, y, z] = point;
  const metres = Math.sqrt(x * x + y * y + z * z);
  if (metres === 0) return 1;
  const tilt = toRadians(pattern.elevation);
  const cosine = clamp((y * Math.cos(tilt) + z * Math.sin(tilt)) / metres, -1, 1);
  const behind = cosine < 0 ? blend(1, 10 ** (-pattern.rear / 20), cosine ** 2) : 1;
  const gain =
    pattern.kind === "line"
      ? lineGain(pattern, point, hertz)
      : (pattern.kind === "eta" ? etaGain : paletteGain)(pattern, cosine, hertz);
  return blend(1, behind * gain, Math.min(1, metres / directionless));
}
