// Runs the test files of one folder, one at a time: `run.ts FOLDER [PART_OF_A_FILE_NAME...]`.
// Node 18 has no globs, and its `--test` runs files side by side.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const [folder = ".", ...parts] = process.argv.slice(2);
const files = readdirSync(folder)
  .filter((name) => name.endsWith(".test.ts"))
  .filter((name) => parts.length === 0 || parts.some((part) => name.includes(part)))
  .map((name) => join(folder, name))
  .sort();

const failed = files.filter((file) => {
  console.log(`\n${file}`);
  const { status } = spawnSync(
    process.execPath,
    [...process.execArgv, "--test-reporter=spec", file],
    { stdio: "inherit", timeout: 600_000 },
  );
  return status !== 0;
});

console.log(`\n${files.length - failed.length} of ${files.length} files passed.`);
for (const file of failed) console.log(`Failed: ${file}`);
process.exitCode = files.length > 0 && failed.length === 0 ? 0 : 1;
