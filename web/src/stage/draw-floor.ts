import { colors, fillCircle, font, metresText, strokeCircle, strokeLine } from "./paint";
import { type Point, type Projection, roundStep } from "./projection";

const leastRingGap = 48; // pixels

function drawListener(context: CanvasRenderingContext2D, { x, y }: Point): void {
  context.fillStyle = colors.cabinetEdge;
  context.beginPath();
  context.arc(x, y, 8, -0.25 * Math.PI, 1.25 * Math.PI);
  context.lineTo(x, y - 13);
  context.fill();
}

/** Distance rings, the axes and the listener. */
export function drawFloor(
  context: CanvasRenderingContext2D,
  projection: Projection,
  radius: number,
): void {
  const { width, height, origin, pixelsPerMetre } = projection;
  context.fillStyle = colors.floor;
  context.fillRect(0, 0, width, height);
  context.fillStyle = colors.wall;
  fillCircle(context, origin, radius * pixelsPerMetre);

  context.lineWidth = 1;
  context.strokeStyle = colors.faintGrid;
  strokeLine(context, { x: 0, y: origin.y }, { x: width, y: origin.y });
  strokeLine(context, { x: origin.x, y: 28 }, { x: origin.x, y: height });

  const step = roundStep(leastRingGap / pixelsPerMetre);
  const gap = step * pixelsPerMetre;
  const toMiddle = Math.hypot(width / 2 - origin.x, height / 2 - origin.y);
  const toCorner = Math.hypot(width, height) / 2;
  context.font = font(11);
  context.textAlign = "left";
  context.fillStyle = colors.faintText;
  const first = Math.max(1, Math.floor((toMiddle - toCorner) / gap));
  for (let ring = first; ring * gap < toMiddle + toCorner; ring += 1) {
    context.strokeStyle = ring * step <= 1.01 * radius ? colors.grid : colors.faintGrid;
    strokeCircle(context, origin, ring * gap);
    const y = origin.y + ring * gap - 9;
    if (y < height - 12) context.fillText(metresText(ring * step), origin.x + 6, y);
  }

  context.textAlign = "center";
  context.fillText("F R O N T", origin.x, 14);
  drawListener(context, origin);
}
