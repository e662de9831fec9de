import assert from "node:assert/strict";
import { test } from "node:test";
import { useTablets } from "./chromium.ts";
import { faults } from "./faults.ts";
import { node, openSpectrum, spectralShow, tap } from "./lanes.ts";

const tablets = useTablets();

test("the unmask pattern shows its own controls, and lanes that follow it", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow());
  const pattern = page.getByRole("region", { name: "Pattern" });
  await pattern.getByText("Spin", { exact: true }).waitFor();
  await tap(page, "Unmask");
  await rpc.until(`${node}/pattern`, (value) => value === "unmask");
  await page.getByRole("region", { name: "Unmasking, for all sources" }).waitFor();
  await pattern.getByText("Pinned", { exact: true }).waitFor();
  assert.equal(await pattern.getByText("Spin", { exact: true }).count(), 0);
  assert.equal(await page.getByText("live, from the Unmask pattern").count(), 2);
  assert.deepEqual(await faults(page), []);
});
