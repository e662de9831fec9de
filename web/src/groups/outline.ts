import { polygonContains, polygonHull } from "d3-polygon";
import { projection } from "../stage/camera";
import { placeOnPlan, shortName } from "../stage/draw-sources";
import { colors, font, fullTurn } from "../stage/paint";
import type { Point } from "../stage/projection";
import type { Puck } from "../stage/pucks";
import { selectedGroup } from "../state/selection";
import { groupName, groupNumbers } from "../state/show";

type Corner = [number, number];

/** Pixels from a member's middle to the outline: room for its name, and for a finger beside it. */
export const outlineGap = 52;
const roundCorners = 32;

/** A band stretched round the members; empty if there are none. */
function outlineOf(group: number, pucks: readonly Puck[]): Corner[] {
  const members = pucks
    .filter(({ source }) => source.group === group)
    .map((puck) => placeOnPlan(projection.value, puck))
    .map(({ x, y }): Corner => [x, y]);
  const rims = (polygonHull(members) ?? members).flatMap(([x, y]) =>
    Array.from({ length: roundCorners }, (_, step): Corner => {
      const angle = (step * fullTurn) / roundCorners;
      return [x + outlineGap * Math.cos(angle), y + outlineGap * Math.sin(angle)];
    }),
  );
  return polygonHull(rims) ?? [];
}

export function isInGroup(group: number, { x, y }: Point, pucks: readonly Puck[]): boolean {
  const outline = outlineOf(group, pucks);
  return outline.length > 0 && polygonContains(outline, [x, y]);
}

export function groupAt(point: Point, pucks: readonly Puck[]): number | undefined {
  return groupNumbers.value.find((group) => isInGroup(group, point, pucks));
}

export function drawGroups(context: CanvasRenderingContext2D, pucks: readonly Puck[]): void {
  for (const group of groupNumbers.value) {
    const outline = outlineOf(group, pucks);
    if (outline.length === 0) continue;
    const isSelected = group === selectedGroup.value;
    context.beginPath();
    for (const [x, y] of outline) context.lineTo(x, y);
    context.closePath();
    context.fillStyle = isSelected ? "#e8ebf214" : "#e8ebf208";
    context.fill();
    context.lineWidth = isSelected ? 1.5 : 1;
    context.strokeStyle = isSelected ? colors.dimText : colors.cabinet;
    context.stroke();
    const [x, y] = outline.reduce((top, corner) => (corner[1] < top[1] ? corner : top));
    context.font = font(11, 500);
    context.textAlign = "center";
    context.fillStyle = isSelected ? colors.text : colors.faintText;
    context.fillText(shortName(groupName(group)), x, y + 14);
  }
}
