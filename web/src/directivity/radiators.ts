import { computed, effect } from "@preact/signals";
import { liveNumber } from "../modulators/live";
import { blend, toRadians, turnBetween, type Vector } from "../protocol/space";
import type { Puck } from "../stage/pucks";
import { call, link } from "../state/connection";
import { keepFetching } from "../state/polling";
import { findSource, read, sourceNumbers, status } from "../state/show";
import type { LobeShape, Pattern } from "./response";

/** A `radiate` node as it is drawn at one moment. */
export interface Radiator {
  address: string;
  puck: Puck;
  position: Vector;
  /** Radians: 0 is the front, and positive is left. */
  azimuth: number;
  pattern: Pattern;
}

/** What a node's `now` reads. Angles are in degrees. */
type Reading = [azimuth: number, elevation: number, eta: number, x: number, y: number, z: number];

export const paletteEntries = [1, 2, 3, 4];

const pollInterval = 40; // ms
const easing = 45; // ms: hides the steps between readings

/** The addresses of the `radiate` nodes, by the source's number. */
export const radiateNodes = computed<ReadonlyMap<number, string[]>>(() => {
  const nodes = new Map<number, string[]>();
  for (const number of sourceNumbers.value) {
    const addresses = Object.entries(findSource(number)?.node ?? {})
      .filter(([, { type }]) => type === "radiate")
      .map(([name]) => `/source/${number}/node/${name}`);
    if (addresses.length > 0) nodes.set(number, addresses);
  }
  return nodes;
});

const isSounding = computed(
  () => link.value === "live" && Boolean(status.value.jack) && radiateNodes.value.size > 0,
);

let readings: Record<string, Reading> = {};
const eased = new Map<string, { reading: Reading; time: number }>();

/** Asks the server where each node points, until the result is called. */
export function followRadiators(): () => void {
  async function fetchReadings(): Promise<void> {
    readings = (await call("get", { address: "/source/*/node/*/now" })) as typeof readings;
  }
  return effect(() => {
    readings = {};
    eased.clear();
    return isSounding.value ? keepFetching(fetchReadings, pollInterval) : undefined;
  });
}

function easedReading(address: string, time: number): Reading | undefined {
  const latest = isSounding.value ? readings[`${address}/now`] : undefined;
  if (!latest) return undefined;
  const before = eased.get(address) ?? { reading: latest, time };
  const share = 1 - Math.exp(Math.min(before.time - time, 0) / easing);
  const reading = latest.map((value, index) => {
    const from = before.reading[index] ?? value;
    const turns = index === 0 ? Math.round((from - value) / 360) : 0;
    return blend(from - 360 * turns, value, share);
  }) as Reading;
  eased.set(address, { reading, time });
  return reading;
}

/** Without JACK nothing sounds, so this is where the node would start. */
function storedReading(address: string, [x, y, z]: Vector): Reading {
  const path = (key: string): number => read<number[]>(`${address}/path_${key}`)?.[0] ?? 0;
  const own = (key: string): number => Number(read(`${address}/${key}`)) + path(key);
  const at: Vector = [x + path("x"), y + path("y"), z + path("z")];
  const facing = read(`${address}/facing`);
  const seat = (facing === "listener" && read<Vector>("/headphones/xyz")) || [0, 0, 0];
  const looks = facing === "listener" || facing === "centre";
  const base = looks ? turnBetween([0, 1, 0], [seat[0] - at[0], seat[1] - at[1], 0]) : 0;
  return [own("azimuth") + (base * 180) / Math.PI, own("elevation"), own("eta"), ...at];
}

/** Eta and elevation are rounded, so that what is drawn from them can be kept while they creep. */
export function patternOf(address: string, eta: number, elevation: number, rolloff = 1): Pattern {
  const palette = paletteEntries.map((entry) => ({
    shape: read<LobeShape>(`${address}/shape${entry}`) ?? "omni",
    hertz: Number(read(`${address}/frequency${entry}`)),
  }));
  return {
    kind: read<Pattern["kind"]>(`${address}/kind`) ?? "eta",
    eta: Math.round(10 * eta) / 10,
    elevation: Math.round(elevation),
    rear: Math.max(0, Math.round(liveNumber(`${address}/rear`))),
    elements: Number(read(`${address}/elements`)),
    spacing: Number(read(`${address}/spacing`)),
    palette: palette.sort((first, second) => first.hertz - second.hertz),
    near: Number(read(`${address}/near`)),
    rolloff,
  };
}

export function radiatorsAt(pucks: readonly Puck[], time: number): Radiator[] {
  return pucks.flatMap((puck) =>
    (radiateNodes.value.get(puck.number) ?? []).map((address) => {
      const [azimuth, elevation, eta, ...heard] =
        easedReading(address, time) ?? storedReading(address, puck.position);
      // The puck follows a finger sooner than a reading does.
      const strays = ["x", "y", "z"].some(
        (axis) => read<number[]>(`${address}/path_${axis}`)?.length,
      );
      const position = strays ? heard : puck.position;
      const pattern = patternOf(address, eta, elevation, puck.source.rolloff);
      return { address, puck, position, azimuth: toRadians(azimuth), pattern };
    }),
  );
}
