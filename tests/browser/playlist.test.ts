import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sine, writeWav } from "../support/audio.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { drag, pointIn } from "./fingers.ts";

const tablets = useTablets();

test("files are uploaded, listed, played, reordered, removed and brought back", async (t) => {
  const folder = temporaryFolder(t);
  const audio = { rate: 8000, channels: [sine(440, 0.1, 8000 * 100, 8000)] };
  const onTablet = join(temporaryFolder(t), "c.wav");
  mkdirSync(join(folder, "act"));
  for (const file of [join(folder, "a.wav"), join(folder, "act/b.wav"), onTablet]) {
    writeWav(file, audio);
  }
  const show = { source: { 1: { input: { type: "file", file: "a.wav", loop: true } } } };
  const { server, rpc } = await startVenue(t, { show, folder });
  const page = await tablets.open(t, server);
  const button = (name: string) => page.getByRole("button", { name, exact: true }).first();
  const untilListed = (...files: string[]) =>
    rpc.until<string[]>("/source/1/input/playlist", (list) => list.join() === files.join());
  const untilEntry = (wanted: number) =>
    rpc.until<number>("/source/1/input/entry", (entry) => entry === wanted);

  await button("Add files").tap();
  await button("Folder act").tap();
  await page.locator("input[type=file]").setInputFiles(onTablet);
  await button("c.wav").tap();
  assert.ok(readFileSync(join(folder, "act/c.wav")).equals(readFileSync(onTablet)));
  await page.getByRole("searchbox").fill("b.w");
  await button("b.wav act").tap();
  await button("Add 2 files").tap();
  await untilListed("a.wav", "act/c.wav", "act/b.wav");

  await button("Play b.wav").tap();
  await untilEntry(3);
  await drag(page, await pointIn(button("Move b.wav")), await pointIn(button("Move a.wav")));
  await untilListed("act/b.wav", "a.wav", "act/c.wav");
  await untilEntry(1);
  await button("Next").tap();
  await untilEntry(2);
  await button("Previous").tap();
  await untilEntry(1);

  await button("Remove c.wav").tap();
  await page.getByText("Removed c.wav").waitFor();
  await untilListed("act/b.wav", "a.wav");
  await button("Undo").tap();
  await untilListed("act/b.wav", "a.wav", "act/c.wav");
});
