import assert from "node:assert/strict";
import { test } from "node:test";
import { outputPorts, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

test("two taps modulate a gain, which is heard, shown, switched off and removed", async (t) => {
  const { jack, server, rpc } = await startVenue(t, { show: duet });
  const play = [{ port: "rotunda:in_1", frequency: 500 }];
  const probe = await startProbe(t, jack, { play, record: outputPorts(4) });
  const untilLevel = (wanted: number) =>
    probe.untilLevels(500, ([level = 0]) => Math.abs(level - wanted) < 0.5);
  const page = await tablets.open(t, server);
  await untilLevel(-12);

  await page.getByRole("button", { name: "Modulate", exact: true }).tap();
  await page.getByRole("button", { name: "Modulate Voice gain" }).tap();
  await page.getByRole("button", { name: "Edit the modulator of Voice gain" }).tap();
  await page.getByRole("button", { name: "Square" }).tap();
  await untilLevel(-6);
  await untilLevel(-18);
  await page.locator("output").getByText("+6.0 dB").waitFor();
  assert.equal(await rpc.get("/source/1/gain"), 0);

  await page.getByRole("switch", { name: "Modulator of Voice gain" }).tap();
  await untilLevel(-12);

  await page.getByRole("button", { name: "Modulators" }).tap();
  await page.getByRole("button", { name: "Edit the modulator of Voice gain" }).tap();
  await page.getByRole("button", { name: "Level", exact: true }).tap();
  await page.getByLabel("Follows").selectOption({ label: "Cello" });
  await rpc.until<number>("/modulator/1/source", (source) => source === 2);
  await page.getByRole("button", { name: "Remove modulator" }).tap();
  await page.getByText("Removed the modulator").waitFor();
  assert.deepEqual(await rpc.get("/modulator"), {});
  await page.keyboard.press("Control+z");
  await until(async () => Object.keys(await rpc.get<object>("/modulator")).length === 1);
  assert.equal(await rpc.get("/modulator/1/target"), "/source/1/gain");
  assert.equal(await rpc.get("/modulator/1/type"), "level");
});
