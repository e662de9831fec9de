import type { SourceNode } from "../protocol/show.generated";
import { read, schema } from "../state/show";

/** A bed is a whole sound field. Azimuth turns it and distance fades it, but nothing pans it. */
const panningKeys = [
  "elevation",
  "spread",
  "panner",
  "blur",
  "order",
  "weights",
  "wave",
  "precedence",
];

function isOnlyBed(number: number): boolean {
  const types = schema.value?.groups.source?.groups.node?.types;
  const nodes = read<Record<string, SourceNode>>(`/source/${number}/node`) ?? {};
  const emitters = Object.values(nodes).filter(({ type }) => {
    const wiring = types?.[type]?.wiring;
    return wiring?.outlets.length === 0 && !wiring.outlets_key;
  });
  return emitters.length > 0 && emitters.every(({ type }) => type === "bed");
}

/** Whether this key of a source does nothing, given the source's graph. */
export function isIgnored(number: number, key: string): boolean {
  return panningKeys.includes(key) && isOnlyBed(number);
}
