import { tapSlop } from "../controls/slide";
import { stretch } from "../protocol/bands";
import { clamp } from "../protocol/space";
import { projection } from "../stage/camera";
import type { Gesture } from "../stage/canvas";
import { distanceBetween, type Point, toRoom } from "../stage/projection";
import { bandingOf } from "../state/banding";
import { editedTable, type NodeName, scatter } from "./choices";
import { inTables, placingOf } from "./live";
import { roomToPattern } from "./placing";
import { keyIn, listAt, listWriter, otherTable, weightOf } from "./tables";
import { pull } from "./tools";

const leastMove = 0.002; // of the box's units

/** Moves a band that is drawn at `drawnAt` by as far as the finger moves from `start`. */
export function dragBand(node: NodeName, band: number, drawnAt: Point, start: Point): Gesture {
  const { count } = bandingOf(node.address);
  // The dots show what is heard, so it is the table that is heard most that must change.
  const isHeard = weightOf(node.address, editedTable.value) >= 0.5;
  const table = isHeard ? editedTable.value : otherTable(editedTable.value);
  const lists = [
    { axis: 0, address: `${node.address}/${keyIn(table, "x")}` },
    { axis: 1, address: `${node.address}/${keyIn(table, "y")}` },
  ] as const;
  const write = listWriter("Dragged a band");
  let target: Point | undefined;

  function follow(): void {
    const placing = placingOf(node);
    const weight = weightOf(node.address, table);
    const isChanged = scatter.value !== node || bandingOf(node.address).count !== count;
    if (!target || isChanged || placing.amount === 0 || weight === 0) return;
    const now = inTables(node, band);
    const wanted = roomToPattern(placing, toRoom(projection.value, target), now);
    for (const { axis, address } of lists) {
      const list = stretch(listAt(address), count);
      const value = list[band] ?? 0;
      const distance = clamp(value + (wanted[axis] - now[axis]) / weight, -1, 1) - value;
      if (Math.abs(distance) >= leastMove) write(address, pull(list, band, distance));
    }
  }

  return {
    move(point) {
      if (!target && distanceBetween(start, point) < tapSlop) return;
      editedTable.value = table;
      target = { x: drawnAt.x + point.x - start.x, y: drawnAt.y + point.y - start.y };
    },
    // On every frame, because the pattern may spin under a finger that rests.
    tick: follow,
    end(isCancelled) {
      if (!isCancelled) follow();
    },
  };
}
