import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { temporaryFolder } from "../support/scope.ts";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { drag, plan, rulerOn, untilPuckAt } from "./fingers.ts";
import { amber, duet } from "./shows.ts";

const tablets = useTablets();

test("a wall is dragged, and a preset is undone", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/room/size", [8, 10, 4]);
  const page = await tablets.open(t, server);
  const near = await rulerOn(page);
  await page.getByRole("button", { name: "Room" }).tap();
  await page.getByRole("slider", { name: "Width" }).waitFor();
  // The view stands back from the rig's 3 m to the far wall's 5 m.
  const at = (x: number, y: number) => near(0.6 * x, 0.6 * y);
  await untilPuckAt(plan(page), amber, at(-2.12, 2.12));
  await drag(page, at(4, 0), at(3, 0));
  await rpc.until<number[]>(
    "/room/size",
    ([width = 0, depth]) => Math.abs(width - 6) < 0.2 && depth === 10,
  );

  await page.getByRole("button", { name: "Cathedral" }).tap();
  await page.getByText("Made the room a cathedral").waitFor();
  assert.equal(await rpc.get("/room/decay"), 7.5);
  await page.keyboard.press("Control+z");
  await rpc.until<number[]>("/room/size", ([, depth]) => depth === 10);
});

test("the listener is dragged and turned, and a broken SOFA file is refused", async (t) => {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "broken.sofa"), "no head in here");
  const { server, rpc } = await startVenue(t, { show: duet, folder });
  const page = await tablets.open(t, server);
  const at = await rulerOn(page);
  await page.getByRole("button", { name: "Solo Cello" }).tap();
  await page.getByRole("button", { name: "Turn on" }).tap();
  await rpc.until<string>("/headphones/mode", (mode) => mode === "hrtf");
  assert.equal(await rpc.get("/source/2/solo"), true);

  await drag(page, at(0, 0), at(1, -1));
  await rpc.until<number[]>("/headphones/xyz", ([x = 0, y = 0]) => Math.hypot(x - 1, y + 1) < 0.05);
  const { x, y } = at(1, -1);
  await drag(page, { x, y: y - 58 }, { x: x - 58, y });
  await rpc.until<number[]>("/headphones/ypr", ([yaw = 0]) => Math.abs(yaw - 90) < 3);

  await page.getByRole("button", { name: "SOFA file" }).tap();
  await page.getByRole("button", { name: "broken.sofa" }).tap();
  await page
    .getByRole("alert")
    .getByText(/broken\.sofa/)
    .waitFor();
  assert.equal(await rpc.get("/headphones/sofa"), "");
});

test("every panel fits and can be touched at every size", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/group/1", { name: "The strings at the back of the balcony" });
  await rpc.set("/source/1", { group: 1, panner: "ambisonic", motion: { shape: "equations" } });
  await rpc.set("/modulator/1", { target: "/source/1/gain" });
  await rpc.set("/headphones/mode", "model");
  for (const size of sizes) {
    const page = await tablets.open(t, server, size);
    for (const name of [
      "Group sources",
      ...(size === phone ? ["Controls"] : []),
      /^Edit the modulator/,
      /^Modulate$/,
      /^The strings/,
      /^Speakers$/,
      /^Room$/,
      /^Headphones$/,
      /^Modulators$/,
      ...(size.width === 1194 ? [/^Rig$/, /^Room$/] : []),
    ]) {
      await page.getByRole("button", { name }).first().tap();
      assert.deepEqual(await faults(page), [], `at ${size.width}, after ${name}`);
    }
    await page.close();
  }
});
