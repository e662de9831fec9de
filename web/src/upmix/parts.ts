import type { Stem } from "../mixer/stems";
import type { SourceNode } from "../protocol/show.generated";

/** A `place` that is fed, through whatever nodes, by one outlet of the `ambience` node. */
export interface UpmixStem extends Stem {
  isAmbient: boolean;
  isLeft: boolean;
}

/** Found by following wires and not by names, so that a rewired upmix keeps its panel. */
export interface Upmix {
  source: number;
  /** The `ambience` node's name. */
  split: string;
  stems: UpmixStem[];
  /** The names of the combs or all-pass filters on the way to the stems. */
  filters: string[];
}

type Nodes = Record<string, SourceNode>;

/** The split's outlet, from 1, that the first inlets lead back to. A graph has no cycles. */
function outletBehind(nodes: Nodes, split: string, name: string): number | undefined {
  const [, feeder, outlet] = /^(.+)\.(\d+)$/.exec(nodes[name]?.in?.[0] ?? "") ?? [];
  if (feeder === undefined) return undefined;
  return feeder === split ? Number(outlet) : outletBehind(nodes, split, feeder);
}

export function findUpmix(source: number, nodes: Nodes = {}): Upmix | undefined {
  const split = Object.keys(nodes).find((name) => nodes[name]?.type === "ambience");
  if (split === undefined) return undefined;
  const upmix: Upmix = { source, split, stems: [], filters: [] };
  for (const [name, { type }] of Object.entries(nodes)) {
    const outlet = outletBehind(nodes, split, name);
    if (outlet === undefined) continue;
    if (type === "comb" || type === "decorrelate") upmix.filters.push(name);
    if (type !== "place") continue;
    const address = nodeAddress(upmix, name);
    upmix.stems.push({
      source,
      name,
      type,
      address,
      isAmbient: outlet > 2,
      isLeft: outlet % 2 === 1,
    });
  }
  return upmix;
}

export function nodeAddress({ source }: Upmix, name: string): string {
  return `/source/${source}/node/${name}`;
}

/** Whether the panel has all of this node's everyday controls. */
export function isOnPanel(upmix: Upmix | undefined, name: string): boolean {
  return name === upmix?.split || Boolean(upmix?.stems.some((stem) => stem.name === name));
}
