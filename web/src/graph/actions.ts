import { Refusal } from "../protocol/rpc";
import type { Change } from "../protocol/tree";
import { edit } from "../state/edits";
import { type EditNote, newGesture } from "../state/gestures";
import { reportFailure } from "../state/notices";
import { selectedSource } from "../state/selection";
import { announceStep } from "../state/undo";
import { isFitted, reveal } from "./camera";
import { diagram, nodesOf, nodeTypes, type Port, palette, pick, picked, refusal } from "./choices";
import { boxOf, type Wire } from "./diagram";
import { type Rewiring, slotFor, withEntry, withNode, withoutNode } from "./rewiring";
import { outletName } from "./wording";

function changesOf(source: number | undefined, { add, remove, inlets }: Rewiring): Change[] {
  const nodes = `/source/${source}/node`;
  return [
    ...(add ? [{ address: `${nodes}/${add.name}`, value: add.node }] : []),
    ...inlets.map(([name, value]) => ({ address: `${nodes}/${name}/in`, value })),
    ...(remove === undefined ? [] : [{ address: "/delete", value: `${nodes}/${remove}` }]),
  ];
}

/** Makes one edit that can be undone, and gives whether it worked. A refusal shows at `box`. */
async function attempt(changes: Change[], note: EditNote, box: string): Promise<boolean> {
  try {
    await edit(changes, note);
  } catch (error) {
    if (!(error instanceof Refusal)) reportFailure(error);
    else refusal.value = { box, text: `Refused: ${error.message.replaceAll(" -> ", " → ")}` };
    return false;
  }
  refusal.value = undefined;
  return true;
}

function rewire(rewiring: Rewiring, note: EditNote, box: string): Promise<boolean> {
  return attempt(changesOf(selectedSource.value, rewiring), note, box);
}

async function removeWith(rewiring: Rewiring, label: string, box: string): Promise<void> {
  const note = newGesture(label);
  if (await rewire(rewiring, note, box)) announceStep(note);
}

/** Opens the palette for the picked wire or outlet, or else for a node by itself. */
export function openPalette(): void {
  const { wire, port } = picked.value;
  const outlet = port && "entry" in port ? port.entry : undefined;
  palette.value = { entry: wire?.entry ?? outlet, onward: wire };
}

export async function addNode(type: string, entry?: string, onward?: Wire): Promise<void> {
  const rewiring = withNode(nodesOf(selectedSource.value), nodeTypes.value, type, entry, onward);
  const name = rewiring.add?.name ?? "";
  if (!(await rewire(rewiring, newGesture(`Added ${name}`), entry ? boxOf(entry) : "input")))
    return;
  pick({ box: name });
  if (!isFitted.value) reveal(name);
}

/** Sets one slot of a node's `in`; the empty entry removes its wire. */
export function setWire(node: string, slot: number, entry: string): void {
  const nodes = nodesOf(selectedSource.value);
  const old = nodes[node]?.in[slot] ?? "";
  if (entry === old) return;
  const rewiring = withEntry(nodes, nodeTypes.value, { node, slot, entry });
  if (entry) rewire(rewiring, newGesture(`Wired ${outletName(entry)} to ${node}`), node);
  else removeWith(rewiring, `Removed the wire from ${outletName(old)} to ${node}`, node);
}

/** Wires two ports, given in either order. Gives false unless they are an outlet and an inlet. */
export function join(first: Port, second: Port): boolean {
  const [outlet, inlet] = "entry" in first ? [first, second] : [second, first];
  if (!("entry" in outlet) || !("node" in inlet)) return false;
  const node = nodesOf(selectedSource.value)[inlet.node];
  pick({ box: inlet.node });
  if (node) {
    setWire(inlet.node, slotFor(node, nodeTypes.value, inlet.inlet, outlet.entry), outlet.entry);
  }
  return true;
}

export function tapPort(port: Port): void {
  const waiting = picked.value.port;
  if (waiting && join(waiting, port)) return;
  const box = "entry" in port ? boxOf(port.entry) : port.node;
  const wires = diagram.value.wires.filter(
    ({ node, inlet }) => "node" in port && node === port.node && inlet === port.inlet,
  );
  if (JSON.stringify(waiting) === JSON.stringify(port)) pick({ box });
  else pick({ box, port, wire: wires.length === 1 ? wires[0] : undefined });
}

export function removePicked(): void {
  const { box = "", wire } = picked.value;
  const rewiring = withoutNode(nodesOf(selectedSource.value), nodeTypes.value, box);
  if (wire) setWire(wire.node, wire.slot, "");
  else if (rewiring.remove) removeWith(rewiring, `Removed ${box}`, box);
}

export function bypassPicked(): void {
  const { box = "" } = picked.value;
  const source = selectedSource.value;
  const was = nodesOf(source)[box]?.bypass;
  if (typeof was !== "boolean") return;
  const address = `/source/${source}/node/${box}/bypass`;
  const label = was ? `Put ${box} back in` : `Bypassed ${box}`;
  attempt([{ address, value: !was }], newGesture(label), box);
}
