import assert from "node:assert/strict";
import { test } from "node:test";
import type { RpcClient } from "../support/rpc.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { drag, handOn, rulerOn } from "./fingers.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

function untilAt(rpc: RpcClient, address: string, x: number, y: number): Promise<number[]> {
  return rpc.until<number[]>(
    address,
    ([nowX = 0, nowY = 0]) => Math.hypot(nowX - x, nowY - y) < 0.08,
  );
}

test("a group is made, moved, turned, scaled, dissolved in place, and brought back", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const at = await rulerOn(page);
  await rpc.set("/source", { 1: { xy: [-1, 1] }, 2: { xy: [1, 1] }, 3: { xy: [0, 2.6] } });
  await page.getByText("Source 3").waitFor();

  await page.getByRole("button", { name: "Group sources" }).tap();
  const hand = await handOn(page);
  await hand.press(at(-2, 0));
  for (const corner of [at(0, 0), at(0, 2), at(-2, 2)]) await hand.slide(corner);
  await hand.lift();
  await page.touchscreen.tap(at(1, 1).x, at(1, 1).y);
  await page.getByRole("button", { name: "Group 2 sources" }).tap();
  await page.getByText("/group/1").waitFor();
  await untilAt(rpc, "/group/1/centre", 0, 1);
  assert.equal(await rpc.get("/source/3/group"), 0);

  await drag(page, at(0, 1), at(0, -1));
  await untilAt(rpc, "/source/1/now", -1, -1);

  // A quarter turn anticlockwise, and half as wide again.
  await hand.press(at(-0.5, -1), at(0.5, -1));
  await hand.slide(at(0, -1.75), at(0, -0.25));
  await hand.lift();
  await untilAt(rpc, "/source/1/now", 0, -2.5);
  await untilAt(rpc, "/source/2/now", 0, 0.5);

  await page.getByRole("button", { name: "Ungroup" }).tap();
  await untilAt(rpc, "/source/1/xyz", 0, -2.5);
  await untilAt(rpc, "/source/2/xyz", 0, 0.5);
  assert.deepEqual(await rpc.get("/group"), {});

  await page.getByText("Ungrouped Group 1").waitFor();
  await page.keyboard.press("Control+z");
  await untilAt(rpc, "/source/1/xyz", -1, 1);
  await untilAt(rpc, "/source/1/now", 0, -2.5);

  await page.getByRole("button", { name: "Group 1 2 sources" }).waitFor();
  // The handle on the rim is 52 pixels beyond the first of the farthest members.
  const rim = at(0, -2.5).y + 52 - at(0, -1).y;
  await drag(
    page,
    { x: at(0, -1).x, y: at(0, -1).y + rim },
    { x: at(0, -1).x - rim, y: at(0, -1).y },
  );
  await untilAt(rpc, "/source/1/now", -1.5, -1);
});

test("ungrouping leaves moving sources where they are", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/group/1", { turn: 100, scale: 0.6, offset: [1, 0, 0] });
  await rpc.set("/source/1", { group: 1, motion: { shape: "orbit", period: 3 } });
  await rpc.set("/source/2", { group: 1, motion: { shape: "lissajous", period: 3 } });
  const page = await tablets.open(t, server);
  await rpc.set("/source/*/motion/paused", true);
  await page.getByText("still").nth(1).waitFor();
  await page.getByRole("button", { name: "Group 1 2 sources" }).tap();
  const before = await rpc.get<Record<string, number[]>>("/source/*/now");
  await page.getByRole("button", { name: "Ungroup" }).tap();
  await rpc.until<number>("/source/2/group", (group) => group === 0);
  await page.getByText("Ungrouped").waitFor();
  for (const [address, [x = 0, y = 0]] of Object.entries(before)) await untilAt(rpc, address, x, y);
});
