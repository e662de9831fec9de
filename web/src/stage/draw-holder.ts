import { clamp } from "../protocol/space";
import { colors, font } from "./paint";
import type { Point, Projection } from "./projection";

const gap = 43; // pixels from the middle of the disc

/** A tag with the name of whoever else holds the source at `at`, clear of the source's own name. */
export function drawHolder(
  context: CanvasRenderingContext2D,
  projection: Projection,
  at: Point,
  name: string,
): void {
  context.font = font(11, 650);
  const half = context.measureText(name).width / 2 + 8;
  const x = clamp(at.x, half, projection.width - half);
  const y =
    at.y < gap + 10
      ? at.y + gap + 20
      : at.y > projection.height - 50
        ? at.y - gap - 20
        : at.y - gap;
  context.fillStyle = colors.warning;
  context.beginPath();
  context.roundRect(x - half, y - 9, 2 * half, 18, 9);
  context.fill();
  context.fillStyle = colors.floor;
  context.fillText(name, x, y + 0.5);
}
