import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { program, projectFolder, succeed } from "../support/programs.ts";

for (const [format, file] of [
  ["markdown", "docs/reference.md"],
  ["typescript", "web/src/protocol/show.generated.ts"],
] as const) {
  test(`${file} is what the parameter tables give`, async () => {
    assert.ok(
      readFileSync(join(projectFolder, file), "utf8") ===
        (await succeed(program("rotunda"), ["schema", "--format", format])),
      `It is stale: run "rotunda schema --format ${format} > ${file}".`,
    );
  });
}
