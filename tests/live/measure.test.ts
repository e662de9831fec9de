import assert from "node:assert/strict";
import { test } from "node:test";
import { type Biquad, biquad, flatness } from "../support/biquads.ts";
import { startJack } from "../support/jack.ts";
import { program, succeed } from "../support/programs.ts";
import { isPatched, type RoomSpeaker, startRoom } from "../support/room.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";

interface Tuned {
  delay: number;
  gain: number;
  invert: boolean;
  eq: Record<string, number>;
}

const rollOff = biquad("highPass", 45);
const peak = (hertz: number, decibels: number, q: number) => biquad("peak", hertz, decibels, q);
// `drawn` is the distance that the show believes, in metres.
const mains = [
  { drawn: 3, delay: 9.3127, gain: -6, filters: [peak(400, 6, 1.5), peak(3000, -4, 1.2)] },
  { drawn: 5, delay: 13.0521, gain: -11.5, filters: [peak(1200, 7, 2)], reversed: true },
  { drawn: 2, delay: 6.7604, gain: -3.2, filters: [peak(180, 5, 1), peak(6000, 5, 2)] },
];
const speakers: RoomSpeaker[] = [
  ...mains.map((main) => ({ ...main, filters: [rollOff, ...main.filters] })),
  { delay: 10, gain: -Infinity },
  { delay: 11.5, gain: -8, filters: [biquad("highPass", 25), biquad("lowPass", 160)] },
];

function filtersOf({ eq }: Tuned): Biquad[] {
  const at = (key: string): number => eq[key] ?? Number.NaN;
  return [
    biquad("lowShelf", at("low_frequency"), at("low_gain")),
    biquad("highShelf", at("high_frequency"), at("high_gain")),
    ...[1, 2, 3, 4].map((band) => peak(at(`frequency${band}`), at(`gain${band}`), at(`q${band}`))),
  ];
}

const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);

test("a simulated room is measured and tuned through JACK", async (t) => {
  const jack = await startJack(t);
  const room = await startRoom(t, jack, speakers);
  const places = [
    { aed: [30, 0, 3], delay: 2, gain: -3, eq: { gain2: 5 } },
    { aed: [-30, 0, 5] },
    { aed: [120, 0, 2], invert: true },
    { aed: [-120, 0, 4] },
    { aed: [0, 0, 4], kind: "sub" },
  ].map((place, index) => [index + 1, { ...place, connect: `${room}:speaker_${index + 1}` }]);
  const show = {
    speaker: Object.fromEntries(places),
    input: { 2: { connect: `${room}:microphone` } },
  };
  const server = await startServer(t, jack, { show });
  const rpc = await logIn(t, server);
  await until(async () => isPatched(await jack.graph(), room), "the room to be patched");
  const ctl = (...words: string[]) =>
    succeed(program("rotunda-ctl"), ["--server", `127.0.0.1:${server.httpPort}`, ...words]);
  const quick = "seconds=0.25 wait=0.15 level=-18";
  const ending = async (run: number) => {
    await rpc.until("/measure/runs", (runs) => runs === run);
    return rpc.get<string>("/measure/outcome");
  };
  const untuned = await rpc.get("/speaker");

  await rpc.set("/measure/run", `input=1 speakers=1,2 ${quick}`);
  assert.match(await ending(1), /^No microphone signal.* in_1/);
  await assert.rejects(rpc.set("/measure/apply"), /nothing to apply/);

  await ctl("set", "/measure/run", `input=2 ${quick}`);
  assert.equal(await ending(2), "Measured 4 of 5. Silent: 4. Reversed: 2.");
  assert.match(await ctl("get", "/measure/report"), /2: reversed, .*invert on/);
  assert.deepEqual(await rpc.get("/speaker"), untuned);

  // The loop through JACK adds a period to each delay, which no relative one shows.
  const delays = await rpc.get<number[]>("/measure/delays");
  const levels = await rpc.get<number[]>("/measure/levels");
  const lateBy = speakers.map(({ delay }, index) => (delays[index] ?? 0) - delay);
  const loudBy = speakers.map(({ gain }, index) => (levels[index] ?? 0) - gain);
  assert.ok(spread(lateBy.slice(0, 3)) < 0.05, `${lateBy}`);
  assert.ok(Math.max(...loudBy.slice(0, 3).map(Math.abs)) < 0.5, `${loudBy}`);
  assert.ok(Math.abs((lateBy[4] ?? 0) - (lateBy[0] ?? 0)) < 1, `${lateBy}`);
  t.diagnostic(`delays are out by ${spread(lateBy.slice(0, 3))} ms, levels by ${loudBy} dB`);

  await ctl("set", "/measure/apply");
  const tuned = await rpc.get<Record<number, Tuned>>("/speaker");
  const heard = mains.map((main, index) => {
    const speaker = tuned[index + 1] as Tuned;
    const before = flatness(main.filters);
    const after = flatness([...main.filters, ...filtersOf(speaker)]);
    t.diagnostic(`RMS error ${before.error.toFixed(2)} dB, then ${after.error.toFixed(2)}`);
    assert.ok(after.error < before.error / 2, JSON.stringify(speaker.eq));
    assert.equal(speaker.invert, main.reversed ?? false);
    return {
      arrival: main.delay + (1000 * (5 - main.drawn)) / 343 + speaker.delay,
      level: main.gain + 20 * Math.log10(main.drawn / 5) + speaker.gain + after.mean,
    };
  });
  assert.ok(spread(heard.map(({ arrival }) => arrival)) < 0.05, JSON.stringify(heard));
  assert.ok(spread(heard.map(({ level }) => level)) < 0.5, JSON.stringify(heard));

  await rpc.set("/measure/run", `input=2 speakers=2 keep ${quick}`);
  assert.equal(await ending(3), "Measured 4 of 5. Silent: 4. Reversed: 2.");
  assert.equal(await rpc.get("/measure/changes"), 0, `${await rpc.get("/measure/report")}`);

  await rpc.set("/show/undo");
  assert.deepEqual(await rpc.get("/speaker"), untuned);
});
