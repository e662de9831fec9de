import { effect, signal } from "@preact/signals";
import { call, link } from "../state/connection";
import { keepFetching } from "../state/polling";
import { modulatorNumbers, read } from "../state/show";
import { type Aim, modulatorsOn } from "./aims";

const interval = 50; // ms

/** Each modulator's `value`, by its address. */
const values = signal<Record<string, number>>({});

async function fetchValues(): Promise<void> {
  values.value = (await call("get", { address: "/modulator/*/value" })) as Record<string, number>;
}

effect(() => {
  const isWanted = link.value === "live" && modulatorNumbers.value.length > 0;
  return isWanted ? keepFetching(fetchValues, interval) : undefined;
});

/** From -1 to 1, before depth. */
export function modulatorValue(number: number): number {
  return values.value[`/modulator/${number}/value`] ?? 0;
}

export function storedNumber({ address, entry = 1 }: Aim): number {
  const value = read<number | number[]>(address);
  return (Array.isArray(value) ? value[entry - 1] : value) ?? 0;
}

function enabledOn(aim: Aim): number[] {
  return modulatorsOn(aim).filter((number) => read(`/modulator/${number}/enabled`));
}

/** A number as its modulators have it now, before the limits of its range. */
export function liveNumber(address: string, entry?: number): number {
  return enabledOn({ address, entry }).reduce(
    (sum, number) => sum + modulatorValue(number) * Number(read(`/modulator/${number}/depth`)),
    storedNumber({ address, entry }),
  );
}

/** The least and the most that its modulators can make of a number. */
export function swingOf(aim: Aim): [number, number] {
  let [lowest, highest] = [storedNumber(aim), storedNumber(aim)];
  for (const number of enabledOn(aim)) {
    const depth = Number(read(`/modulator/${number}/depth`));
    const otherEnd = read(`/modulator/${number}/type`) === "lfo" ? -depth : 0;
    lowest += Math.min(depth, otherEnd);
    highest += Math.max(depth, otherEnd);
  }
  return [lowest, highest];
}
