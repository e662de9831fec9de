import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { outputPorts, type Probe, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { handOn, pointIn } from "./fingers.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();
const play = [{ port: "rotunda:in_1", frequency: 440 }];
const tone = -12.04; // dBFS

async function tap(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.getByRole("button", { name, exact: true }).first().tap();
}

/** Waits for these dBFS, by output, and for silence on the others. */
function untilHeard(probe: Probe, wanted: Record<number, number>): Promise<number[]> {
  return probe.untilLevels(440, (levels) =>
    levels.every((level, index) => {
      const expected = wanted[index + 1];
      return expected === undefined ? level < -70 : Math.abs(level - expected) < 0.1;
    }),
  );
}

test("faders, mutes and crosspoints change what is recorded", async (t) => {
  const { jack, server, rpc } = await startVenue(t, { show: duet });
  const probe = await startProbe(t, jack, { play, record: outputPorts(4) });
  const page = await tablets.open(t, server);
  await tap(page, "Mixer", "Stems of Voice");

  // Two fingers land far from the caps, and pull two faders down.
  const faders = ["Voice gain", "Cello gain"].map((name) =>
    page.getByRole("slider", { name, exact: true }),
  );
  const starts = await Promise.all(faders.map((fader) => pointIn(fader)));
  const hand = await handOn(page);
  await hand.press(...starts);
  assert.equal(await rpc.get("/source/1/gain"), 0);
  await hand.slide(...starts.map(({ x, y }, index) => ({ x, y: y + 50 * (index + 1) })));
  await hand.lift();
  const voice = Number(await faders[0]?.getAttribute("aria-valuenow"));
  assert.ok(voice < -3 && voice > -12, `${voice} dB`);
  await rpc.until<number>("/source/2/gain", (gain) => gain < voice - 3);
  await untilHeard(probe, { 1: tone + voice });

  await page.getByRole("button", { name: /^Type Voice gain/ }).tap();
  await page.keyboard.type("-6\n");
  await untilHeard(probe, { 1: tone - 6 });
  const meter = page.getByRole("slider", { name: "Voice, out gain" }).locator(".strip-meter");
  await until(async () => {
    const share = await meter.evaluate((bar) => bar.style.getPropertyValue("--level"));
    return Math.abs(60 * (Number(share) - 1) - (tone - 6)) < 0.6;
  }, "the stem's meter to show the level after the faders");
  await tap(page, "Mute Voice, out");
  await untilHeard(probe, {});

  await tap(page, "Mute Voice, out", "Routing", "Voice, out to output 3");
  await untilHeard(probe, { 3: tone - 6 });
  await tap(page, "Voice, out to output 4");
  await untilHeard(probe, { 3: tone - 9.01, 4: tone - 9.01 });
  await page.getByRole("button", { name: /^Undo/ }).first().tap();
  await untilHeard(probe, { 3: tone - 6 });

  await tap(page, "Pan Voice, out", "Inputs", "Voice from in_3");
  await untilHeard(probe, {});
  await page.getByLabel("What feeds in_3", { exact: true }).selectOption(`${probe.name}-play:1`);
  await untilHeard(probe, { 1: tone - 6 });

  await rpc.set("/master/ceiling", -24);
  await tap(page, "Speakers");
  await page.getByText(/^Limit −(5\.9|6\.0)$/).waitFor();
});

test("one button clears every solo, and says that the headphones are off", async (t) => {
  const { server, rpc } = await startVenue(t, { show: { ...duet, headphones: { mode: "off" } } });
  const page = await tablets.open(t, server);
  await tap(page, "Mixer", "Solo Cello", "Stems of Voice", "Solo Voice, out", "Stems of Voice");
  await rpc.until("/source/1/node/out/solo", Boolean);
  await tap(page, "Clear 2 solos Headphones off");
  await rpc.until("/source/1/node/out/solo", (solo) => !solo);
  assert.equal(await rpc.get("/source/2/solo"), false);
});

test("of 256 sources and 256 speakers, only those in view are drawn", async (t) => {
  const numbers = Array.from({ length: 256 }, (_, index) => index + 1);
  const source = Object.fromEntries(
    numbers.map((number) => [number, { input: { channels: [1] } }]),
  );
  const speaker = Object.fromEntries(
    numbers.map((number) => [number, { aed: [number * 1.4, 0, 3] }]),
  );
  const { server, rpc } = await startVenue(t, { show: { speaker, source } });
  const page = await tablets.open(t, server);
  await tap(page, "Mixer");
  assert.ok((await page.locator(".strip").count()) < 16);
  await tap(page, "Routing");
  await page.locator(".matrix").evaluate((matrix) => matrix.scrollTo(1e6, 1e6));
  await tap(page, "Source 256, out to output 256");
  await rpc.until("/source/256/node/out/outputs", (outputs) => String(outputs) === "256");
  assert.ok((await page.locator(".crosspoint").count()) < 500);
});

test("the mixer and the upmix panel fit, and can be touched, at every size", async (t) => {
  const band = { name: "The band from the desk", template: "upmix" };
  const { server } = await startVenue(t, { show: { layout: "ring8", source: { 1: band, 2: {} } } });
  for (const size of sizes) {
    const page = await tablets.open(t, server, size);
    const views = ["Mixer", `Stems of ${band.name}`, "Speakers", "Routing", "Inputs"];
    for (const name of [...views, ...(size === phone ? ["Controls"] : []), "More of Left plus"]) {
      await tap(page, name);
      assert.deepEqual(await faults(page), [], `at ${size.width}, after ${name}`);
    }
    await page.close();
  }
});
