import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { peak, sine, writeWav } from "../support/audio.ts";
import { type Jack, startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { Child, program } from "../support/programs.ts";
import { logIn } from "../support/rpc.ts";
import { defer, temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";

const tone = { source: { 1: { input: { type: "sine" }, aed: [30, 0, 3] } } };

async function untilConnected(jack: Jack, port: string, expected: string[]): Promise<void> {
  let found: string[] | undefined;
  await until(
    async () => {
      found = (await jack.graph()).get(port)?.sort();
      return found?.join() === expected.join();
    },
    () => `${port} to go to [${expected}], not [${found}]`,
  );
}

test("a port is connected each time that it appears, and the user's patching stands", async (t) => {
  const jack = await startJack(t);
  const name = `late-${process.pid}`;
  const port = `${name}-record:1`;
  const speaker = { 1: { connect: port } };
  await startServer(t, jack, { show: { layout: "ring4", speaker } });
  await untilConnected(jack, "rotunda:out_4", ["system:playback_4"]);
  await jack.tool("jack_disconnect", "rotunda:out_2", "system:playback_2");
  await jack.connect("rotunda:out_1", "system:playback_8");

  for (let appearance = 0; appearance < 2; ++appearance) {
    const late = new Child(program("rotunda-probe"), [name, "0", "1"], { env: jack.env });
    defer(t, () => late.stop());
    await untilConnected(jack, "rotunda:out_1", [port, "system:playback_8"]);
    late.process.stdin.end();
    await late.ended();
    await untilConnected(jack, "rotunda:out_1", ["system:playback_8"]);
  }
  assert.deepEqual((await jack.graph()).get("rotunda:out_2"), []);
});

test("a name that is taken is reported, and used once it is free", async (t) => {
  const jack = await startJack(t);
  const first = await startServer(t, jack, { show: tone });
  await untilConnected(jack, "rotunda:out_1", ["system:playback_1"]);
  const second = await startServer(t, jack, { show: { layout: "ring4" } });
  await second.child.printed(/Another JACK client is already named "rotunda"/);
  await first.stop();
  await untilConnected(jack, "rotunda:out_4", ["system:playback_4"]);
});

test("running out of ports is reported, and those that there are stay in use", async (t) => {
  const jack = await startJack(t, { portMax: 64 });
  const server = await startServer(t, jack, { show: { source: { 1: {}, 100: {} } } });
  const client = await logIn(t, server);
  await client.until<string>("/status/problem", (problem) => problem.includes("--port-max"));
  await untilConnected(jack, "rotunda:out_2", ["system:playback_2"]);
  await untilConnected(jack, "rotunda:in_1", []);
  assert.equal((await jack.graph()).has("rotunda:in_100"), false);

  await client.set("/delete", "/source/100");
  await client.until("/status/problem", (problem) => problem === "");
  assert.doesNotMatch(server.child.output, /Cannot|Jack:/, "libjack prints nothing");
});

test("a new period is followed, and latency is passed on", async (t) => {
  const jack = await startJack(t);
  const server = await startServer(t, jack, { show: { source: { ...tone.source, 2: {} } } });
  const client = await logIn(t, server);
  const probe = await startProbe(t, jack, { record: outputPorts(1) });
  await jack.connect("system:capture_1", "rotunda:in_2");
  await jack.tool("jack_bufsize", "2048");
  await client.until("/status/period", (period) => period === 2048);
  await probe.untilLevels(1000, ([level = -200]) => level > -22);

  const latency = async (port: string) =>
    (await jack.tool("jack_lsp", "--port-latency", port)).match(
      /capture latency = \[ (\d+) (\d+)/,
    )?.[2];
  assert.equal(await latency("system:capture_1"), "2048");
  await until(async () => (await latency("rotunda:out_1")) === "2048");

  // A spectral source's input lags by what it reports, and the others by nothing until matched.
  await client.set("/source/3", { template: "spectral" });
  const frames = Math.round(48 * Number(await client.get("/source/3/latency")));
  assert.ok(frames > 2048 && frames <= 2560, `${frames} frames`);
  const toPlayback = async (port: string) =>
    Number(
      (await jack.tool("jack_lsp", "--port-latency", port)).match(
        /playback latency = \[ (\d+)/,
      )?.[1],
    );
  const lag = async () => (await toPlayback("rotunda:in_3")) - (await toPlayback("rotunda:in_2"));
  await until(async () => (await latency("rotunda:out_1")) === String(2048 + frames));
  await until(async () => (await lag()) === frames);
  await client.set("/master/match_latency", true);
  await until(async () => (await lag()) === 0);
});

test("files that seek together stay together, to the sample", async (t) => {
  const folder = temporaryFolder(t);
  const samples = sine(441, 0.25, 3 * 44100, 44100);
  writeWav(join(folder, "up.wav"), { rate: 44100, channels: [samples] });
  writeWav(join(folder, "down.wav"), { rate: 44100, channels: [samples.map((sample) => -sample)] });
  const stem = (file: string, azimuth: number) => ({
    input: { type: "file", file, loop: true },
    azimuth,
  });
  const jack = await startJack(t);
  const show = { source: { 1: stem("up.wav", 30), 2: stem("down.wav", -30) } };
  const client = await logIn(t, await startServer(t, jack, { show, folder }));
  const probe = await startProbe(t, jack, { record: outputPorts(2) });
  await client.set("/source/1/input/seek", 1.2345);

  const cancels = async () => {
    const [left, right] = (await probe.record(0.1)).channels as [Float32Array, Float32Array];
    if (Math.min(peak(left), peak(right)) < 0.2) return undefined;
    return peak(left.map((sample, frame) => sample + (right[frame] ?? 1))) < 1e-4;
  };
  await until(async () => (await cancels()) === false, "the two to be apart");
  await client.set("/source/*/input/seek", 0.5);
  await until(cancels, "the two to cancel");
});
