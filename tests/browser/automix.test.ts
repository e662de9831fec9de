import assert from "node:assert/strict";
import { test } from "node:test";
import { outputPorts, startProbe } from "../support/probe.ts";
import { temporaryFolder } from "../support/scope.ts";
import { until } from "../support/until.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { drag } from "./fingers.ts";
import { lane, tap } from "./lanes.ts";
import { crowd } from "./shows.ts";
import { band } from "./stems.ts";

const tablets = useTablets();
const node = (source: number) => `/source/${source}/node/out`;

interface Result {
  placed: number[];
  before: { tracks: number[] };
  after: { tracks: number[] };
  costs: number[];
}

test("a band is unmasked, pinned, drawn on and optimised by touch", async (t) => {
  const folder = temporaryFolder(t);
  const { server, rpc } = await startVenue(t, { show: band(folder, 3), folder });
  const page = await tablets.open(t, server);
  const untilRelease = (condition: (percent: number) => boolean) =>
    until(async () => condition(Number.parseInt(await page.getByLabel("Release").innerText(), 10)));
  await tap(page, "Automix");

  // This run waits to hear all that it can hold, so it is still there to be cancelled.
  await rpc.set("/automix/run", "seconds=30");
  await tap(page, "Cancel");
  await rpc.until("/automix/state", (state) => state === "cancelled");
  await untilRelease((percent) => percent === 0);
  await page.getByText("All within 0.45–0.55").waitFor();

  await tap(page, "Pin Keys");
  await rpc.until(`${node(3)}/type`, (type) => type === "scatter");
  await page.getByRole("switch", { name: /Live unmasking/ }).tap();
  await page.getByText("Following 2 sources").waitFor();
  await page.getByText("against Guitar").waitFor();
  await untilRelease((percent) => percent >= 10);
  // The curves grow slowly. This waits until the page itself shows a full lobe in the treble.
  const thumbnail = page.locator(".pan-thumbnail > path").first();
  await until(async () => /L[45]\d,-?0\.[6-9]/.test((await thumbnail.getAttribute("d")) ?? ""));
  await page.getByRole("switch", { name: "Freeze" }).tap();
  await rpc.until("/automix/freeze", (freeze) => freeze === true);

  // A stroke fixes the live curve, changes only what it passes, and is one step of undo.
  const at = await lane(page, "Pan");
  await drag(page, at(0.2, -0.5), at(0.3, -0.5));
  const pan = await rpc.until<number[]>(
    `${node(1)}/pan`,
    (list) => Math.abs((list[Math.floor(0.29 * list.length)] ?? 0) + 0.5) < 0.02,
  );
  assert.equal(await rpc.get(`${node(1)}/pattern`), "curve");
  assert.ok(Math.max(...pan.slice(pan.length / 2).map(Math.abs)) > 0.5, "the live lobes are kept");
  await tap(page, "Undo");
  await rpc.until(`${node(1)}/pattern`, (pattern) => pattern === "unmask");
  assert.deepEqual(await rpc.get(`${node(1)}/pan`), [0]);

  await tap(page, "Optimise");
  await page.getByText(/^Placed 2 sources/).waitFor();
  const { placed, before, after, costs } = await rpc.call<Result>("automix.result");
  assert.deepEqual(placed, [1, 2]);
  await page.getByText(`${costs.length - 1} rounds`).waitFor();
  await tap(page, "Last run");
  const [from, to] = [before, after].map(({ tracks }) => Math.round(100 * (tracks[1] ?? 0)));
  await page.getByRole("button", { name: `Guitar fixed ${from} → ${to} %` }).waitFor();
  for (const size of sizes) {
    await page.setViewportSize(size);
    await until(async () => (await faults(page)).length === 0, `no faults at ${size.width}`);
  }
  await tap(page, "Undo the run");
  await rpc.until(`${node(2)}/pattern`, (pattern) => pattern === "unmask");
});

test("a drawn curve is heard and shown on its side, and A takes it back at the same power", async (t) => {
  const name = "<b>Flute</b>";
  const source = { 1: { name, input: { type: "sine", frequency: 3000 } } };
  const { jack, server } = await startVenue(t, { show: { layout: "stereo", source } });
  const probe = await startProbe(t, jack, { record: outputPorts(2) });
  const page = await tablets.open(t, server);
  const isCentred = ([left = 0, right = 0]: number[]) => left > -40 && Math.abs(left - right) < 0.1;
  const [middle = 0] = await probe.untilLevels(3000, isCentred);
  await tap(page, "Automix");
  await page.getByText(`${name} has no curve yet`).waitFor();
  await tap(page, "Draw a curve");

  const at = await lane(page, "Pan");
  await drag(page, at(0.4, -1.1), at(0.8, -1.1));
  await probe.untilLevels(
    3000,
    ([left = 0, right = 0]) => Math.abs(left - middle - 3) < 0.2 && right < left - 30,
  );
  const row = page.locator('.balance li[data-even="false"]', { hasText: "2–4.4k" });
  await until(async () => {
    const [scale, dot] = await Promise.all(
      [".balance-scale", ".balance-scale > span"].map((part) => row.locator(part).boundingBox()),
    );
    return scale && dot && dot.x < scale.x + scale.width / 4;
  });

  await tap(page, "A Without");
  await probe.untilLevels(3000, (levels) =>
    levels.every((level) => Math.abs(level - middle) < 0.2),
  );
  await tap(page, "B Automix");
  await probe.untilLevels(3000, ([left = 0, right = 0]) => right < left - 30);
});

test("with no sources it says what to do, and 64 fit at every size", async (t) => {
  const { server, rpc } = await startVenue(t, { show: {} });
  const page = await tablets.open(t, server);
  await tap(page, "Automix");
  await page.getByText("Add two or more").waitFor();
  await rpc.set("/source", crowd(64).source);
  await page.getByRole("img", { name: /^Similarity/ }).waitFor();
  assert.equal(await page.locator(".track-row").count(), 64);
  for (const size of sizes) {
    await page.setViewportSize(size);
    await until(async () => (await faults(page)).length === 0, `no faults at ${size.width}`);
  }
});
