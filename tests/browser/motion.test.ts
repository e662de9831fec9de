import assert from "node:assert/strict";
import { test } from "node:test";
import { until } from "../support/until.ts";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { findPuck, handOn, plan, pointIn, rulerOn } from "./fingers.ts";
import { amber, duet } from "./shows.ts";

type Triple = [number, number, number];

const tablets = useTablets();

test("a drawn path is followed, resized by its handle, and undone", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const before = await rpc.get("/source/1");
  const at = await rulerOn(page);
  await page.getByRole("button", { name: "Draw", exact: true }).tap();
  const hand = await handOn(page);
  await hand.press(at(-1, -1));
  await hand.slide(at(2, -1));
  await hand.lift();

  await rpc.until<string>("/source/1/motion/shape", (shape) => shape === "path");
  await rpc.set("/source/1/motion/period", 2);
  for (const end of [2, -1]) {
    await rpc.until<Triple>("/source/1/now", ([x, y]) => Math.hypot(x - end, y + 1) < 0.15);
  }
  assert.equal(await rpc.get("/source/1/motion/closed"), false);

  // The handle is 40 pixels beyond the start of the path, where the source waits.
  await rpc.set("/source/1/motion", { paused: true, restart: 1 });
  await hand.press({ x: at(-1, -1).x - 40, y: at(-1, -1).y });
  await hand.slide({ x: at(-2, -1).x - 40, y: at(-1, -1).y });
  await hand.lift();
  await rpc.until<number>("/source/1/motion/size", (size) => Math.abs(size - 2.5) < 0.05);

  await page.keyboard.press("Control+z");
  await rpc.until<number>("/source/1/motion/size", (size) => Math.abs(size - 1.5) < 0.05);
  // The other engineer's pause and period are steps too.
  for (const step of ["Changed the motion paused", "Changed the motion period", "Drew a path"]) {
    await page.keyboard.press("Control+z");
    await page.getByText(`Undone: ${step}`).waitFor();
  }
  assert.equal(await rpc.get("/source/1/motion/shape"), "none");
  for (const key of ["xyz", "motion/points", "motion/period"]) {
    const kept = key.split("/").reduce((tree, part) => Object(tree)[part], before);
    assert.deepEqual(await rpc.get(`/source/1/${key}`), kept);
  }
});

test("a recording is heard as it is made, and keeps its timing", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const at = await rulerOn(page);
  await page.getByRole("button", { name: "Record" }).tap();
  const hand = await handOn(page);
  const earliest = performance.now();
  await hand.press(at(-2, 0));
  await hand.slide(at(2, 0));
  await rpc.until<Triple>("/source/1/now", ([x]) => x > 1.9);
  // Resting for twice as long as it took to get here.
  const arrived = performance.now();
  await until(() => performance.now() - arrived > 2 * (arrived - earliest));
  await hand.lift();

  const times = await rpc.until<number[]>("/source/1/motion/times", (all) => all.length > 0);
  const seconds = times.at(-1) ?? 0;
  assert.ok(seconds <= (performance.now() - earliest) / 1000);
  assert.ok(Math.abs((await rpc.get<number>("/source/1/motion/period")) - 2 * seconds) < 0.01);
  const points = await rpc.get<number[]>("/source/1/motion/points");
  const atTheEnd = times.filter((_, index) => (points[3 * index] ?? 0) > 0.95);
  assert.ok(atTheEnd.length > times.length / 2, `${atTheEnd.length} of ${times.length}`);
});

test("a typing error is marked at its column, and a divergence can be restarted", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await page.getByRole("button", { name: "Equations" }).tap();
  const before = await rpc.get("/source/1/motion/dx");
  const field = page.getByRole("textbox", { name: "dx/dt" });
  await field.fill("2*y + q");
  await field.press("Enter");
  await page.getByRole("alert").getByText("Column 7").waitFor();
  assert.equal(await page.locator("mark").textContent(), "q");
  assert.equal(await field.inputValue(), "2*y + q");
  assert.equal(await rpc.get("/source/1/motion/dx"), before);

  await field.fill("999*x*x + 999");
  await field.press("Enter");
  await page.getByRole("alert").getByText("diverged").waitFor();
  assert.equal(await page.locator("mark").count(), 0);
  await rpc.set("/source/1/motion/paused", true);
  await page.getByRole("button", { name: "Restart" }).tap();
  await rpc.until<string>("/source/1/motion/fault", (fault) => fault === "");
});

test("a Lorenz source in a turned group sounds from under the finger, then goes on", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server, phone);
  const at = await rulerOn(page);
  await rpc.set("/group/1", { turn: 70, scale: 0.5, offset: [0.5, 0, 0] });
  await rpc.set("/source/1", { group: 1, motion: { shape: "lorenz", period: 3 } });
  await page.getByText("Group 1").waitFor();

  // On a phone any touch takes the selected source, so the test need not catch a moving one.
  const middle = await pointIn(plan(page));
  const hand = await handOn(page);
  await hand.press({ x: middle.x, y: middle.y + 100 });
  await hand.slide({ x: middle.x + 40, y: middle.y + 170 });
  await until(async () => {
    const held = await findPuck(plan(page), amber);
    const [x, y] = await rpc.get<Triple>("/source/1/now");
    return Math.hypot(at(x, y).x - held.x, at(x, y).y - held.y) < 4;
  }, "the sound under the finger");
  const [heldX, heldY] = await rpc.get<Triple>("/source/1/now");
  await hand.lift();
  await rpc.until<Triple>("/source/1/now", ([x, y]) => Math.hypot(x - heldX, y - heldY) > 0.3);
});
