import {
  boxOf,
  type GraphNode,
  type Nodes,
  type NodeTypes,
  outletOf,
  type Wire,
  wiringOf,
} from "./diagram";

/** One edit of a graph. */
export interface Rewiring {
  add?: { name: string; node: GraphNode };
  remove?: string;
  /** The new `in` of each node that stays and changes. */
  inlets: [name: string, entries: string[]][];
}

export function freeName(nodes: Nodes, stem: string): string {
  let name = stem;
  for (let number = 2; Object.hasOwn(nodes, name); number += 1) name = `${stem}${number}`;
  return name;
}

/** Separate inlets keep their places, so their gaps stay; a shared inlet's close up. */
function tidied(entries: readonly string[], node: GraphNode, types: NodeTypes): string[] {
  if (!wiringOf(types, node.type).separate) return entries.filter((entry) => entry !== "");
  const kept = [...entries];
  while (kept.at(-1) === "") kept.pop();
  return kept;
}

/** Puts an entry in a slot of a node's `in`. The empty entry removes the wire. */
export function withEntry(nodes: Nodes, types: NodeTypes, wire: Omit<Wire, "inlet">): Rewiring {
  const node = nodes[wire.node];
  if (!node) return { inlets: [] };
  const length = Math.max(node.in.length, wire.slot + 1);
  const entries = Array.from({ length }, (_, slot) =>
    slot === wire.slot ? wire.entry : (node.in[slot] ?? ""),
  );
  return { inlets: [[wire.node, tidied(entries, node, types)]] };
}

/** A new wire takes the place of an inlet's one wire, but joins a `mix`, or several wires. */
export function slotFor(node: GraphNode, types: NodeTypes, inlet: number, entry: string): number {
  if (wiringOf(types, node.type).separate) return inlet;
  if (node.in.includes(entry)) return node.in.indexOf(entry);
  const wired = node.in.filter((each) => each !== "");
  if (node.type === "mix" || wired.length !== 1) return node.in.length;
  return node.in.findIndex((each) => each !== "");
}

/** A node fed by `entry`, if there is one. With `onward`, it is spliced into that wire. */
export function withNode(
  nodes: Nodes,
  types: NodeTypes,
  type: string,
  entry?: string,
  onward?: Wire,
): Rewiring {
  const name = freeName(nodes, type);
  const isStereo = wiringOf(types, type).inlets.join() === "left,right";
  const entries = entry ? Array<string>(isStereo ? 2 : 1).fill(entry) : [];
  const inlets = onward ? withEntry(nodes, types, { ...onward, entry: `${name}.1` }).inlets : [];
  return { add: { name, node: { type, in: entries } }, inlets };
}

/** What would come out of a node's outlet if the node were not there. */
export function passedOn(node: GraphNode, types: NodeTypes, entry: string): string[] {
  const { separate } = wiringOf(types, node.type);
  const entries = separate ? [node.in[Number(outletOf(entry)) - 1] ?? ""] : node.in;
  return entries.filter((each) => each !== "");
}

/** Removes a node, and joins what it fed to what fed it. */
export function withoutNode(nodes: Nodes, types: NodeTypes, name: string): Rewiring {
  const gone = nodes[name];
  if (!gone) return { inlets: [] };
  const fed = Object.entries(nodes).filter(([, node]) => node.in.map(boxOf).includes(name));
  const inlets = fed.map(([other, node]): [string, string[]] => {
    const healed = node.in.flatMap((entry) => {
      if (boxOf(entry) !== name) return [entry];
      const feeds = passedOn(gone, types, entry);
      return wiringOf(types, node.type).separate ? [feeds[0] ?? ""] : feeds;
    });
    return [other, tidied(healed, node, types)];
  });
  return { remove: name, inlets };
}
