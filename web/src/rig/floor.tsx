import type { VNode } from "preact";
import { metresText } from "../stage/paint";
import { roundStep } from "../stage/projection";
import { type Camera, planCamera } from "./camera";
import { draggedOrigin } from "./gestures";

const leastGridGap = 36; // pixels

/** The multiples of `gap` that fall between 0 and `length` when laid off from `zero`. */
function rulings(zero: number, gap: number, length: number): number[] {
  const first = Math.ceil(-zero / gap);
  return Array.from({ length: Math.ceil(length / gap) }, (_, index) => first + index);
}

/** A grid in metres, with the axes through the origin. */
export function Floor({ camera }: { camera: Camera }): VNode {
  const { width, height } = camera.size.value;
  const { scale } = camera.framing.value;
  const { x, y } = camera.at([0, 0, 0]);
  const step = roundStep(leastGridGap / scale);
  const gap = step * scale;
  const [columns, rows] = [rulings(x, gap, width), rulings(y, gap, height)];
  const grid = [
    ...columns.map((column) => `M${x + column * gap} 0V${height}`),
    ...rows.map((row) => `M0 ${y + row * gap}H${width}`),
  ];
  const isPlan = camera === planCamera;
  const isClear = (row: number): boolean => Math.abs(y + row * gap - height / 2) < height / 2 - 14;
  return (
    <g class="rig-floor">
      <path d={grid.join("")} />
      <path class="axes" d={`M${x} 0V${height}M0 ${y}H${width}`} />
      {rows.filter(isClear).map((row) => (
        <text key={row} x={6} y={y + row * gap - 4}>
          {!isPlan && row === 0 ? "Ears" : metresText(-row * step)}
        </text>
      ))}
      <text x={isPlan ? x : width - 8} y={16} text-anchor={isPlan ? "middle" : "end"}>
        {isPlan ? "F R O N T" : "F R O N T  →"}
      </text>
    </g>
  );
}

/** The listener, looking to the front. */
export function Origin({ camera }: { camera: Camera }): VNode {
  const dragged = draggedOrigin.value;
  const { x, y } = camera.at(dragged ?? [0, 0, 0]);
  return (
    <g class="rig-origin" data-dragged={Boolean(dragged)} transform={`translate(${x} ${y})`}>
      <path
        d="M5.7-5.7A8 8 0 1 1-5.7-5.7L0-13Z"
        transform={camera === planCamera ? "" : "rotate(90)"}
      />
      {dragged && <text y={-44}>{dragged.map((part) => part.toFixed(2)).join(", ")} m</text>}
    </g>
  );
}
