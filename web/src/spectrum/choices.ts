import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { inspectorOpen, pageTitle } from "../state/interface";
import { select, selectedSource } from "../state/selection";
import { findSource } from "../state/show";
import type { Tool } from "./tools";

export const tables = ["A", "B"] as const;
export type Table = (typeof tables)[number];

export const chosenTool = signal<Tool>("free");
export const editedTable = signal<Table>("A");

/** The name of a node, which matters where a source has several of a type. */
export const chosenNode = signal("");

/** Which lanes show: "position", "time", or the address of a `bands` node for its route. */
export const chosenLanes = signal("position");

export interface NodeName {
  source: number;
  name: string;
  address: string;
}

/** Changes only when such nodes come or go, not with every stroke. */
function selectedNodes(type: string): ReadonlySignal<NodeName[]> {
  const listed = computed(() => {
    const source = selectedSource.value ?? 0;
    const nodes = Object.entries(findSource(source)?.node ?? {})
      .filter(([, node]) => node.type === type)
      .map(([name]) => ({ source, name, address: `/source/${source}/node/${name}` }));
    return JSON.stringify(nodes);
  });
  return computed(() => JSON.parse(listed.value));
}

export const scatterNodes = selectedNodes("scatter");
export const bandsNodes = selectedNodes("bands");

/** The `scatter` node that the page plays. */
export const scatter = computed<NodeName | undefined>(
  () => scatterNodes.value.find(({ name }) => name === chosenNode.value) ?? scatterNodes.value[0],
);

export function openInSpectrum(source: number, name: string): void {
  select({ kind: "source", number: source });
  chosenNode.value = name;
  chosenLanes.value = bandsNodes.value.find((node) => node.name === name)?.address ?? "position";
  inspectorOpen.value = false;
  pageTitle.value = "Spectrum";
}
