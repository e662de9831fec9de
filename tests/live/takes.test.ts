import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readWav, sine, toneLevel, writeWav } from "../support/audio.ts";
import { startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { program, run, succeed } from "../support/programs.ts";
import { logIn, type RpcClient } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { connectOsc, message } from "./osc.ts";

const rate = 48000;

function untilRecorded(rpc: RpcClient, seconds: number): Promise<number> {
  return rpc.until<number>("/take/seconds", (now) => now >= seconds);
}

/** The power of the difference relative to the live sound, from a frame of the render on. */
function mismatch(
  rendered: Float32Array[],
  live: Float32Array[],
  offset: number,
  from: number,
  to: number,
): number {
  let error = 0;
  let power = 0;
  for (const [channel, samples] of rendered.entries()) {
    for (let frame = from; frame < to; frame++) {
      const heard = live[channel]?.[offset + frame] ?? Number.NaN;
      error += ((samples[frame] ?? Number.NaN) - heard) ** 2;
      power += heard ** 2;
    }
  }
  return error / power;
}

/** Frames that the header of an RF64 file tells of. */
function framesInHeader(file: string): number {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  return bytes.toString("latin1", 0, 4) === "RF64" ? Number(bytes.readBigUInt64LE(36)) : 0;
}

test("a take renders as it was heard, and replays", async (t) => {
  const folder = temporaryFolder(t);
  writeWav(join(folder, "loop.wav"), { rate, channels: [sine(311, 0.1, 33333)] });
  const show = {
    layout: "ring4",
    source: {
      1: { name: "Voice", motion: { shape: "orbit", period: 3 } },
      2: {
        input: { type: "file", file: "loop.wav", loop: true },
        motion: { shape: "lorenz", period: 1 },
      },
      3: { input: { type: "pink" }, template: "spectral", node: { out: { spin: 0.4 } } },
      4: { input: { type: "sine", frequency: 777 }, azimuth: -60, glide: 5 },
    },
    modulator: { 1: { target: "/source/4/gain", depth: 6, rate: 1.3 } },
  };
  const jack = await startJack(t);
  const server = await startServer(t, jack, { show, folder });
  const rpc = await logIn(t, server);
  const osc = await connectOsc(t, server.oscPort);
  const play = [{ port: "rotunda:in_1", frequency: 503 }];
  const probe = await startProbe(t, jack, { play, record: outputPorts(4) });
  await rpc.set("/snapshot/1/store");
  await rpc.set("/snapshot/1/fade", 0.25);
  await rpc.set("/source/4/azimuth", 120);
  await probe.record(0.6); // past the opening fade, with everything under way

  const name = "Act 1's <b>\u{1F3AD}";
  const live = await probe.record(0.1, async () => {
    await rpc.set("/take/record", name);
    assert.equal(await rpc.get("/status/recording"), true);
    await assert.rejects(rpc.set("/take/record"), /already recording/);
    await untilRecorded(rpc, 0.6);
    await osc.send(message("/snapshot/1/recall"));
    await rpc.until<number>("/source/4/azimuth", (azimuth) => azimuth === -60);
    await rpc.set("/show/undo");
    await rpc.until<number>("/source/4/azimuth", (azimuth) => azimuth === 120);
    for (let step = 1; step <= 40; step++) {
      await osc.send(message("/source/Voice/aed", 4 * step, 0, 2 + step / 20));
      await osc.send(message("/source/3/node/out/amount", 1 - step / 80));
      await rpc.until<number>("/source/1/azimuth", (azimuth) => azimuth === 4 * step);
    }
    await probe.setTone(0, 640, 0.2);
    await osc.send(message("/source/2/motion/restart"));
    await osc.send(message("/source/4/input/frequency", 900));
    await rpc.until<number>("/source/4/input/frequency", (frequency) => frequency === 900);
    await untilRecorded(rpc, (await rpc.get<number>("/take/seconds")) + 0.4);
    await rpc.set("/take/stop");
  });

  const [take] = await rpc.call<{ name: string; render: string; seconds: number }[]>("takes");
  assert.equal(take?.name, name);
  assert.deepEqual(await rpc.call("files", { kind: "layout" }), ["show.json"]);
  const env = { PATH: `${program("")}:${process.env.PATH}` };
  await succeed("sh", ["-c", take.render], { cwd: folder, env });
  const rendered = readWav(join(folder, `${name}.wav`)).channels;
  const length = rendered[0]?.length ?? 0;
  assert.equal(length, Math.round(take.seconds * rate));

  // Only where the probe's recording began is unknown; the pink noise tells that.
  const tails = rate / 2;
  let offset = 0;
  while (!(mismatch(rendered, live.channels, offset, tails, tails + 64) < 1e-3)) {
    assert.ok(
      ++offset < (live.channels[0]?.length ?? 0),
      "the render is nowhere in what was heard",
    );
  }
  const decibels = 10 * Math.log10(mismatch(rendered, live.channels, offset, tails, length));
  t.diagnostic(`the render differs from the live output by ${decibels.toFixed(1)} dB`);
  assert.ok(decibels < -60, `${decibels} dB`);

  const takeFolder = join(folder, "takes", name);
  const render = (...args: string[]) => run(program("rotunda"), ["render", takeFolder, ...args]);
  const ears = join(folder, "ears.wav");
  await render("-o", ears, "--bus", "headphones", "--seconds", "0.2");
  assert.equal(readWav(ears).channels.length, 2);
  assert.match((await render("-o", join(takeFolder, "inputs.wav"))).stderr, /is read by this/);
  assert.match((await render("-o", ears, "--rate", "44100")).stderr, /own rate, 48000 Hz/);

  await assert.rejects(rpc.set("/take/play", "Act 2"), /no take called "Act 2"/);
  await rpc.call("delete", { address: "/source/2" });
  await rpc.set("/master/gain", -3);
  await probe.setTone(0, 503, 0);
  await rpc.set("/source/4/input/frequency", 100);
  const changes = rpc.changes;
  await rpc.call("subscribe", { address: "/source/4/input/frequency" });
  const replayed = await probe.record(0, async () => {
    await rpc.set("/take/audition");
    await rpc.until<string>("/take/playing", (playing) => playing === "");
  });
  const frequencies = () => changes.map((change) => change["/source/4/input/frequency"]);
  await until(() => frequencies().includes(900));
  assert.deepEqual(frequencies(), [777, 900]);
  assert.deepEqual(await rpc.get("/source/1/aed"), [160, 0, 4]);
  assert.equal(await rpc.get("/source/2/input/file"), "loop.wav");
  assert.equal(await rpc.get("/master/gain"), -3);
  assert.equal(await rpc.get("/take/problem"), "");
  const voice = replayed.channels.flatMap((samples) =>
    Array.from({ length: Math.floor(samples.length / 4800) }, (_, part) =>
      toneLevel(samples.subarray(4800 * part, 4800 * (part + 1)), 503, rate),
    ),
  );
  assert.ok(Math.max(...voice) > -20, "the recorded input is heard");
});

test("a recording ends cleanly when JACK goes, and a take outlives a power cut", async (t) => {
  const folder = temporaryFolder(t);
  const jack = await startJack(t);
  const show = { source: { 1: { input: { type: "sine" } } } };
  const server = await startServer(t, jack, { show, folder });
  const rpc = await logIn(t, server);
  await rpc.until("/status/jack", Boolean);
  await assert.rejects(rpc.set("/record/start", "monitors"), /"monitors" cannot be recorded/);
  await assert.rejects(rpc.set("/take/record", "../out"), /cannot name a take's folder/);
  writeFileSync(join(folder, "takes"), "in the way");
  await assert.rejects(rpc.set("/take/record"), /cannot be created: Not a directory/);
  rmSync(join(folder, "takes"));
  await rpc.set("/take/stop");

  await rpc.set("/record/start", "outputs");
  await rpc.until<number>("/record/seconds", (seconds) => seconds > 0.1);
  await jack.stop();
  await rpc.until<string>("/status/problem", (text) =>
    /recording has stopped: the JACK/.test(text),
  );
  await assert.rejects(rpc.set("/record/start"), /without JACK/);
  await rpc.set("/record/stop");
  assert.doesNotMatch(await rpc.get<string>("/status/problem"), /recording/);
  const file = join(folder, "recordings", await rpc.get<string>("/record/name"), "outputs.wav");
  assert.ok(framesInHeader(file) > 0.1 * rate);
  assert.equal(readFileSync(file).length, 94 + 8 * framesInHeader(file));

  await jack.start({ rate: 44100, sync: false });
  await rpc.until("/status/rate", (now) => now === 44100);
  await rpc.set("/take/record", "cut");
  await rpc.set("/source/1/azimuth", -30);
  const take = join(folder, "takes", "cut");
  await until(() => framesInHeader(join(take, "inputs.wav")) > 22050);
  await until(() => readFileSync(join(take, "score.jsonl"), "utf8").includes("/source/1/aed"));
  await server.kill();
  await succeed(program("rotunda"), ["render", take, "-o", join(folder, "cut.wav")]);
  const rendered = readWav(join(folder, "cut.wav"));
  assert.equal(rendered.rate, 44100);
  assert.ok((rendered.channels[0]?.length ?? 0) > 22050);
});
