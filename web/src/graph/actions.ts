import { Refusal } from "../protocol/rpc";
import type { Change } from "../protocol/tree";
import { edit } from "../state/edits";
import { keepModulatorTargets } from "../state/modulator-targets";
import { notify, reportFailure } from "../state/notices";
import { selectedSource } from "../state/selection";
import { recordStep, type Step, undo } from "../state/undo";
import { isFitted, reveal } from "./camera";
import { diagram, nodesOf, nodeTypes, type Port, palette, pick, picked, refusal } from "./choices";
import { boxOf, type Wire } from "./diagram";
import { type Rewiring, reversed, slotFor, withEntry, withNode, withoutNode } from "./rewiring";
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
async function attempt(changes: Change[], step: Step, box: string): Promise<boolean> {
  try {
    await edit(changes);
  } catch (error) {
    if (!(error instanceof Refusal)) reportFailure(error);
    else refusal.value = { box, text: `Refused: ${error.message.replaceAll(" -> ", " → ")}` };
    return false;
  }
  refusal.value = undefined;
  recordStep(step);
  return true;
}

function rewire(rewiring: Rewiring, label: string, box: string): Promise<boolean> {
  const source = selectedSource.value;
  const before = nodesOf(source);
  const aimModulators = keepModulatorTargets(`/source/${source}/node`);
  function reversal(): Change[] {
    const back = reversed(rewiring, before, nodesOf(source));
    const isRestored = back.add !== undefined && back.add.name === rewiring.remove;
    return [...changesOf(source, back), ...(isRestored ? aimModulators() : [])];
  }
  return attempt(changesOf(source, rewiring), { label, reversal }, box);
}

async function removeWith(rewiring: Rewiring, label: string, box: string): Promise<void> {
  if (!(await rewire(rewiring, label, box))) return;
  notify({ tone: "done", text: label, action: { label: "Undo", run: undo } });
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
  if (!(await rewire(rewiring, `Added ${name}`, entry ? boxOf(entry) : "input"))) return;
  pick({ box: name });
  if (!isFitted.value) reveal(name);
}

/** Sets one slot of a node's `in`; the empty entry removes its wire. */
export function setWire(node: string, slot: number, entry: string): void {
  const nodes = nodesOf(selectedSource.value);
  const old = nodes[node]?.in[slot] ?? "";
  if (entry === old) return;
  const rewiring = withEntry(nodes, nodeTypes.value, { node, slot, entry });
  if (entry) rewire(rewiring, `Wired ${outletName(entry)} to ${node}`, node);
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
  attempt([{ address, value: !was }], { label, reversal: () => [{ address, value: was }] }, box);
}
