import { stretch } from "../protocol/bands";
import { clamp } from "../protocol/space";
import type { Lane } from "./lanes";
import { listAt, listWriter } from "./tables";
import { type Mark, paint, reshapes, type Tool } from "./tools";

/**
 * Begins one finger's stroke, and gives the function that carries it on. Each step starts from the
 * list as it is then, so other fingers and other people keep what they draw elsewhere in it.
 */
export function beginStroke(lane: Lane, tool: Tool, count: number): (mark: Mark) => void {
  const write = listWriter(`Drew in ${lane.title}`);
  const path: Mark[] = [];
  /** What the stroke's last shape hides, by band. */
  const covered = new Map<number, number>();
  return (mark) => {
    path.push(mark);
    const list = stretch(listAt(lane.address), count);
    for (const [band, value] of covered) list[band] = value;
    covered.clear();
    const { first, heights } = paint(tool, path, list.map(lane.toHeight));
    for (const [index, height] of heights.entries()) {
      const value = lane.toValue(clamp(height, 0, 1));
      if (reshapes(tool)) covered.set(first + index, list[first + index] ?? 0);
      list[first + index] = lane.snaps && tool === "free" ? Math.round(value) : value;
    }
    write(lane.address, list);
  };
}
