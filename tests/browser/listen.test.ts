import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import type { Page } from "playwright-core";
import { decibels, peak, splitChannels, toneLevel } from "../support/audio.ts";
import { succeed } from "../support/programs.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { insecureHost, startVenue, tablet, untilLive, useTablets } from "./chromium.ts";
import { fitEars, hear, untilUnbroken } from "./ears.ts";
import { drag, findPuck, plan, pointIn } from "./fingers.ts";
import { amber } from "./shows.ts";

const tablets = useTablets();
const frequency = 1000;
const tone = { color: amber, aed: [-70, 0, 3], input: { type: "sine", frequency } };
const show = { layout: "ring8", source: { 1: tone } };

/** As a tablet sees it: over plain HTTP, and not from localhost. */
async function openRemotely(t: TestContext, viewport = tablet) {
  const venue = await startVenue(t, { show });
  const page = await tablets.blank(t, viewport);
  await fitEars(page);
  await page.goto(venue.server.link.replace("127.0.0.1", insecureHost));
  await untilLive(page);
  assert.deepEqual(await page.evaluate(() => [isSecureContext, "AudioWorklet" in window]), [
    false,
    false,
  ]);
  return { ...venue, page };
}

function tap(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole("button", { name, exact: true }).tap();
}

async function leftOverRight(page: Page): Promise<number> {
  const { left, right } = await hear(page);
  return decibels(peak(left) / peak(right));
}

test("Listen switches the headphones on, plays without gaps, and follows a drag", async (t) => {
  const { page, rpc } = await openRemotely(t);
  await tap(page, "Listen");
  await rpc.until("/headphones/mode", (mode) => mode === "hrtf");
  await untilUnbroken(page, frequency, 4);
  assert.ok((await leftOverRight(page)) < -3);

  const puck = await findPuck(plan(page), amber);
  await drag(page, puck, { x: 2 * (await pointIn(plan(page))).x - puck.x, y: puck.y });
  await until(async () => (await leftOverRight(page)) > 3);

  await tap(page, "Listen");
  await until(() => page.evaluate("ears[0].context.state === 'closed'"));
});

test("Listen carries on without JACK, and after the server comes back at another rate", async (t) => {
  const { page, jack, server } = await openRemotely(t);
  await tap(page, "Listen");
  await untilUnbroken(page, frequency, 0.5);
  await jack.stop();
  await page.getByText("No JACK").first().waitFor();
  await untilUnbroken(page, frequency, 2);

  await server.stop();
  await until(async () => peak((await hear(page)).left) === 0);
  await jack.start({ rate: 96000, period: 1024 });
  await startServer(t, jack, { state: server.state, httpPort: server.httpPort });
  await untilUnbroken(page, frequency, 2);
});

test("a video of the 3D view has its picture and the headphones' sound", async (t) => {
  const { page } = await openRemotely(t, { width: 900, height: 560 });
  await tap(page, "3D");
  await tap(page, "Record a video");
  await untilUnbroken(page, frequency, 2);
  const downloading = page.waitForEvent("download");
  await tap(page, /^Save video/);
  const download = await downloading;
  assert.match(download.suggestedFilename(), /^rotunda-[\d-]+\.(webm|mp4)$/);
  await page.getByRole("button", { name: "Listen", pressed: false }).waitFor();

  const folder = temporaryFolder(t);
  const video = join(folder, download.suggestedFilename());
  await download.saveAs(video);
  const ffmpeg = (options: string): Promise<string> =>
    succeed("ffmpeg", ["-v", "error", "-i", video, ...options.split(" ")], { cwd: folder });
  await ffmpeg(
    "-f f32le -ac 2 -ar 48000 sound.raw -vsync 0 -s 320x240 -pix_fmt rgb24 -f rawvideo pictures.raw",
  );
  const [left = [], right = []] = splitChannels(readFileSync(join(folder, "sound.raw")), 2).map(
    (samples) =>
      Array.from({ length: samples.length / 4800 }, (_, part) =>
        toneLevel(samples.subarray(4800 * part, 4800 * (part + 1)), frequency, 48000),
      ),
  );
  const toTheRight = right.filter((level, part) => level > -35 && level > (left[part] ?? 0) + 3);
  assert.ok(toTheRight.length >= 10, `${right} against ${left}`);

  const pictures = readFileSync(join(folder, "pictures.raw"));
  const pictureBytes = 320 * 240 * 3;
  assert.ok(pictures.length >= 2 * pictureBytes);
  const last = pictures.subarray(-pictureBytes);
  const amberPixels = last.filter(
    (red, at) => at % 3 === 0 && red > 200 && (last[at + 2] ?? 255) < 130,
  );
  assert.ok(amberPixels.length > 20, `${amberPixels.length} pixels of the source`);
});
