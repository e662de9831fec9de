import type { Group, Wiring } from "../protocol/schema";

export interface GraphNode {
  type: string;
  in: string[];
  [key: string]: unknown;
}

export type Nodes = Record<string, GraphNode>;
export type NodeTypes = Record<string, Group>;

/** A node, the source's input, or another source's input. */
export interface Box {
  /** What an outlet's entry in `in` starts with: "echo", "input" or "/source/3/input". */
  id: string;
  /** Empty for an input. */
  type: string;
  inlets: string[];
  outlets: { entry: string; label: string }[];
}

export interface Wire {
  /** The outlet, as `in` names it. */
  entry: string;
  node: string;
  /** Its place in that node's `in`. Several slots may share one inlet. */
  slot: number;
  inlet: number;
}

export interface Diagram {
  boxes: Box[];
  wires: Wire[];
}

const unknownWiring: Wiring = {
  inlets: ["in"],
  inlet_count: 1,
  outlets: [],
  outlets_key: "",
  separate: false,
};

export function wiringOf(types: NodeTypes, type: string): Wiring {
  return types[type]?.wiring ?? unknownWiring;
}

export function isEmitter(wiring: Wiring): boolean {
  return wiring.outlets.length === 0 && wiring.outlets_key === "";
}

export function boxOf(entry: string): string {
  return entry.slice(0, entry.lastIndexOf("."));
}

/** "2" of "echo.2", and "mono" of "input.mono". */
export function outletOf(entry: string): string {
  return entry.slice(entry.lastIndexOf(".") + 1);
}

/** The source whose input a box is, if it is another's. */
export function foreignSource(id: string): number | undefined {
  return id.startsWith("/") ? Number(id.split("/")[2]) : undefined;
}

function counted(count: number): string[] {
  return Array.from({ length: count }, (_, index) => String(index + 1));
}

function nodeBox(id: string, node: GraphNode, wiring: Wiring): Box {
  const outlets = wiring.outlets_key ? counted(Number(node[wiring.outlets_key])) : wiring.outlets;
  // Of many numbered inlets, those in use and one more are enough.
  const numbered = counted(Math.min(wiring.inlet_count, node.in.length + 1));
  return {
    id,
    type: node.type,
    inlets: wiring.inlets.length < wiring.inlet_count ? numbered : wiring.inlets,
    outlets: outlets.map((label, index) => ({ entry: `${id}.${index + 1}`, label })),
  };
}

function inputBox(id: string, offered: readonly string[], wires: readonly Wire[]): Box {
  const used = wires.filter(({ entry }) => boxOf(entry) === id).map(({ entry }) => outletOf(entry));
  const labels = [...new Set([...offered, ...used])];
  labels.sort((first, second) => (Number(first) || 0) - (Number(second) || 0));
  const outlets = labels.map((label) => ({ entry: `${id}.${label}`, label }));
  return { id, type: "", inlets: [], outlets };
}

/** The outlets worth offering on an input of this many channels. */
export function inputOutlets(channels: number): string[] {
  return ["mono", ...(channels > 1 ? counted(channels) : [])];
}

export function diagramOf(nodes: Nodes, types: NodeTypes, channels: number): Diagram {
  const wires = Object.entries(nodes).flatMap(([name, node]) => {
    const { separate } = wiringOf(types, node.type);
    return node.in
      .map((entry, slot) => ({ entry, node: name, slot, inlet: separate ? slot : 0 }))
      .filter(({ entry }) => entry !== "");
  });
  const foreign = new Set(wires.map(({ entry }) => boxOf(entry)).filter(foreignSource));
  const boxes = [
    inputBox("input", inputOutlets(channels), wires),
    ...[...foreign].map((id) => inputBox(id, [], wires)),
    ...Object.entries(nodes).map(([name, node]) => nodeBox(name, node, wiringOf(types, node.type))),
  ];
  return { boxes, wires };
}
