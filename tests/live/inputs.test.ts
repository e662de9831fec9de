import assert from "node:assert/strict";
import { test } from "node:test";
import { type Jack, startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { heardOnlyOn } from "./listening.ts";

function untilFed(jack: Jack, input: number, feeds: string[]): Promise<boolean> {
  return until(
    async () => String((await jack.graph()).get(`rotunda:in_${input}`)) === String(feeds),
    `in_${input} to be fed by [${feeds}]`,
  );
}

test("inputs follow `connect`, also after JACK restarts, and keep a patchbay's cables", async (t) => {
  const jack = await startJack(t, { channels: 3 });
  const input = { 1: { connect: "system:capture_2" }, 3: { connect: "auto" } };
  const client = await logIn(t, await startServer(t, jack, { show: { input, source: { 1: {} } } }));
  await untilFed(jack, 1, ["system:capture_2"]);
  await untilFed(jack, 3, ["system:capture_3"]);
  assert.deepEqual(await client.call("ports"), {
    sources: ["system:capture_1", "system:capture_2", "system:capture_3"],
    sinks: ["system:playback_1", "system:playback_2", "system:playback_3"],
  });

  await jack.connect("system:capture_1", "rotunda:in_3");
  await client.set("/input/3/connect", "");
  await untilFed(jack, 3, ["system:capture_1"]);
  await client.set("/input/1/connect", "system:capture_3");
  await untilFed(jack, 1, ["system:capture_3"]);

  await jack.stop();
  await client.until("/status/jack", (connected) => !connected);
  assert.deepEqual(await client.call("ports"), { sources: [], sinks: [] });
  await jack.start({ channels: 3 });
  await untilFed(jack, 1, ["system:capture_3"]);
  await client.call("delete", { address: "/input/1" });
  await untilFed(jack, 1, []);
});

test("a missing feed is named, and is heard once its port appears", async (t) => {
  const jack = await startJack(t);
  const late = `probe-${process.pid}-1-play:1`;
  const show = { input: { 1: { connect: late } }, source: { 1: { aed: [30, 0, 3] } } };
  const client = await logIn(t, await startServer(t, jack, { show }));
  const problem = `Input 1 cannot be fed from "${late}".`;
  await client.until("/status/problem", (text) => text === problem);

  const play = [{ port: "system:playback_8", frequency: 440 }];
  await heardOnlyOn(await startProbe(t, jack, { play, record: outputPorts(2) }), 440, 1);
  await client.until("/status/problem", (text) => text === "");
});
