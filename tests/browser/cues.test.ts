import assert from "node:assert/strict";
import { test } from "node:test";
import { startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { drag, pointIn } from "./fingers.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

test("a running order is built and run by touch", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const go = page.getByRole("button", { name: /^GO/ });
  const untilReady = (name: string) =>
    page.locator('.go[data-guarded="false"]', { hasText: name }).waitFor();
  const markup = "<b>Storm</b> ⛈";
  await button("Cues").tap();

  for (const number of [1, 2, 3]) {
    await rpc.set("/source/1/gain", -number);
    await button("Store as next cue").tap();
    await page.getByRole("region", { name: `Cue ${number}` }).waitFor();
    await rpc.set(`/snapshot/${number}/fade`, 0.1);
  }
  await page.getByRole("textbox", { name: "Name", exact: true }).first().fill(markup);
  await page.getByRole("textbox", { name: "New change" }).fill("/source/2/gain -9");
  await page.keyboard.press("Enter");
  await rpc.until<unknown[]>("/cue/3/changes", (changes) => changes.length === 1);

  // Both taps come in one turn of the page, however slow the machine is.
  await go.evaluate((element: HTMLElement) => {
    element.click();
    element.click();
  });
  await rpc.until("/source/1/gain", (gain) => gain === -1);
  await untilReady("Cue 2");
  assert.equal(await rpc.get("/cue/current"), 1);

  await drag(page, await pointIn(button(`Move ${markup}`)), await pointIn(button("Move Cue 2")));
  await untilReady(markup);
  await page.keyboard.press("Space");
  await rpc.until("/source/1/gain", (gain) => gain === -3);
  assert.equal(await rpc.get("/source/2/gain"), -9);
  await untilReady("Cue 2");
  await button("Back").tap();
  await rpc.until("/source/1/gain", (gain) => gain === -1);

  await button("Delete cue").tap();
  await untilReady("Cue 2");
  await page.locator(".toast").getByRole("button", { name: "Undo" }).tap();
  await untilReady(markup);
  await button("Stand by on Cue 1").tap();
  await untilReady("Cue 1");

  await rpc.set("/source/1", { gain: -8, spread: 0.5 });
  await button("Update").tap();
  await button("Scope").tap();
  await button("Level").tap();
  await rpc.until("/snapshot/3/scope/level", (level) => level === false);
  await rpc.set("/source/1", { gain: 0, spread: 0 });
  await button("Recall").tap();
  await rpc.until("/source/1/spread", (spread) => spread === 0.5);
  assert.equal(await rpc.get("/source/1/gain"), 0);

  for (const size of sizes) {
    await page.setViewportSize(size);
    for (const opener of ["Edit Cue 1", "Scope"]) {
      await button(opener).tap();
      assert.deepEqual(await faults(page), [], `${size.width} wide`);
    }
  }
});
