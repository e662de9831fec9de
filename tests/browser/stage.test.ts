import assert from "node:assert/strict";
import { test } from "node:test";
import { peak } from "../support/audio.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { drag, findPuck, handOn, heights, plan, pointIn, untilPuckAt } from "./fingers.ts";
import { amber, duet, violet } from "./shows.ts";

type Triple = [number, number, number];

const tablets = useTablets();
const tones = [
  { port: "rotunda:in_1", frequency: 500 },
  { port: "rotunda:in_2", frequency: 1300 },
];

/** A -12 dBFS tone on one speaker, and at least 25 dB less on each of the others. */
function onlyOn(speaker: number): (levels: number[]) => boolean {
  return (levels) =>
    levels.every((level, index) => (index + 1 === speaker ? level > -13 : level < -38));
}

test("two fingers move two sources, in the audio and in a second browser", async (t) => {
  const { jack, server } = await startVenue(t, { show: duet });
  const probe = await startProbe(t, jack, { play: tones, record: outputPorts(4) });
  const page = await tablets.open(t, server);
  const second = await tablets.open(t, server);
  await probe.untilLevels(500, onlyOn(1));
  await probe.untilLevels(1300, onlyOn(2));

  const middle = await pointIn(plan(page));
  const voice = await findPuck(plan(page), amber);
  const cello = await findPuck(plan(page), violet);
  const backRight = { x: cello.x, y: 2 * middle.y - cello.y };
  const backLeft = { x: voice.x, y: 2 * middle.y - voice.y };
  const hand = await handOn(page);
  await hand.press(voice, cello);
  await hand.slide(backRight, backLeft);
  await probe.untilLevels(500, onlyOn(3));
  await probe.untilLevels(1300, onlyOn(4));
  await hand.lift();

  await untilPuckAt(plan(second), amber, backRight);
  await untilPuckAt(plan(second), violet, backLeft);
});

test("Mute all silences every output, even in the middle of a drag", async (t) => {
  const { jack, server } = await startVenue(t, { show: duet });
  const probe = await startProbe(t, jack, { play: tones, record: outputPorts(4) });
  const page = await tablets.open(t, server);
  await probe.untilLevels(500, onlyOn(1));

  const hand = await handOn(page);
  await hand.press(await findPuck(plan(page), violet));
  await hand.slide(await pointIn(plan(page)));
  await hand.tap(await pointIn(page.getByRole("button", { name: "Mute all" })));
  await until(async () => (await probe.record(0.1)).channels.every((each) => peak(each) === 0));
  await hand.lift();
  await page.getByText("All outputs are muted.").waitFor();

  await page.getByRole("button", { name: "Unmute" }).tap();
  await probe.untilLevels(500, onlyOn(1));
});

test("an orbiting source sounds from under a resting finger, and goes on when let go", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server, phone);
  await rpc.set("/source/1/motion", { shape: "orbit", period: 6 });
  await rpc.until<Triple>("/source/1/now", ([, y]) => y < -1);

  // On a phone any touch takes the selected source, so the test need not catch a moving one.
  const middle = await pointIn(plan(page));
  const hand = await handOn(page);
  await hand.press(middle);
  await hand.slide({ x: middle.x, y: middle.y + 20 });
  const bearingError = async (): Promise<number> => {
    const held = await findPuck(plan(page), amber);
    const [x, y] = await rpc.get<Triple>("/source/1/now");
    const turn = Math.atan2(y, x) - Math.atan2(middle.y - held.y, held.x - middle.x);
    return (Math.acos(Math.cos(turn)) * 180) / Math.PI;
  };
  await rpc.until<boolean>("/source/1/motion/paused", Boolean);
  await until(async () => (await bearingError()) < 5, "the sound under the finger");

  const [x, y] = await rpc.get<Triple>("/source/1/now");
  await hand.lift();
  await rpc.until<Triple>("/source/1/now", (now) => now[0] * x + now[1] * y < 0);
});

test("the view from behind changes the height alone", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const before = await rpc.get<Triple>("/source/2/xyz");
  const cello = await findPuck(heights(page), violet);
  await drag(page, cello, { x: cello.x - 60, y: cello.y - 45 });
  await untilPuckAt(heights(page), violet, { x: cello.x, y: cello.y - 45 });
  const after = await rpc.until<Triple>("/source/2/xyz", ([, , z]) => z > 1);
  assert.deepEqual(after.slice(0, 2), before.slice(0, 2));
});

test("a far source waits at the edge, where the mouse can fetch it", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/source/2/xyz", [80, 0, 0]);
  const page = await tablets.open(t, server);
  const cello = await findPuck(plan(page), violet);
  const middle = await pointIn(plan(page));
  await page.mouse.move(cello.x, cello.y);
  await page.mouse.down();
  await page.mouse.move(middle.x, middle.y, { steps: 4 });
  await page.mouse.up();
  await rpc.until<number>("/source/2/distance", (metres) => metres < 0.1);
});

test("a pinch zooms without moving anything, and Fit brings the rig back", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  const before = await rpc.get("/source");
  const { x, y } = await pointIn(plan(page));
  const voice = await findPuck(plan(page), amber);
  const hand = await handOn(page);
  await hand.press({ x: x - 120, y }, { x: x + 120, y });
  await hand.slide({ x: x - 60, y }, { x: x + 60, y });
  await hand.lift();
  await untilPuckAt(plan(page), amber, { x: (x + voice.x) / 2, y: (y + voice.y) / 2 });
  await page.getByRole("button", { name: "Fit everything in" }).tap();
  await untilPuckAt(plan(page), amber, voice);
  assert.deepEqual(await rpc.get("/source"), before);
});

test("keys select, move and mute a source", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  await rpc.set("/source/2/xyz", [0, 0, 0]);
  const page = await tablets.open(t, server);
  for (const key of ["2", "ArrowLeft", "ArrowLeft", "Shift+ArrowUp", "PageUp", "m"]) {
    await page.keyboard.press(key);
  }
  await rpc.until<boolean>("/source/2/mute", Boolean);
  assert.deepEqual(await rpc.get("/source/2/xyz"), [-0.2, 0.5, 0.1]);
});
