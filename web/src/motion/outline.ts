import { computed, effect } from "@preact/signals";
import { scaled, type Vector } from "../protocol/space";
import { call } from "../state/connection";
import { keepFetching } from "../state/polling";
import { selectedSource } from "../state/selection";
import { read } from "../state/show";

const interval = 200; // ms

/** The address of the selected source's motion, if its shape has an outline. */
const outlined = computed(() => {
  const address = `/source/${selectedSource.value}/motion`;
  const shape = read<string>(`${address}/shape`) ?? "none";
  return shape === "none" || shape === "orbit" ? undefined : address;
});

let latest: { address: string; points: Vector[] } | undefined;

/** The selected source's shape in units of its size, so that it can follow a resize at once. */
export function selectedOutline(): readonly Vector[] {
  return latest && latest.address === outlined.value ? latest.points : [];
}

async function fetchOutline(address: string): Promise<void> {
  const [numbers, size] = (await Promise.all(
    ["outline", "size"].map((key) => call("get", { address: `${address}/${key}` })),
  )) as [number[], number];
  const points = Array.from({ length: numbers.length / 3 }, (_, index) => {
    const [x = 0, y = 0, z = 0] = numbers.slice(3 * index, 3 * index + 3);
    return scaled([x, y, z], 1 / size);
  });
  latest = { address, points };
}

/** Keeps `selectedOutline` fresh until the result is called. */
export function followOutline(): () => void {
  return effect(() => {
    const address = outlined.value;
    latest = undefined;
    return address ? keepFetching(() => fetchOutline(address), interval) : undefined;
  });
}
