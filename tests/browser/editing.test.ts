import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import type { Page } from "playwright-core";
import { sine, writeWav } from "../support/audio.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

function tap(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole("button", { name, exact: true }).first().tap();
}

function equalTo(expected: unknown): (value: unknown) => boolean {
  return (value) => isDeepStrictEqual(value, expected);
}

test("a source is added with its input and template, removed, and brought back whole", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await tap(page, "Add source");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill("Keys");
  await dialog.getByLabel("Channels").fill("5, 6");
  await dialog.getByLabel("Template").selectOption("stereo");
  await tap(page, "Add");
  await page.getByRole("button", { name: "Mute Keys" }).waitFor();
  assert.deepEqual(await rpc.get("/source/3/input/channels"), [5, 6]);
  assert.equal(await rpc.get("/source/3/node/width/type"), "midside");

  await rpc.set("/source/3", { gain: -7, node: { left: { gain: -2 } } });
  await rpc.set("/source/1/node/out/in", ["/source/3/input.2"]);
  await page.getByRole("button", { name: "Type Gain: −7.0 dB" }).waitFor();
  const before = await rpc.get("/source");
  await tap(page, "Remove source");
  await rpc.until<object>("/source", (sources) => !("3" in sources));
  await page.getByText("Removed Keys").waitFor();
  await tap(page, "Undo");
  await rpc.until("/source", equalTo(before));
});

test("Undo does not overwrite a source that has taken the number since", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await tap(page, "Remove source");
  await page.getByText("Removed Voice").waitFor();
  await rpc.set("/source/1", { name: "Newcomer" });
  await page.getByRole("button", { name: "Mute Newcomer" }).waitFor();
  await tap(page, "Undo");
  await rpc.until(
    "/source/*/name",
    equalTo({ "/source/1/name": "Newcomer", "/source/2/name": "Cello", "/source/3/name": "Voice" }),
  );
});

test("a change of layout or template is undone, tuning included", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/", { speaker: { 2: { gain: -4, delay: 3 } }, rig: { radius: 5 } });
  await rpc.set("/source/1/node/out/offset", [20, 10]);
  const before = await rpc.get("/");
  const page = await tablets.open(t, server);
  await page.getByLabel("Template").selectOption("stereo");
  await rpc.until<object>("/source/1/node", (nodes) => "width" in nodes);
  await tap(page, "Speakers");
  await tap(page, "ring8");
  await page.getByText("Changed the layout to ring8").waitFor();
  assert.equal(Object.keys(await rpc.get<object>("/speaker")).length, 8);
  await tap(page, "Undo");
  await tap(page, "Undo");
  await rpc.until("/", equalTo(before));
});

test("a file is chosen, paused, sought and looped", async (t) => {
  const folder = temporaryFolder(t);
  writeWav(join(folder, "take.wav"), { rate: 8000, channels: [sine(440, 0.1, 8000 * 200, 8000)] });
  const { server, rpc } = await startVenue(t, { show: duet, folder });
  const page = await tablets.open(t, server);
  await page.getByRole("combobox", { name: "Type" }).selectOption("file");
  await tap(page, "take.wav");
  await rpc.until<string>("/source/1/input/type", (type) => type === "file");
  await rpc.until<number>("/source/1/input/position", (seconds) => seconds > 0);

  await tap(page, "Pause");
  await tap(page, /^Type Time: .* \/ 3:20$/);
  await page.getByLabel("Time value").fill("2:30");
  await page.keyboard.press("Enter");
  await rpc.until<number>("/source/1/input/position", (seconds) => Math.abs(seconds - 150) < 0.5);
  await tap(page, "Loop");
  await rpc.until<boolean>("/source/1/input/loop", Boolean);
  assert.equal(await rpc.get("/source/1/input/playing"), false);
});

test("Save writes the new name and colour to the show's file, and says so", async (t) => {
  const { server } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await page.getByRole("textbox", { name: "Name" }).fill("Alto");
  await tap(page, "Colour");
  await tap(page, "Teal");
  await page.getByText("Unsaved changes").waitFor();
  await tap(page, "Save");
  await page.getByText("Saved show.json").waitFor();
  await page.getByText("Unsaved changes").waitFor({ state: "detached" });
  const { name, color } = JSON.parse(readFileSync(server.showFile ?? "", "utf8")).source[1];
  assert.deepEqual([name, color], ["Alto", "#5fe0c0"]);
});
