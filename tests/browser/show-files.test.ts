import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import type { Page } from "playwright-core";
import { sine, writeWav } from "../support/audio.ts";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import { startVenue, untilLive, useTablets } from "./chromium.ts";
import { handOn } from "./fingers.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

function tap(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole("button", { name, exact: true }).first().tap();
}

async function choose(page: Page, button: string, file: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), tap(page, button)]);
  await chooser.setFiles(file);
}

test("each drag is one step, which outlives a reload and is redone by key", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const box = await page.getByRole("slider", { name: "Master" }).boundingBox();
  assert.ok(box);
  const at = (share: number) => ({ x: box.x + share * box.width, y: box.y + box.height / 2 });
  const hand = await handOn(page);
  const gains = [0];
  for (const _drag of [1, 2]) {
    await hand.press(at(0.5));
    for (const share of [0.45, 0.4, 0.35]) await hand.slide(at(share));
    await hand.lift();
    const shown = Number(
      await page.getByRole("slider", { name: "Master" }).getAttribute("aria-valuenow"),
    );
    gains.push(await rpc.until<number>("/master/gain", (gain) => gain === shown));
  }
  assert.equal(new Set(gains).size, 3);
  await tap(page, "Mute all");
  await rpc.until("/master/mute", Boolean);

  await page.reload();
  await untilLive(page);
  await tap(page, "Undo");
  await page.getByText("Undone: Changed the gain of the master").waitFor();
  assert.equal(await rpc.get("/master/gain"), gains[1]);
  await page.keyboard.press("Control+z");
  await rpc.until("/master/gain", (gain) => gain === 0);
  await page.keyboard.press("Control+Shift+z");
  await rpc.until("/master/gain", (gain) => gain === gains[1]);
  await tap(page, "Redo");
  await rpc.until("/master/gain", (gain) => gain === gains[2]);
  assert.equal(await rpc.get("/master/mute"), true);
});

test("a show is saved as, downloaded, uploaded, completed, opened and undone", async (t) => {
  const [folder, device] = [temporaryFolder(t), temporaryFolder(t)];
  const odd = `<img src=x onerror=alert(1)> "it's" 🎷`;
  writeShow(folder, { source: { 7: {} } }, `${odd}.json`);
  const { server, rpc } = await startVenue(t, { show: duet, folder });
  const page = await tablets.open(t, server);
  await tap(page, "Shows");
  await tap(page, "Save as");
  await page.getByLabel("Name of the show").fill(odd);
  await page.keyboard.press("Enter");
  await page.getByText("There is already a file called").waitFor();
  assert.equal(await rpc.get("/status/show"), "show.json");
  await tap(page, "Replace");
  await page.getByRole("button", { name: "Shows" }).getByText(odd).waitFor();

  await rpc.set("/source/1/gain", -7);
  const unsaved = await rpc.get("/");
  const [download] = await Promise.all([page.waitForEvent("download"), tap(page, "Download")]);
  assert.equal(JSON.parse(readFileSync(await download.path(), "utf8")).source[1].gain, -7);

  const input = { type: "file", file: "audio/Intro.wav" };
  await choose(page, "Upload show", writeShow(device, { source: { 3: { input } } }, "Gala.json"));
  await page.getByLabel("Missing files").getByText("audio/Intro.wav").waitFor();
  assert.ok(await page.getByRole("button", { name: "Open", exact: true }).isDisabled());
  writeWav(join(device, "Intro.wav"), { rate: 8000, channels: [sine(440, 0.1, 800, 8000)] });
  await choose(page, "Upload missing files", join(device, "Intro.wav"));
  await tap(page, "Open");
  await page.getByText("Opened Gala.json").waitFor();
  assert.deepEqual(Object.keys(await rpc.get<object>("/source")), ["3"]);
  await page.getByText("Backups of unsaved changes (1)").waitFor();
  await tap(page, "Undo");
  await rpc.until("/", (show) => isDeepStrictEqual(show, unsaved));

  await tap(page, "Close");
  await tap(page, "Cues");
  await tap(page, "Revert");
  await tap(page, "Revert to the file");
  await rpc.until("/source/1/gain", (gain) => gain === 0);
  await tap(page, "New show");
  await tap(page, "New show on these speakers");
  await rpc.until("/status/show", (name) => name === "Untitled.json");
  assert.equal(Object.keys(await rpc.get<object>("/speaker")).length, 4);
});
