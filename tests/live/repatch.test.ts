import assert from "node:assert/strict";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { startProbe } from "../support/probe.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { splatter } from "../support/splatter.ts";
import { until } from "../support/until.ts";

test("a sounding speaker moves to another port without a click", async (t) => {
  const jack = await startJack(t);
  const source = { 1: { aed: [0, 0, 3], input: { type: "sine", frequency: 997 } } };
  const client = await logIn(t, await startServer(t, jack, { show: { layout: "mono", source } }));
  // The card's first input is silent, so each channel holds only what is patched to it.
  const probe = await startProbe(t, jack, { record: ["system:capture_1", "system:capture_1"] });
  const patchTo = (channel: number) =>
    client.set("/speaker/1/connect", `${probe.name}-record:${channel}`);
  await patchTo(1);
  await probe.untilLevels(997, ([first = -Infinity]) => first > -40);

  // Back and forth all through the part that is measured, however slow the machine is.
  const enoughFrames = 2 * jack.rate;
  const take = await probe.record(0.1, async () => {
    for (let channel = 2; (await probe.frames()) < enoughFrames; channel = 3 - channel) {
      await patchTo(channel);
      const port = `${probe.name}-record:${channel}`;
      await until(async () => (await jack.graph()).get("rotunda:out_1")?.join() === port);
      const moved = await probe.frames();
      await until(async () => (await probe.frames()) > moved + jack.rate / 4);
    }
  });
  for (const samples of take.channels) assert.ok(samples.some((sample) => sample > 0.01));
  const level = splatter(take, 997);
  t.diagnostic(`splatter ${level.toFixed(1)} dB`);
  assert.ok(level < -55, `${level} dB`);
});
