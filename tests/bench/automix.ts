// How long `rotunda automix` takes over nine stems of each length, from reading to writing.
//
//   npm run bench:automix -- [SECONDS...]

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeStems } from "../cli/stems.ts";
import { Child, program } from "../support/programs.ts";
import { SharedScope, temporaryFolder } from "../support/scope.ts";

/** The user and system time of the children that have ended, which Linux counts in hundredths. */
function childrenCpuSeconds(): number {
  const fields = readFileSync("/proc/self/stat", "utf8").split(") ").at(-1)?.split(" ") ?? [];
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

const given = process.argv.slice(2).map(Number);
for (const seconds of given.length > 0 ? given : [15, 30, 60, 120]) {
  const scope = new SharedScope();
  try {
    const folder = temporaryFolder(scope);
    const call = ["automix", writeStems(folder, 9, seconds), "-o", join(folder, "mix.json")];
    const [started, cpuBefore] = [performance.now(), childrenCpuSeconds()];
    const child = new Child(program("rotunda"), call);
    await new Promise((done) => child.process.on("close", done));
    if (child.status !== 0) throw new Error(child.output);
    const cpu = (childrenCpuSeconds() - cpuBefore).toFixed(1);
    const elapsed = ((performance.now() - started) / 1000).toFixed(1);
    console.log(`Nine stems of ${seconds} s: ${cpu} s of CPU, ${elapsed} s by the clock`);
  } finally {
    await scope.end();
  }
}
