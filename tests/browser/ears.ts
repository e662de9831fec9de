import type { Page } from "playwright-core";
import { peak } from "../support/audio.ts";
import { until } from "../support/until.ts";

/** The last two thirds of a second that the page sent to its sound device. */
export interface Heard {
  time: number;
  rate: number;
  left: Float32Array;
  right: Float32Array;
}

// Analysers are fed on the browser's audio thread, so a busy page cannot disturb what they hold.
const tap = `{
  const connect = AudioNode.prototype.connect;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const splitter = connect.call(this, new ChannelSplitterNode(this.context));
      window.ears = [0, 1].map((side) =>
        connect.call(splitter, new AnalyserNode(this.context, { fftSize: 32768 }), side));
    }
    return connect.call(this, target, ...rest);
  };
}`;

/** Call it before the page loads. */
export async function fitEars(page: Page): Promise<void> {
  await page.addInitScript(tap);
}

export async function hear(page: Page): Promise<Heard> {
  const { time, rate, sides } = await page.evaluate(() => {
    const { ears } = window as unknown as { ears: [AnalyserNode, AnalyserNode] };
    const sides = ears.map((ear) => {
      const samples = new Float32Array(ear.fftSize);
      ear.getFloatTimeDomainData(samples);
      return samples;
    });
    return { time: ears[0].context.currentTime, rate: ears[0].context.sampleRate, sides };
  });
  const [left = new Float32Array(), right = new Float32Array()] = sides;
  return { time, rate, left, right };
}

/** Loud enough, of even level all through, and with no click. */
export function isSteadyTone({ left, rate }: Heard, frequency: number): boolean {
  const level = peak(left);
  const twice = 2 * Math.cos((2 * Math.PI * frequency) / rate);
  for (let at = 0; at + 128 <= left.length; at += 32) {
    if (peak(left.subarray(at, at + 128)) < 0.95 * level) return false;
  }
  const unforeseen = left
    .subarray(2)
    .map((next, at) => next - twice * (left[at + 1] ?? 0) + (left[at] ?? 0));
  return level > 0.01 && peak(unforeseen) < 0.01 * level;
}

/**
 * Waits until every sample of this many seconds has been heard to be one steady tone. A machine
 * that stalls only starts the count again, while a fault at the joins never lets it finish.
 */
export async function untilUnbroken(page: Page, frequency: number, seconds: number): Promise<void> {
  let [since, last, best] = [Infinity, -Infinity, 0];
  await until(
    async () => {
      const heard = await hear(page);
      const overlaps = heard.time - last < (0.9 * heard.left.length) / heard.rate;
      last = heard.time;
      if (!isSteadyTone(heard, frequency)) since = Infinity;
      else since = overlaps ? Math.min(since, heard.time) : heard.time;
      best = Math.max(best, heard.time - since);
      return best >= seconds;
    },
    () => `${seconds} s of unbroken tone; the most was ${best} s`,
    120_000,
  );
}
