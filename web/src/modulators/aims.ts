import { computed } from "@preact/signals";
import { labelFor } from "../controls/wording";
import { findParameter, type Group, isShortList, type Parameter } from "../protocol/schema";
import { keysOf } from "../protocol/tree";
import { groupName, modulatorNumbers, read, schema, sourceName } from "../state/show";

/** What a modulator moves: a number, or one entry of a short list, counted from 1. */
export interface Aim {
  address: string;
  entry?: number | undefined;
}

export function aimOf(modulator: number): Required<Aim> {
  const address = read<string>(`/modulator/${modulator}/target`) ?? "";
  return { address, entry: read<number>(`/modulator/${modulator}/entry`) ?? 1 };
}

const byTarget = computed(() => {
  const found = new Map<string, number[]>();
  for (const number of modulatorNumbers.value) {
    const { address } = aimOf(number);
    found.set(address, [...(found.get(address) ?? []), number]);
  }
  return found;
});

/** Without an entry, those on any entry. */
export function modulatorsOn({ address, entry }: Aim): number[] {
  const numbers = byTarget.value.get(address) ?? [];
  return numbers.filter((number) => entry === undefined || aimOf(number).entry === entry);
}

/** The server's rule, so that nothing is offered only to be refused. */
export function canBeModulated(address: string, parameter: Parameter): boolean {
  const { type, flow, key } = parameter;
  const [top] = keysOf(address);
  if (type !== "number" && type !== "integer" && !isShortList(parameter)) return false;
  if (flow !== "live" && flow !== "view") return false;
  if (top === "rig" || (top === "speaker" && key !== "gain")) return false;
  return !["aed", "xy", "group"].includes(key);
}

export function parameterAt(address: string): Parameter | undefined {
  const keys = keysOf(address);
  let group: Group | undefined = schema.value;
  for (let index = 0; group && index < keys.length - 1; index += 1) {
    group = group.groups[keys[index] ?? ""];
    if (group?.kind !== "single") index += 1;
    if (group?.kind !== "named") continue;
    group = group.types[read<string>(`/${keys.slice(0, index + 1).join("/")}/type`) ?? ""];
  }
  return findParameter(group, keys.at(-1) ?? "");
}

const entryNames = new Map([
  ["ypr", ["yaw", "pitch", "roll"]],
  ["xyz", ["x", "y", "z"]],
  ["size", ["width", "depth", "height"]],
]);

/** Such as "Voice gain". */
export function aimInWords({ address, entry = 1 }: Aim): string {
  const [top, ...keys] = keysOf(address).filter((key, index) => key !== "node" || index !== 2);
  if (!top) return "No target";
  const nameOf = { source: sourceName, group: groupName }[top];
  const owner = nameOf ? nameOf(Number(keys.shift())) : labelFor(top);
  if (Array.isArray(read(address))) {
    const key = keys.pop() ?? "";
    const axis = read<number[]>(address)?.length === 3 ? "xyz"[entry - 1] : entry;
    keys.push(entryNames.get(key)?.[entry - 1] ?? `${key} ${axis}`);
  }
  return `${owner} ${keys.join(" ").replaceAll("_", " ")}`;
}
