import type { Point } from "./projection";

/** The canvas's share of the colours in styles/base.css. */
export const colors = {
  floor: "#0d0f14",
  wall: "#0f1218",
  lane: "#151821",
  grid: "#222735",
  faintGrid: "#181c26",
  cabinet: "#272d3d",
  cabinetEdge: "#414a63",
  text: "#e8ebf2",
  dimText: "#98a0b3",
  faintText: "#717a90",
  signal: "#5fd39a",
  warning: "#ffc857",
  danger: "#ff6b81",
};

export const fullTurn = 2 * Math.PI;

export function font(pixels: number, weight = 400): string {
  return `${weight} ${pixels}px Inter, system-ui, sans-serif`;
}

export function fillCircle(context: CanvasRenderingContext2D, at: Point, radius: number): void {
  context.beginPath();
  context.arc(at.x, at.y, radius, 0, fullTurn);
  context.fill();
}

export function strokeCircle(context: CanvasRenderingContext2D, at: Point, radius: number): void {
  context.beginPath();
  context.arc(at.x, at.y, radius, 0, fullTurn);
  context.stroke();
}

export function strokeLine(context: CanvasRenderingContext2D, from: Point, to: Point): void {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
  context.stroke();
}

/** Starts a path through the points, with its corners rounded off. */
export function traceCurve(context: CanvasRenderingContext2D, points: readonly Point[]): void {
  context.beginPath();
  for (const [index, { x, y }] of points.entries()) {
    const next = points[index + 1];
    if (index === 0 || !next) context.lineTo(x, y);
    else context.quadraticCurveTo(x, y, (x + next.x) / 2, (y + next.y) / 2);
  }
}

export function metresText(metres: number): string {
  return `${Number(metres.toFixed(Math.abs(metres) < 10 ? 1 : 0))} m`.replace("-", "−");
}
