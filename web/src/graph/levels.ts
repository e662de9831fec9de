import { meters, wireLevel } from "../state/meters";
import { nodesOf, nodeTypes } from "./choices";
import { boxOf, foreignSource, outletOf } from "./diagram";
import { passedOn } from "./rewiring";

/** dBFS. `mono` and `all` are not metered, and show the loudest channel. */
function inputLevel(source: number, outlet: string): number {
  const channels = meters.value.wires.get(source)?.get("") ?? [];
  const channel = Number(outlet);
  if (Number.isNaN(channel)) return Math.max(...channels);
  // A mono input serves as channel 2 as well.
  return channels[channels.length === 1 && channel === 2 ? 0 : channel - 1] ?? -Infinity;
}

/** dBFS on the wires from an outlet. For effects, like the meters that it reads. */
export function entryLevel(source: number, entry: string): number {
  const id = boxOf(entry);
  const owner = id === "input" ? source : foreignSource(id);
  if (owner !== undefined) return inputLevel(owner, outletOf(entry));
  const node = nodesOf(source)[id];
  if (!node?.bypass || meters.value.wires.get(source)?.has(id)) {
    return wireLevel(source, id, Number(outletOf(entry)) - 1);
  }
  // The engine wires past most bypassed nodes, which leaves them nothing to meter.
  return Math.max(
    ...passedOn(node, nodeTypes.value, entry).map((each) => entryLevel(source, each)),
  );
}
