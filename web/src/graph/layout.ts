import { clamp } from "../protocol/space";
import type { Point, Size } from "../stage/projection";
import { type Anchor, arrange, type Cell, type Link } from "./columns";
import { type Box, boxOf, type Diagram, type Wire } from "./diagram";

// Pixels, before zooming.
export const boxWidth = 112;
export const headHeight = 60;
const portHeight = 44;
const leastGap = 56;
const mostGap = 130;

export interface PlacedBox extends Box, Point {
  height: number;
}

export interface PlacedWire extends Wire {
  /** From the outlet to the inlet, by way of both edges of each column between. */
  points: Point[];
}

export interface Layout extends Size {
  boxes: PlacedBox[];
  wires: PlacedWire[];
}

/** How far below a box's top a port lies. A lone port is beside the name; others get a row each. */
export function portDown(index: number, count: number): number {
  return count === 1 ? headHeight / 2 : headHeight + (index + 0.5) * portHeight;
}

function heightOf({ inlets, outlets }: Box): number {
  const rows = Math.max(inlets.length, outlets.length);
  return headHeight + (rows > 1 ? rows * portHeight : 0);
}

/** Inputs come first and emitters last; every other node is just after all that feed it. */
function columnsOf({ boxes, wires }: Diagram): Map<string, number> {
  const columns = new Map(boxes.filter(({ type }) => !type).map(({ id }) => [id, 0]));
  function columnOf(id: string): number {
    const known = columns.get(id);
    if (known !== undefined) return known;
    columns.set(id, 1); // ends the search, should a cycle ever be shown
    const feeders = wires.filter(({ node }) => node === id).map(({ entry }) => boxOf(entry));
    const column = 1 + Math.max(0, ...feeders.map(columnOf));
    columns.set(id, column);
    return column;
  }
  const inner = boxes.filter(({ outlets }) => outlets.length > 0);
  const last = 1 + Math.max(...inner.map(({ id }) => columnOf(id)));
  for (const { id, outlets } of boxes) if (outlets.length === 0) columns.set(id, last);
  return columns;
}

/** Lays a graph out from left to right, spreading its columns over `room` pixels if they fit. */
export function layOut(diagram: Diagram, room: number): Layout {
  const columns = columnsOf(diagram);
  const placed = diagram.boxes.map((box) => ({
    box,
    cell: { column: columns.get(box.id) ?? 0, top: 0, height: heightOf(box) },
  }));
  // Wires from one outlet pass a column together, in a lane that no box may take.
  const lanes = new Map<string, Cell>();
  const links: Link[] = [];
  const routes = diagram.wires.flatMap((wire) => {
    const from = placed.find(({ box }) => box.id === boxOf(wire.entry));
    const to = placed.find(({ box }) => box.id === wire.node);
    if (!from || !to) return [];
    const outlet = from.box.outlets.findIndex(({ entry }) => entry === wire.entry);
    let last: Anchor = { cell: from.cell, down: portDown(outlet, from.box.outlets.length) };
    const anchors = [last];
    for (let column = from.cell.column + 1; column < to.cell.column; column += 1) {
      const key = `${wire.entry} ${column}`;
      const lane = { cell: lanes.get(key) ?? { column, top: 0, height: 12 }, down: 6 };
      if (!lanes.has(key)) links.push([last, lane]);
      lanes.set(key, lane.cell);
      anchors.push(lane);
      last = lane;
    }
    const end = { cell: to.cell, down: portDown(wire.inlet, to.box.inlets.length) };
    links.push([last, end]);
    return [{ wire, anchors: [...anchors, end] }];
  });
  const cells = [...placed.map(({ cell }) => cell), ...lanes.values()];
  arrange(cells, links);

  const gaps = Math.max(...columns.values());
  const pitch = boxWidth + clamp((room - boxWidth) / (gaps || 1) - boxWidth, leastGap, mostGap);
  const edges = ({ cell, down }: Anchor): Point[] =>
    [0, boxWidth].map((across) => ({ x: cell.column * pitch + across, y: cell.top + down }));
  return {
    boxes: placed
      .map(({ box, cell }) => ({
        ...box,
        x: cell.column * pitch,
        y: cell.top,
        height: cell.height,
      }))
      .sort((first, second) => first.x - second.x || first.y - second.y),
    wires: routes.map(({ wire, anchors }) => ({
      ...wire,
      points: anchors.flatMap(edges).slice(1, -1),
    })),
    width: gaps * pitch + boxWidth,
    height: Math.max(...cells.map(({ top, height }) => top + height)),
  };
}
