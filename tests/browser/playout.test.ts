import assert from "node:assert/strict";
import { test } from "node:test";
import { Playout } from "../../web/src/listen/playout.ts";
import { noise } from "../cli/shows.ts";
import { decibels, peak } from "../support/audio.ts";

interface Link {
  serverRate?: number;
  deviceRate?: number;
  /** How much faster the server's clock runs than the device's. */
  drift?: number;
  frequency?: number;
  seconds: number;
  /** Seconds that the frame sent at this time takes to come, or undefined if it never does. */
  delay(time: number, index: number): number | undefined;
}

/** Sends a tone of 0.5 through a simulated network, and mixes the pieces as a browser would. */
function hear({
  serverRate = 48000,
  deviceRate = 48000,
  drift = 0,
  frequency = 440,
  ...link
}: Link) {
  const playout = new Playout(deviceRate, 0.02);
  const heard = new Float32Array((link.seconds + 4) * deviceRate);
  const frames = serverRate / 50;
  let [now, first, end, latency] = [0, Infinity, 0, 0];
  for (let index = 0; index < 50 * link.seconds; index += 1) {
    const sent = index / 50 / (1 + drift);
    const delay = link.delay(sent, index);
    if (delay === undefined) continue;
    now = Math.max(now, sent + delay);
    const tone = new Float32Array(frames).map(
      (_, at) => 0.5 * Math.sin((2 * Math.PI * frequency * (index * frames + at)) / serverRate),
    );
    const position = (2 ** 32 - serverRate + index * frames) % 2 ** 32;
    const piece = playout.receive({ rate: serverRate, position, channels: [tone, tone] }, now);
    if (!piece) continue;
    assert.ok(Number.isInteger(piece.start) && piece.start >= (now + 0.02) * deviceRate);
    for (const [at, sample] of piece.channels[0].entries()) {
      heard[piece.start + at] = (heard[piece.start + at] ?? 0) + sample;
    }
    [first, end] = [Math.min(first, piece.start), piece.start + piece.channels[0].length];
    latency = piece.start / deviceRate - sent;
  }
  const sound = heard.subarray(first + deviceRate / 100, end - deviceRate / 100);
  const twice = 2 * Math.cos((2 * Math.PI * frequency * (1 + drift)) / deviceRate);
  // What is left once a steady tone has been predicted from the two samples before.
  const clicks = peak(
    sound.subarray(2).map((next, at) => next - twice * (sound[at + 1] ?? 0) + (sound[at] ?? 0)),
  );
  const dips: number[] = []; // seconds
  for (let at = 0; at + 256 < sound.length; at += 64) {
    if (peak(sound.subarray(at, at + 128)) < 0.47) dips.push((first + at) / deviceRate);
  }
  return { sound, clicks, dips, latency };
}

const jitter = noise(10_000);
const uneven = (_: number, index: number): number => 0.04 + 0.16 * (jitter[index] ?? 0);

test("80 ms of jitter, other rates and drifting clocks leave a tone unbroken", () => {
  for (const link of [
    { seconds: 90, serverRate: 16000, deviceRate: 22050, drift: 0.002 },
    { seconds: 90, serverRate: 16000, deviceRate: 16000, drift: -0.002 },
    { seconds: 5, serverRate: 96000, deviceRate: 44100 },
    { seconds: 5, serverRate: 44100, deviceRate: 48000 },
  ]) {
    const { clicks, dips, latency } = hear({ ...link, delay: uneven });
    assert.deepEqual(dips, []);
    // A pitch that is up to 0.5 % from the prediction's leaves this much even in a perfect tone.
    const detuning = 0.005 * ((2 * Math.PI * 440) / link.deviceRate) ** 2;
    assert.ok(
      clicks < detuning + 2e-4 && latency < 0.25,
      JSON.stringify({ link, clicks, latency }),
    );
  }
});

test("resampling keeps 16 kHz, and does not fold back what the device cannot play", () => {
  const level = (serverRate: number, frequency: number): number =>
    decibels(
      peak(hear({ serverRate, deviceRate: 44100, frequency, seconds: 1, delay: () => 0 }).sound) /
        0.5,
    );
  assert.ok(Math.abs(level(48000, 16000)) < 0.1);
  assert.ok(level(96000, 30000) < -70);
});

test("a stall or a loss fades, and the latency comes back down", () => {
  for (const delay of [
    (time: number) => (time > 2 && time < 3 ? 3 - time : 0),
    (time: number) => (time > 2 && time < 2.5 ? undefined : 0),
  ]) {
    const { clicks, dips, latency } = hear({ seconds: 12, delay });
    assert.ok(dips.length > 0 && dips.every((time) => time > 2 && time < 8), `${dips.at(-1)}`);
    assert.ok(clicks < 0.002 && latency < 0.25, JSON.stringify({ clicks, latency }));
  }
});

test("a network that keeps stalling gets a reserve that covers it", () => {
  const { dips } = hear({ seconds: 20, delay: (time) => Math.max(0, 0.3 - ((time + 0.5) % 1)) });
  assert.ok(dips.length > 0 && dips.every((time) => time < 6), `${dips.at(-1)}`);
});
