import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rotunda } from "./shows.ts";

export interface Figures {
  masking: number;
  release: number;
  tracks: number[];
  balance: { overall: number; bands: { balance: number }[] };
  panning: { rms: number };
}

/** `automix` prints before, after and costs, and `analyze` prints placed. */
export interface Report {
  tracks: { name: string; silent: boolean; pinned: boolean }[];
  similarity: number[][];
  mono: { masking: number };
  before: Figures;
  after: Figures;
  placed: Figures;
  costs: number[];
}

export async function report(folder: string, call: string): Promise<Report> {
  const { status, stdout, stderr } = await rotunda(folder, ...call.split(" "), "--json");
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

export function readShow(folder: string, name: string) {
  return JSON.parse(readFileSync(join(folder, name), "utf8"));
}

export function assertBalanced({ balance }: Figures): void {
  for (const figure of [balance.overall, ...balance.bands.map((band) => band.balance)]) {
    assert.ok(figure >= 0.45 && figure <= 0.55, JSON.stringify(balance));
  }
}
