import { type Scene, Vector2 } from "three";
import type { Batch } from "./batch";
import { createDiscs } from "./discs";
import { createLabels, type Labels } from "./labels";
import { createStrokes } from "./strokes";

/** All that is not a solid body is painted with these: five draw calls, however big the show. */
export interface Brushes {
  pools: Batch;
  balls: Batch;
  strokes: Batch;
  glows: Batch;
  labels: Labels;
  /** CSS pixels. */
  viewport: Vector2;
}

/** In drawing order. */
function batchesOf({ pools, balls, strokes, glows, labels }: Brushes): Batch[] {
  return [pools, strokes, glows, balls, labels];
}

export function createBrushes(scene: Scene): Brushes {
  const viewport = { value: new Vector2(1, 1) };
  const brushes = {
    pools: createDiscs(viewport, false),
    balls: createDiscs(viewport, true),
    strokes: createStrokes(viewport),
    glows: createDiscs(viewport, false),
    labels: createLabels(viewport),
    viewport: viewport.value,
  };
  batchesOf(brushes).forEach(({ mesh }, order) => {
    mesh.renderOrder = 2 * order;
    scene.add(mesh);
  });
  return brushes;
}

/** Replaces the last frame's painting with what `draw` adds. */
export function repaint(brushes: Brushes, draw: () => void): void {
  brushes.labels.lettering.tidy();
  draw();
  for (const batch of batchesOf(brushes)) batch.flush();
}
