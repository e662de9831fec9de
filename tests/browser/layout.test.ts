import assert from "node:assert/strict";
import { test } from "node:test";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { crowd } from "./shows.ts";

const tablets = useTablets();

for (const [title, show] of [
  ["an empty show", {}],
  ["64 sources", crowd(64)],
] as const) {
  test(`with ${title}, everything fits and can be touched at every size`, async (t) => {
    const { server } = await startVenue(t, { show });
    for (const size of sizes) {
      const page = await tablets.open(t, server, size);
      assert.deepEqual(await faults(page), [], `at ${size.width}`);
      for (const name of [
        ...(size === phone ? ["Controls"] : []),
        "Show help",
        "Speakers",
        "Add source",
      ]) {
        await page.getByRole("button", { name }).first().tap();
        assert.deepEqual(await faults(page), [], `at ${size.width}, after ${name}`);
      }
      await page.close();
    }
  });
}
