import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { startVenue, useTablets } from "./chromium.ts";
import { drag, findPuck, plan, pointIn } from "./fingers.ts";
import { amber, duet } from "./shows.ts";

const tablets = useTablets();

async function typeValue(page: Page, label: string, text: string): Promise<void> {
  await page
    .getByRole("button", { name: `Type ${label}:` })
    .first()
    .tap();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

test("a slider ignores a tap, and moves by as far as the finger does", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/source/1/spread", 0.5);
  const page = await tablets.open(t, server);
  const spread = page.getByRole("slider", { name: "Spread" });
  for (const slider of [spread, page.getByRole("slider", { name: "Master" })]) {
    const { x, y } = await pointIn(slider, 0.1);
    await page.touchscreen.tap(x, y);
    await page.mouse.click(x, y);
  }
  await drag(page, await pointIn(spread, 0.1), await pointIn(spread, 0.35));
  await rpc.until<number>("/source/1/spread", (value) => value === 0.75);
  assert.equal(await rpc.get("/master/gain"), 0);

  await spread.press("PageDown");
  await rpc.until<number>("/source/1/spread", (value) => value === 0.65);
});

test("typed values are set, clamped, or refused in plain words", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await typeValue(page, "Azimuth", "100 right");
  await rpc.until<number>("/source/1/azimuth", (degrees) => degrees === -100);
  await typeValue(page, "Gain", "99");
  await page.getByRole("button", { name: "Type Gain: +12.0 dB" }).waitFor();
  await typeValue(page, "Gain", "loud");
  await page.getByRole("alert").getByText("Gain needs a number, and “loud” is not one.").waitFor();
  assert.equal(await rpc.get("/source/1/gain"), 12);

  await page.getByRole("button", { name: "More in out" }).tap();
  const inlets = page.getByRole("textbox", { name: "Inlets" });
  const before = await inlets.inputValue();
  await inlets.fill("nowhere.1");
  await inlets.press("Enter");
  await page
    .getByRole("alert")
    .getByText(/Voice.*nowhere/)
    .waitFor();
  assert.equal(await inlets.inputValue(), before);
});

test("controls come from the schema: by condition, one tap away, and with their help", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/source/1/node/echo", { type: "delay", in: ["input.1"] });
  const page = await tablets.open(t, server);
  const slider = (name: string) => page.getByRole("slider", { name });
  assert.deepEqual([await slider("Period").count(), await slider("Glide").count()], [0, 0]);
  await page.getByRole("button", { name: "Orbit", exact: true }).tap();
  await slider("Period").waitFor();
  await page.getByRole("button", { name: "More in Sound" }).tap();
  await slider("Glide").waitFor();

  await typeValue(page, "Time", "250");
  await rpc.until<number>("/source/1/node/echo/time", (time) => time === 250);
  await page.getByRole("button", { name: "Show help" }).tap();
  await page.getByText("/source/1/node/echo/time").waitFor();
});

test("a tapped speaker shows its settings", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const frontLeft = await findPuck(plan(page), amber);
  await page.touchscreen.tap(frontLeft.x, 2 * (await pointIn(plan(page))).y - frontLeft.y);
  await page.getByText("/speaker/4").waitFor();
  await page.getByRole("switch", { name: "Mute" }).tap();
  await rpc.until<boolean>("/speaker/4/mute", Boolean);
});

test("markup in a name stays text", async (t) => {
  const name = "<img src=x onerror=alert(1)><b>&amp;";
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/source/1/name", name);
  const page = await tablets.open(t, server);
  await page.getByRole("listitem").getByText(name).waitFor();
  assert.equal(await page.getByRole("textbox", { name: "Name" }).inputValue(), name);
  await page.getByRole("button", { name: "Remove source" }).tap();
  await page.getByText(`Removed ${name}`).waitFor();
  assert.equal(await page.locator("img, b").count(), 0);
});
