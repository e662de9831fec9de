import { findParameter, type Parameter } from "../protocol/schema";
import { clamp } from "../protocol/space";
import { bandingOf } from "../state/banding";
import { read, schema } from "../state/show";
import type { NodeName, Table } from "./choices";
import { isDrawn, isPanned } from "./live";
import type { Axis } from "./placing";
import { keyIn } from "./tables";

/** One list, drawn over the frequency axis. Heights run from 0 at the bottom to 1 at the top. */
export interface Lane {
  node: NodeName;
  address: string;
  parameter: Parameter | undefined;
  title: string;
  table?: Table;
  /** The direction in the room that it stands for, if any. */
  axis?: Axis;
  /** The height that bars grow from. */
  rest: number;
  /** Named heights, each with a line across the lane. */
  levels: { height: number; label: string }[];
  /** Whether a freehand stroke keeps to whole numbers. */
  snaps?: boolean;
  toHeight(value: number, band: number): number;
  toValue(height: number): number;
  describe(value: number): string;
}

function listOf(
  node: NodeName,
  type: string,
  key: string,
): Pick<Lane, "node" | "address" | "parameter"> {
  const parameter = findParameter(schema.value?.groups.source?.groups.node?.types[type], key);
  return { node, address: `${node.address}/${key}`, parameter };
}

const directions = [
  { key: "x", title: "Left – right", low: "Left", high: "Right" },
  { key: "y", title: "Back – front", low: "Back", high: "Front" },
  { key: "z", title: "Height", low: "Down", high: "Up" },
] as const;

export function positionLane(node: NodeName, table: Table, axis: Axis): Lane {
  const { key, title, low, high } = directions[axis];
  return {
    ...listOf(node, "scatter", keyIn(table, key)),
    title,
    table,
    axis,
    rest: 0.5,
    levels: [low, "", high].map((label, index) => ({ height: index / 2, label })),
    toHeight: (value) => (value + 1) / 2,
    toValue: (height) => 2 * height - 1,
    describe: (value) =>
      `${Math.round(100 * Math.abs(value))} % ${(value < 0 ? low : high).toLowerCase()}`,
  };
}

/** Its scale is a square root, which gives half the lane to the shortest quarter of the range. */
export function delayLane(node: NodeName, table: Table): Lane {
  const list = listOf(node, "scatter", keyIn(table, "delay"));
  const longest = list.parameter?.maximum ?? 1; // ms
  const toValue = (height: number): number => longest * height ** 2;
  return {
    ...list,
    title: "Delay",
    table,
    rest: 0,
    levels: [0, 0.5, 1].map((height) => ({ height, label: `${toValue(height) / 1000} s` })),
    toHeight: (value) => Math.sqrt(value / longest),
    toValue,
    describe: (value) => `${Math.round(value)} ms`,
  };
}

/** A row for each outlet of a `bands` node. */
export function routeLane(node: NodeName): Lane {
  const outlets = read<number>(`${node.address}/outlets`) ?? 1;
  const { count } = bandingOf(node.address);
  const heightOf = (outlet: number): number => (clamp(outlet, 1, outlets) - 0.5) / outlets;
  return {
    ...listOf(node, "bands", "route"),
    title: `Outlets of ${node.name}`,
    rest: 0,
    levels: Array.from({ length: outlets }, (_, index) => ({
      height: heightOf(index + 1),
      label: String(index + 1),
    })),
    snaps: true,
    // At 0 the outlets take equal runs of bands.
    toHeight: (value, band) => heightOf(value || 1 + Math.floor((band * outlets) / count)),
    toValue: (height) => clamp(height * outlets + 0.5, 1, outlets),
    describe: (value) => `outlet ${Number(value.toFixed(1))}`,
  };
}

/** Whether a pattern fills the lane, so that it can be watched but not drawn in. */
export function isWatched(lane: Lane): boolean {
  if (lane.axis === 2) return isPanned(lane.node);
  return (lane.axis === 0 || lane.axis === 1) && !isDrawn(lane.node);
}
