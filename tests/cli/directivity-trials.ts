// `automix --method directivity` beside chance. Every figure is `analyze`'s, so it is measured on
// rendered sound, each track alone.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { program, succeed } from "../support/programs.ts";
import { writeShow } from "../support/scope.ts";

export interface Figures {
  release: number;
  balance: { overall: number; bands: { balance: number }[] };
}

export interface WrittenSource {
  name: string;
  xyz?: number[];
  aed?: number[];
  input: object;
  node: { out: Record<string, unknown> };
}

export interface WrittenShow {
  source: Record<string, WrittenSource>;
}

const radius = 3; // metres: a preset's

export function readShow(file: string): WrittenShow {
  return JSON.parse(readFileSync(file, "utf8"));
}

export function balances({ balance }: Figures): number[] {
  return [balance.overall, ...balance.bands.map((band) => band.balance)];
}

/** Park and Miller's generator, from 0 to 1. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export async function analyze(show: string): Promise<Figures> {
  return JSON.parse(await succeed(program("rotunda"), ["analyze", show, "--json"])).placed;
}

/** Writes `output`, and gives what the command measured of it. */
export async function place(input: string, output: string, ...flags: string[]): Promise<Figures> {
  const method = ["--method", "directivity", "--json"];
  const printed = await succeed(program("rotunda"), [
    "automix",
    input,
    "-o",
    output,
    ...method,
    ...flags,
  ]);
  return JSON.parse(printed).after;
}

/** The same show with each source's place, turn and sharpness drawn from the search's ranges. */
export async function randomReleases(file: string, count: number): Promise<number[]> {
  const random = seeded(20190);
  const between = (least: number, most: number): number => least + (most - least) * random();
  const releases: number[] = [];
  while (releases.length < count) {
    const show = readShow(file);
    for (const source of Object.values(show.source)) {
      delete source.xyz;
      // The root spreads them evenly over the floor.
      source.aed = [between(-180, 180), 0, radius * Math.sqrt(between(0.3 ** 2, 0.9 ** 2))];
      Object.assign(source.node.out, { azimuth: between(-180, 180), eta: between(1, 10) });
    }
    releases.push((await analyze(writeShow(dirname(file), show, "random.json"))).release);
  }
  return releases;
}

/** The same sources as plain points, evenly spaced round the rig's edge. */
export function evenPoints(file: string): Promise<Figures> {
  const show = readShow(file);
  const sources = Object.values(show.source).map(({ input }, index, all) => [
    index + 1,
    { input, azimuth: (360 * (index + 0.5)) / all.length - 180 },
  ]);
  return analyze(
    writeShow(dirname(file), { ...show, source: Object.fromEntries(sources) }, "even.json"),
  );
}
