// The figures in docs/directivity.md: npx tsx bench/directivity.ts FOLDER_OF_STEMS

import { join, resolve } from "node:path";
import {
  balances,
  evenPoints,
  type Figures,
  place,
  randomReleases,
} from "../cli/directivity-trials.ts";
import { SharedScope, temporaryFolder } from "../support/scope.ts";

const [stems] = process.argv.slice(2);
if (!stems) throw new Error("Give a folder of stems.");

const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;

function print(label: string, figures: Figures): void {
  const [least, most] = [Math.min, Math.max].map((end) => end(...balances(figures)).toFixed(2));
  console.log(`${label}: ${percent(figures.release)}, balance ${least} to ${most}`);
}

const scope = new SharedScope();
try {
  const folder = temporaryFolder(scope);
  const fixed = join(folder, "fixed.json");
  const rig = ["--layout", "5.1"];
  print("directivity", await place(resolve(stems), fixed, ...rig));
  for (const flags of [["--moving"], ["--weight", "0.5"]]) {
    print(
      flags.join(" "),
      await place(resolve(stems), join(folder, "other.json"), ...rig, ...flags),
    );
  }
  print("points spread evenly", await evenPoints(fixed));
  const releases = await randomReleases(fixed, 20);
  const mean = releases.reduce((sum, release) => sum + release) / releases.length;
  console.log(
    `20 random placements: best ${percent(Math.max(...releases))}, mean ${percent(mean)}`,
  );
} finally {
  await scope.end();
}
