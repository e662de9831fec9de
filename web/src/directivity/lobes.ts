import { type Pattern, responseAt } from "./response";

const usualFrequencies = [250, 1000, 4000, 10000];

/** The frequencies that are drawn, lowest first. A palette shows its own. */
export function shownFrequencies({ kind, palette }: Pattern): number[] {
  return kind === "palette" ? palette.map(({ hertz }) => hertz) : usualFrequencies;
}

/** A polar plot as an SVG path, facing up: `inner` from its middle at a gain of 0, `outer` at 1. */
export function polarPath(gainAt: (angle: number) => number, inner: number, outer: number): string {
  const steps = 240;
  const points = Array.from({ length: steps }, (_, step) => {
    const angle = (2 * Math.PI * step) / steps;
    const radius = inner + (outer - inner) * gainAt(angle);
    return `${(radius * Math.sin(angle)).toFixed(1)} ${(-radius * Math.cos(angle)).toFixed(1)}`;
  });
  return `M${points.join("L")}Z`;
}

/** The response on a level circle, far enough away that a line's own length hardly counts. */
export function lobePath(pattern: Pattern, hertz: number, inner: number, outer: number): string {
  const metres = 50;
  const gainAt = (angle: number): number =>
    responseAt(pattern, [metres * Math.sin(angle), metres * Math.cos(angle), 0], hertz);
  return polarPath(gainAt, inner, outer);
}
