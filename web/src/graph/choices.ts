import { computed, effect, signal } from "@preact/signals";
import type { Size } from "../stage/projection";
import { meters } from "../state/meters";
import { selectedSource } from "../state/selection";
import { findSource, schema } from "../state/show";
import { type Diagram, diagramOf, type Nodes, type NodeTypes, type Wire } from "./diagram";
import { layOut } from "./layout";

/** Pixels kept clear around a graph that is fitted to the view. */
export const margin = 20;

export const viewSize = signal<Size>({ width: 0, height: 0 });

export const nodeTypes = computed<NodeTypes>(
  () => schema.value?.groups.source?.groups.node?.types ?? {},
);

export function nodesOf(source: number | undefined): Nodes {
  return (findSource(source ?? 0)?.node ?? {}) as unknown as Nodes;
}

/** Only the meters know how many channels a file has. The count outlasts a gap in them. */
const meteredChannels = signal<ReadonlyMap<number, number>>(new Map());
effect(() => {
  const known = meteredChannels.peek();
  const changed = [...meters.value.wires]
    .map(([source, levels]) => [source, levels.get("")?.length ?? 1] as const)
    .filter(([source, count]) => known.get(source) !== count);
  if (changed.length > 0) meteredChannels.value = new Map([...known, ...changed]);
});

export function channelsOf(source: number): number {
  const input = findSource(source)?.input;
  return input?.type === "jack" ? input.channels.length : (meteredChannels.value.get(source) ?? 1);
}

/** As text, so that the layout is worked out when the wiring changes, and not for every slider. */
const described = computed(() => {
  const source = selectedSource.value ?? 0;
  return JSON.stringify(diagramOf(nodesOf(source), nodeTypes.value, channelsOf(source)));
});

export const diagram = computed<Diagram>(() => JSON.parse(described.value));
export const layout = computed(() => layOut(diagram.value, viewSize.value.width - 2 * margin));

export type Port = { entry: string } | { node: string; inlet: number };

/** A box, with one of its wires or ports if that was tapped. */
export interface Picked {
  box?: string;
  wire?: Wire;
  /** It waits for the other end of a new wire. */
  port?: Port;
}

const wanted = signal<Picked>({});

/** Where a new node will go: after an outlet, into a wire, or by itself. */
export const palette = signal<{ entry?: string; onward?: Wire } | undefined>(undefined);
export const templatesOpen = signal(false);

/** Why the last edit was refused, and at which box. */
export const refusal = signal<{ box: string; text: string } | undefined>(undefined);

export function isSameWire(first: Wire, second: Wire | undefined): boolean {
  return first.node === second?.node && first.slot === second.slot && first.entry === second.entry;
}

/** What is picked, as far as it still exists. */
export const picked = computed<Picked>(() => {
  const { box, wire, port } = wanted.value;
  if (!diagram.value.boxes.some(({ id }) => id === box)) return {};
  if (wire && !diagram.value.wires.some((each) => isSameWire(each, wire))) return { box };
  return { box, wire, port };
});

export function pick(next: Picked): void {
  wanted.value = next;
  refusal.value = undefined;
}

selectedSource.subscribe(() => {
  pick({});
  palette.value = undefined;
});
