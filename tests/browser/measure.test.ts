import assert from "node:assert/strict";
import { test } from "node:test";
import { biquad } from "../support/biquads.ts";
import { isPatched, startRoom } from "../support/room.ts";
import { until } from "../support/until.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { tap } from "./lanes.ts";

const tablets = useTablets();

test("a rig is measured, and chosen changes are applied and undone, by touch", async (t) => {
  const { jack, server, rpc } = await startVenue(t, {
    show: { layout: "stereo", source: { 1: {} } },
  });
  const room = await startRoom(t, jack, [
    { delay: 9, gain: 0, filters: [biquad("highPass", 60), biquad("peak", 500, 7, 1.5)] },
    { delay: 12.5, gain: -3, reversed: true },
  ]);
  await rpc.set("/speaker", {
    1: { name: "<b>Left</b>", connect: `${room}:speaker_1` },
    2: { connect: `${room}:speaker_2` },
  });
  const untuned = await rpc.get("/speaker");
  const page = await tablets.open(t, server);
  await tap(page, "Rig");
  await tap(page, "Measure");
  await page.getByLabel("Fed from").selectOption(`${room}:microphone`);
  await until(async () => isPatched(await jack.graph(), room), "the room to be patched");

  await tap(page, "Measure all");
  await tap(page, "Cancel");
  await page.getByText("It was cancelled.").waitFor();

  for (const [name, value] of [
    ["Sweep level", "-20"],
    ["Length", "0.25"],
    ["Wait", "0.15"],
  ] as const) {
    await page.getByRole("slider", { name }).press("Enter");
    await page.getByRole("textbox", { name }).fill(value);
    await page.keyboard.press("Enter");
  }
  await tap(page, "Measure all");
  await page.getByText("Measured 2 of 2. Reversed: 2.").waitFor();
  assert.deepEqual(await rpc.get("/speaker"), untuned);
  await page.getByRole("button", { name: /<b>Left<\/b>/ }).tap();
  await page.getByRole("img", { name: "Response of speaker 1" }).waitFor();
  for (const size of [...sizes].reverse()) {
    await page.setViewportSize(size);
    await until(async () => (await faults(page)).length === 0, "a page with no faults");
  }

  await tap(page, "Include speaker 2");
  await tap(page, "Gain");
  await tap(page, "Apply 2 changes");
  const delay = await rpc.until<number>("/speaker/1/delay", (now) => now > 0);
  assert.ok(Math.abs(delay - 3.5) < 0.05, `${delay}`);
  assert.equal(await rpc.get("/speaker/1/gain"), 0);
  assert.equal(await rpc.get("/speaker/2/invert"), false);
  await page.getByRole("button", { name: "Nothing to apply" }).waitFor();
  await tap(page, "Undo the tuning");
  await rpc.until("/speaker/1/delay", (now) => now === 0);
  assert.deepEqual(await rpc.get("/speaker"), untuned);
});
