import assert from "node:assert/strict";
import { test } from "node:test";
import { toneLevel } from "../support/audio.ts";
import { startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { connectOsc, message } from "./osc.ts";

// Two tones in one critical band, the second 16 dB under the first.
const loud = 2880;
const quiet = 3000;

/** The quiet tone's masking, from its definition: on its best output, under the other less 6 dB. */
function masking(channels: Float32Array[], rate: number): number {
  const under = channels.map(
    (samples) => toneLevel(samples, loud, rate) - 6 - toneLevel(samples, quiet, rate),
  );
  return Math.min(Math.max(Math.min(...under), 0), 20) / 20;
}

test("a run releases masking on the outputs, after JACK has restarted", async (t) => {
  const jack = await startJack(t);
  const show = {
    layout: "stereo",
    source: {
      1: { azimuth: 0, input: { type: "sine", frequency: loud } },
      2: { azimuth: 0 },
      // So that the two can part without tipping the balance.
      3: { azimuth: 0, input: { type: "sine", frequency: 4200 } },
    },
  };
  const server = await startServer(t, jack, { show });
  const rpc = await logIn(t, server);
  await rpc.set("/automix/listen");
  await rpc.until<number>("/automix/heard", (seconds) => seconds >= 1);
  await jack.stop();
  await rpc.until<boolean>("/status/jack", (connected) => !connected);
  await jack.start();
  await rpc.until<boolean>("/status/jack", (connected) => connected);
  const earlier = await rpc.get<number>("/automix/heard");
  assert.ok(earlier >= 1, "it forgot what it had heard");

  const play = [{ port: "rotunda:in_2", frequency: quiet, amplitude: 0 }];
  const probe = await startProbe(t, jack, { play, record: outputPorts(2) });
  await probe.untilLevels(loud, ([left = -200]) => left > -40);
  await probe.record(0.1); // past the fade in
  const [level = 0] = await probe.levels(loud); // 3 dB under its input's, from the centre
  await probe.setTone(0, quiet, 10 ** ((level + 3 - 16) / 20));
  const measure = async () => masking((await probe.record(0.2)).channels, jack.rate);
  const untilMasking = (condition: (now: number) => boolean) =>
    until(async () => condition(await measure()), `masking for which ${condition}`);
  const isMono = (now: number) => Math.abs(now - 0.5) < 0.02;
  await untilMasking(isMono);

  const heard = await rpc.get<number>("/automix/heard");
  const osc = await connectOsc(t, server.oscPort);
  await osc.send(message("/automix/run", `refine seconds=${Math.round(heard) + 2}`));
  await rpc.until<number>("/automix/runs", (runs) => runs === 1);
  assert.equal(await rpc.get("/automix/state"), "done", await rpc.get("/automix/outcome"));
  await untilMasking((now) => now < 0.75 * 0.5);
  await probe.record(0.2);
  t.diagnostic(`released ${(100 * (1 - (await measure()) / 0.5)).toFixed(0)} %`);
  const evidence = await rpc.call<{ now: { release: number } }>("automix.evidence");
  assert.ok(evidence.now.release > 0.25, JSON.stringify(evidence.now));

  await rpc.set("/show/undo");
  await untilMasking(isMono);
});
