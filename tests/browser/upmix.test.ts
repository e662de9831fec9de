import assert from "node:assert/strict";
import { test } from "node:test";
import { peak } from "../support/audio.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { drag, findPuck, plan, pointIn } from "./fingers.ts";
import { amber } from "./shows.ts";

const tablets = useTablets();
const band = { name: "Band", color: amber, template: "upmix", input: { channels: [1, 2] } };
const show = { layout: "ring8", source: { 1: band } };
const nodes = "/source/1/node";

test("an upmix added on the page fills the rig, and its bypass is plain stereo", async (t) => {
  const { jack, server, rpc } = await startVenue(t, { show: { layout: "ring8" } });
  const page = await tablets.open(t, server);
  await page.getByRole("button", { name: "Add source" }).tap();
  await page.getByRole("dialog").getByLabel("Template").selectOption("upmix");
  await page.getByRole("button", { name: "Add", exact: true }).tap();
  await page.getByRole("button", { name: "Plain stereo" }).waitFor();
  assert.deepEqual(await rpc.get("/source/1/input/channels"), [1, 2]);

  // Tones this close share their bins and drift in phase, so they count as ambience.
  const play = [440, 450].map((frequency, index) => ({
    port: `rotunda:in_${index + 1}`,
    frequency,
  }));
  const probe = await startProbe(t, jack, { play, record: outputPorts(8) });
  const peaks = async () => (await probe.record(0.1)).channels.map(peak);
  await until(async () => (await peaks()).slice(2).every((level) => level > 0.02), "ambience");
  await page.getByRole("button", { name: "Plain stereo" }).tap();
  await until(
    async () =>
      (await peaks()).every((level, index) => Math.abs(level - (index < 2 ? 0.25 : 0)) < 1e-3),
    "the input on the front pair alone",
  );
});

test("the curve, the musical controls and the fit set the nodes", async (t) => {
  const { server, rpc } = await startVenue(t, { show });
  const page = await tablets.open(t, server);
  const curve = page.getByLabel(/^The gain into the ambience/);
  await curve.scrollIntoViewIfNeeded();
  const from = await pointIn(curve, 0.6);
  const plotWidth = ((await curve.boundingBox())?.width ?? 0) - 36;
  await drag(page, from, { ...from, x: from.x - 0.25 * plotWidth });
  await rpc.until(`${nodes}/split/threshold`, (threshold) => threshold === 0.35);

  async function type(label: string, text: string): Promise<void> {
    await page.getByRole("button", { name: `Type ${label}:` }).tap();
    await page.keyboard.type(`${text}\n`);
  }
  const untilAzimuth = (stem: string, degrees: number) =>
    rpc.until<number[]>(`${nodes}/${stem}/offset`, ([azimuth]) => azimuth === degrees);
  await type("Front width", "80");
  await untilAzimuth("right", -40);
  await type("Wrap", "70");
  await untilAzimuth("left_plus", 50); // 112.5 of 157.5

  await type("Left plus", "-20");
  const gap = (await rpc.get<number>(`${nodes}/right_plain/gain`)) + 20;
  await type("Ambience level", "off");
  await rpc.until(`${nodes}/right_plain/gain`, (gain) => gain === -96);
  await type("Ambience level", "-10");
  await rpc.until<number>(`${nodes}/left_plus/gain`, (gain) => Math.abs(gain + 10 + gap) < 0.01);
  assert.equal(await rpc.get(`${nodes}/left/gain`), 0);

  const comb = await rpc.get(`${nodes}/right_minus_comb`);
  await page.getByRole("button", { name: "All-pass" }).tap();
  await rpc.until(`${nodes}/right_minus_comb/type`, (kind) => kind === "decorrelate");
  assert.equal(new Set(Object.values(await rpc.get<object>(`${nodes}/*_comb/variant`))).size, 4);
  await page.getByRole("button", { name: "Combs" }).tap();
  await rpc.until(`${nodes}/right_minus_comb/type`, (kind) => kind === "comb");
  assert.deepEqual(await rpc.get(`${nodes}/right_minus_comb`), comb);

  await page.getByRole("button", { name: "Fit to this rig" }).tap();
  await untilAzimuth("left_plus", 112.5);
  await page.getByRole("button", { name: "More of Left plus" }).tap();
  await page.getByRole("button", { name: "Pan with an LFO" }).tap();
  await page.getByRole("switch", { name: /^Modulator of/ }).waitFor();
  assert.equal(await rpc.get("/modulator/1/target"), `${nodes}/left_plus/offset`);
});

test("a stem's handle on the Stage page pans it", async (t) => {
  const pair = {
    color: amber,
    template: "stereo",
    node: { left: { offset: [90, 0] }, right: { offset: [-90, 0] } },
  };
  const { server, rpc } = await startVenue(t, { show: { layout: "ring8", source: { 1: pair } } });
  const page = await tablets.open(t, server);
  const listener = await pointIn(plan(page));
  await rpc.set("/source/1/node/*/mute", true); // grey handles leave the colour to the source
  const puck = await until(async () => {
    const found = await findPuck(plan(page), amber);
    return found.y < listener.y - 150 && found;
  });
  const reach = listener.y - puck.y - 44;
  const from = { x: listener.x - reach, y: listener.y };
  await drag(page, from, { x: from.x, y: from.y + reach });
  await rpc.until<number[]>(`${nodes}/left/offset`, ([azimuth = 0]) => Math.abs(azimuth - 135) < 2);
  assert.deepEqual(await rpc.get(`${nodes}/right/offset`), [-90, 0]);
});
