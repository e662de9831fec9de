import { computed, type ReadonlySignal } from "@preact/signals";
import type { MeterFrame } from "../protocol/meter-frame";
import type { Group } from "../protocol/schema";
import { valueAt } from "../protocol/tree";
import { read, schema, show } from "../state/show";

/** One of a source's emitter nodes. */
export interface Stem {
  source: number;
  name: string;
  type: string;
  address: string;
}

const offDecibels = -96;

/** Like `computed`, but it changes only when the contents do, and not with every fader's move. */
export function steady<Value>(compute: () => Value): ReadonlySignal<Value> {
  const text = computed(() => JSON.stringify(compute()));
  return computed(() => JSON.parse(text.value));
}

export function nodeTable(type: string): Group | undefined {
  return schema.value?.groups.source?.groups.node?.types[type];
}

function isEmitter(type: string): boolean {
  const wiring = (...keys: string[]): unknown => valueAt(nodeTable(type), ["wiring", ...keys]);
  return wiring("outlets", "0") === undefined && !wiring("outlets_key");
}

/** By the source's number. */
export const stemsBySource = steady<Record<string, Stem[]>>(() =>
  Object.fromEntries(
    Object.entries(show.value.source ?? {}).map(([number, { node }]) => [
      number,
      Object.entries(node)
        .filter(([, { type }]) => isEmitter(type))
        .map(([name, { type }]) => ({
          source: Number(number),
          name,
          type,
          address: `/source/${number}/node/${name}`,
        })),
    ]),
  ),
);

/** The dBFS of each signal that one entry of a node's `in` stands for. */
function wireLevels(frame: MeterFrame, ownSource: number, wire: string): number[] {
  const [, source = ownSource, node, outlet] =
    /^(?:\/source\/(\d+)\/)?(.+)\.(\w+)$/.exec(wire) ?? [];
  if (node === undefined) return [];
  const levels = frame.wires.get(Number(source))?.get(node === "input" ? "" : node) ?? [];
  if (outlet === "mono" || outlet === "all") return levels;
  const isMonoAsRight = node === "input" && levels.length === 1 && outlet === "2";
  return [levels[isMonoAsRight ? 0 : Number(outlet) - 1] ?? -Infinity];
}

function faderDecibels(address: string): number {
  const gain = read<number>(`${address}/gain`) ?? 0;
  return read(`${address}/mute`) || gain <= offDecibels ? -Infinity : gain;
}

/** dBFS after its own fader and its source's. Several wires are averaged as if in phase. */
export function stemLevel(frame: MeterFrame, { source, type, address }: Stem): number {
  const wires = read<string[]>(`${address}/in`) ?? [];
  // A scatter's further inlets steer it, and are not heard.
  const heard = type === "scatter" ? wires.slice(0, 1) : wires;
  const gains = heard
    .flatMap((wire) => wireLevels(frame, source, wire))
    .map((level) => 10 ** (level / 20));
  const sum = gains.reduce((total, gain) => total + gain, 0);
  // A bed's wires are the channels of one field, not parts of an average.
  const gain = type === "bed" ? Math.max(0, ...gains) : sum / Math.max(gains.length, 1);
  return 20 * Math.log10(gain) + faderDecibels(address) + faderDecibels(`/source/${source}`);
}
