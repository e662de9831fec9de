// Runs `rotunda bench` on the standard workloads, three times each, and prints the median run.
//
//   npm run bench -- [PEERS_SCRIPT]
//
// A peers script is called with a workload's name, and prints a JSON object of other renderers'
// costs. It runs between our runs, because a machine's speed drifts.

import { resolve } from "node:path";
import { Child, program, succeed } from "../support/programs.ts";
import { SharedScope, temporaryFolder, writeShow } from "../support/scope.ts";

function orbitingSources(
  layout: string,
  elevation: (index: number) => number,
  count = 128,
): object {
  const goldenAngle = 137.508;
  const sources = Array.from({ length: count }, (_, index) => [
    index + 1,
    {
      aed: [((index * goldenAngle + 180) % 360) - 180, elevation(index), 3],
      motion: { shape: "orbit", period: 4 },
    },
  ]);
  return { layout, source: Object.fromEntries(sources) };
}

function spinningSources(): object {
  const source = { template: "spectral", node: { out: { pattern: "circle", spin: 0.25 } } };
  const sources = Array.from({ length: 16 }, (_, index) => [index + 1, source]);
  return { layout: "ring8", source: Object.fromEntries(sources) };
}

const workloads = {
  vbap: orbitingSources("ring32", () => 0),
  vbap3d: orbitingSources("dome32", (index) => 5 + ((37 * index) % 75)),
  binaural: { ...orbitingSources("stereo", () => 0, 64), headphones: { mode: "hrtf" } },
  spectral: spinningSources(),
  upmix: {
    layout: "ring8",
    source: {
      1: {
        input: { channels: [1, 2] },
        template: "upmix",
        node: { split: { fft: 4096, overlap: 2 } },
      },
    },
  },
};

async function bench(show: string): Promise<{ cost: number }> {
  return JSON.parse(await succeed(program("rotunda"), ["bench", show, "--seconds", "30"]));
}

/** Cheapest first. A peer that could not be measured has no number, and is left out. */
async function measurePeers(script: string, workload: string): Promise<[string, number][]> {
  const { stdout, stderr } = await new Child(script, [workload]).ended(900_000);
  const peers = Object.entries<number | null>(JSON.parse(stdout || "{}"));
  const measured = peers.filter((peer): peer is [string, number] => peer[1] !== null);
  if (measured.length === 0) throw new Error(`No peer was measured:\n${stderr}`);
  for (const [name, cost] of peers) {
    if (cost === null) console.log(`  ${name} could not be measured`);
  }
  return measured.sort((first, second) => first[1] - second[1]);
}

const script = process.argv[2] && resolve(process.env.INIT_CWD ?? ".", process.argv[2]);
const scope = new SharedScope();
try {
  const folder = temporaryFolder(scope);
  for (const [name, workload] of Object.entries(workloads)) {
    console.log(name);
    const show = writeShow(folder, workload);
    const before = await bench(show);
    const peers = script ? await measurePeers(script, name) : [];
    const runs = [before, await bench(show), await bench(show)];
    const [, median = before] = runs.sort((first, second) => first.cost - second.cost);
    console.log(`  ${JSON.stringify(median)}`);
    for (const [peer, cost] of peers) {
      console.log(`  ${peer} costs ${cost}: ${(cost / median.cost).toFixed(1)} times as much`);
    }
  }
} finally {
  await scope.end();
}
