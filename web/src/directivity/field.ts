// The sound field is a small picture in the radiator's own frame, so moving, turning and zooming
// only draw it somewhere else. It is worked out again when the pattern changes.

import { signal } from "@preact/signals";
import { frequencyColor } from "../controls/frequency-color";
import { blend, blendVectors, type Vector } from "../protocol/space";
import { projection } from "../stage/camera";
import { toScreen } from "../stage/projection";
import { rigRadius } from "../state/show";
import { recall, remember } from "../state/storage";
import { shownFrequencies } from "./lobes";
import type { Radiator } from "./radiators";
import { lossAt, type Pattern, responseAt } from "./response";

export const fieldShown = signal(recall("field") === "shown");

export function toggleField(): void {
  fieldShown.value = !fieldShown.value;
  remember("field", fieldShown.value ? "shown" : "hidden");
}

const cells = 192; // along each side
const reachInRadii = 2.4;
/** A pattern that keeps changing may take one part in this many of the page's time. */
const restFactor = 5;

interface Picture {
  canvas: HTMLCanvasElement;
  key: string;
  /** In ms. It is not worked out again before this. */
  restsUntil: number;
}

const pictures = new Map<string, Picture>();

function channelsOf(color: string): Vector {
  const channel = (at: number): number => Number.parseInt(color.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

/** At ear level. The hue is the highest frequency that gets there, and the strength its level. */
function paintField(pattern: Pattern, height: number, reach: number): ImageData {
  const image = new ImageData(cells, cells);
  const layers = shownFrequencies(pattern).map((hertz) => ({
    hertz,
    color: channelsOf(frequencyColor(hertz)),
  }));
  const metresAt = (cell: number): number => reach * ((2 * cell + 1) / cells - 1);
  for (let row = 0; row < cells; row += 1) {
    // Every pattern is the same to the left and the right.
    for (let column = 0; column < cells / 2; column += 1) {
      const point: Vector = [metresAt(column), -metresAt(row), -height];
      const rim = Math.min(1, 4 * (1 - Math.hypot(point[0], point[1]) / reach));
      if (rim <= 0) continue;
      let mixed = layers[0]?.color ?? [0, 0, 0];
      let power = 0;
      for (const { hertz, color } of layers) {
        const share = responseAt(pattern, point, hertz) ** 2;
        mixed = blendVectors(mixed, color, share);
        power += share / layers.length;
      }
      const level = lossAt(pattern, Math.hypot(...point)) * Math.sqrt(power);
      const pixel = [...mixed, blend(0, 130, rim * level ** 0.7)];
      for (const side of [column, cells - 1 - column])
        image.data.set(pixel, 4 * (row * cells + side));
    }
  }
  return image;
}

function pictureOf({ address, pattern, position }: Radiator, reach: number): HTMLCanvasElement {
  const height = Math.round(10 * position[2]) / 10;
  const key = JSON.stringify([pattern, height, reach]);
  const known = pictures.get(address);
  const began = performance.now();
  if (known && (known.key === key || began < known.restsUntil)) return known.canvas;
  const canvas = known?.canvas ?? document.createElement("canvas");
  canvas.width = canvas.height = cells;
  canvas.getContext("2d")?.putImageData(paintField(pattern, height, reach), 0, 0);
  pictures.set(address, { canvas, key, restsUntil: blend(began, performance.now(), restFactor) });
  return canvas;
}

/** The selected source's field, if it is switched on. */
export function drawField(context: CanvasRenderingContext2D, radiators: readonly Radiator[]): void {
  const shown = fieldShown.value ? radiators.filter(({ puck }) => puck.isSelected) : [];
  if (pictures.size > shown.length) pictures.clear();
  const reach = reachInRadii * rigRadius();
  const pixels = reach * projection.value.pixelsPerMetre;
  for (const radiator of shown) {
    const { x, y } = toScreen(projection.value, radiator.position);
    context.save();
    context.translate(x, y);
    context.rotate(-radiator.azimuth);
    context.drawImage(pictureOf(radiator, reach), -pixels, -pixels, 2 * pixels, 2 * pixels);
    context.restore();
  }
}
