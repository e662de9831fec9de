import { evidence } from "./readings";

/** The source whose spectrum is most like this one's, if any is like it at all. */
export function nearestTo(source: number): number | undefined {
  const { tracks = [], similarity = [] } = evidence.value ?? {};
  const own = tracks.findIndex((track) => track.source === source);
  const others = (similarity[own] ?? []).map((value, index) => (index === own ? 0 : value));
  const most = Math.max(0, ...others);
  return most > 0 ? tracks[others.indexOf(most)]?.source : undefined;
}

const shades = 24;

/** From 0 to 1. A root, since real tracks are seldom over half alike and would all look dark. */
export function brightnessOf(similarity: number): number {
  return Math.round(shades * Math.max(similarity, 0) ** 0.7) / shades;
}

/** One path of unit squares for each brightness, so that 64 tracks do not make 4096 elements. */
export function cellsByBrightness(similarity: number[][], gap: number): [number, string][] {
  const paths = new Map<number, string>();
  const side = 1 - gap;
  for (const [row, values] of similarity.entries()) {
    for (const [column, value] of values.entries()) {
      if (row === column) continue;
      const brightness = brightnessOf(value);
      const square = `M${column + gap / 2},${row + gap / 2}h${side}v${side}h${-side}z`;
      paths.set(brightness, (paths.get(brightness) ?? "") + square);
    }
  }
  return [...paths];
}
