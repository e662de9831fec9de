import type { Vector } from "../protocol/space";
import { colors, metresText } from "../stage/paint";
import type { Brushes } from "./brushes";
import { addDisc } from "./discs";
import { addLabel } from "./labels";
import type { Room } from "./room";
import { addPath, type Pen } from "./strokes";

const floorLight = "#1e2536";

function faintPen(from: number, to = from): Pen {
  return { color: colors.cabinetEdge, width: 1, opacity: [from, to] };
}

/** The floor with its distance rings and the front, and the frame that the rig stands on. */
export function drawFloor({ pools, strokes, labels }: Brushes, room: Room): void {
  const { reach, floor, rings, hoops, speakers } = room;
  const at = (x: number, y: number): Vector => [x * reach, y * reach, floor];
  addDisc(pools, at(0, 0), { look: "pool", radius: 1.7 * reach, color: floorLight });
  for (const end of [at(1.5, 0), at(-1.5, 0), at(0, -1.5), at(0, 1.1)]) {
    addPath(strokes, [at(0, 0), end], faintPen(0.6, 0.1));
  }
  for (const { radius, points } of rings) {
    const isInside = radius <= 1.01 * reach;
    addPath(strokes, points, faintPen(isInside ? 0.75 : 0.25));
    const label = { text: metresText(radius), color: colors.faintText, size: 11 };
    if (isInside) addLabel(labels, [0, -radius, floor], label);
  }

  const arrow = [at(-0.07, 1.07), at(0, 1.17), at(0.07, 1.07)];
  addPath(strokes, arrow, { color: colors.faintText, width: 2, opacity: [1, 1] });
  // At ear level, because on the floor it would be seen through the front of the rig.
  addLabel(labels, [0, 1.4 * reach, 0], {
    text: "F R O N T",
    color: colors.dimText,
    size: 11,
    rise: 12,
  });

  for (const hoop of hoops) addPath(strokes, hoop, faintPen(0.5));
  // Flown speakers get no stand: a dome would be a thicket.
  for (const { xyz } of speakers) {
    if (xyz[2] > 0.15 * reach) continue;
    addPath(strokes, [xyz, [xyz[0], xyz[1], floor]], faintPen(0.9, 0.3));
  }
}
