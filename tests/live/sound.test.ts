import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { peak, sine, writeWav } from "../support/audio.ts";
import { reserveJack, startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { succeed } from "../support/programs.ts";
import { logIn } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { http } from "./http.ts";
import { assertUnbroken, heardOnlyOn, ringAzimuth, roughness } from "./listening.ts";

const onSpeaker = (speaker: number) => ({ aed: [ringAzimuth(speaker), 0, 3] });
const show = { layout: "ring8", source: { 1: onSpeaker(1) } };
const toneIn = [{ port: "rotunda:in_1", frequency: 440 }];

test("a tone into in_1, moved by oscsend, comes out of the right out_N", async (t) => {
  const jack = await startJack(t);
  const server = await startServer(t, jack, { show });
  const probe = await startProbe(t, jack, { play: toneIn, record: outputPorts(8) });
  await heardOnlyOn(probe, 440, 1);
  for (const speaker of [3, 8, 5]) {
    const position = onSpeaker(speaker).aed.map(String);
    const target = ["127.0.0.1", String(server.oscPort), "/source/1/aed"];
    await succeed("oscsend", [...target, "fff", ...position]);
    await heardOnlyOn(probe, 440, speaker);
  }
});

test("ports and their connections follow the show, and none is taken away", async (t) => {
  const jack = await startJack(t);
  const client = await logIn(t, await startServer(t, jack, { show: { source: { 1: {} } } }));
  const ports = async () => [...(await jack.graph())].filter(([port]) => /^rotunda:/.test(port));
  assert.deepEqual(Object.fromEntries(await ports()), {
    "rotunda:in_1": [],
    "rotunda:midi_in": [],
    "rotunda:phones_L": [],
    "rotunda:phones_R": [],
    "rotunda:out_1": ["system:playback_1"],
    "rotunda:out_2": ["system:playback_2"],
  });

  await client.set("/source/2", {});
  await client.set("/speaker", {
    1: { connect: "" },
    2: { connect: "system:playback_7" },
    3: { aed: [180, 0, 3] },
  });
  await client.call("delete", { address: "/source/2" });
  await until(async () => (await jack.graph()).get("rotunda:out_3")?.length);
  await until(async () => (await jack.graph()).get("rotunda:out_2")?.includes("system:playback_7"));
  assert.deepEqual(Object.fromEntries(await ports()), {
    "rotunda:in_1": [],
    "rotunda:midi_in": [],
    "rotunda:phones_L": [],
    "rotunda:phones_R": [],
    "rotunda:in_2": [],
    "rotunda:out_1": [],
    "rotunda:out_2": ["system:playback_7"],
    "rotunda:out_3": ["system:playback_3"],
  });

  assert.equal(await client.get("/status/problem"), "");
  await client.set("/speaker/1/connect", "amp:left");
  await client.until<string>("/status/problem", (text) => /Speaker 1 .*"amp:left"/.test(text));
});

test("a file plays, and structural edits leave another source untouched", async (t) => {
  const folder = temporaryFolder(t);
  writeWav(join(folder, "a.wav"), { rate: 44100, channels: [sine(1000, 0.25, 44100, 44100)] });
  const jack = await startJack(t);
  const client = await logIn(t, await startServer(t, jack, { show, folder }));
  const probe = await startProbe(t, jack, { play: toneIn, record: outputPorts(8) });
  const input = { type: "file", file: "a.wav", loop: true };
  writeFileSync(join(folder, "head.SOFA"), "");
  const listed = [{}, { kind: "sofa" }, { kind: "audio" }].map((by) => client.call("files", by));
  assert.deepEqual(await Promise.all(listed), [["a.wav"], ["head.SOFA"], ["a.wav"]]);
  await assert.rejects(client.call("files", { kind: "video" }), /"audio", "sofa" or "layout"/);
  await client.set("/source/2", { ...onSpeaker(5), input });
  await heardOnlyOn(probe, 1000, 5);
  assert.equal(await client.get("/source/2/input/length"), 1);
  await client.set("/source/2/input/playing", false);
  await probe.untilLevels(1000, (levels) => levels.every((level) => level < -70));
  await client.set("/source/2/input/seek", 0.5);
  await client.until<number>("/source/2/input/position", (time) => Math.abs(time - 0.5) < 0.01);

  const take = await probe.record(0.3, async () => {
    for (let round = 0; round < 15; round++) {
      await client.set("/source/3", { ...onSpeaker(5), input, template: "stereo" });
      await client.set("/source/2", { input: { playing: true, seek: round / 20 } });
      await client.set("/source/2/node", { echo: { type: "delay" }, out: { in: ["echo.1"] } });
      await client.set(`/source/${10 + round}`, onSpeaker(4));
      await client.set("/source/2/template", "point");
      await client.call("delete", { address: "/source/3" });
    }
  });
  assertUnbroken(take, 440);
  await heardOnlyOn(probe, 1000, 5);
});

test("without JACK the page is up; sound comes, and comes back at another rate", async (t) => {
  const jack = await reserveJack(t);
  const generator = { ...onSpeaker(2), input: { type: "sine", frequency: 700 } };
  const server = await startServer(t, jack, { show: { ...show, source: { 1: generator } } });
  const client = await logIn(t, server);
  await server.child.printed(/No sound; still trying\. .*JACK/);
  assert.equal((await http(server, "/")).status, 200);
  await client.set("/source/1/xyz", [1, 2, 0]);
  await client.until<number[]>("/source/1/now", ([x = 0]) => Math.abs(x - 1) < 0.01);
  await client.set("/source/1", onSpeaker(3));

  for (const rate of [48000, 44100]) {
    await client.until("/status/jack", (connected) => connected === false);
    assert.match(await client.get("/status/problem"), /JACK/);
    await t.test(`at ${rate} Hz`, async (t) => {
      await jack.start({ rate, period: 256 });
      const probe = await startProbe(t, jack, { record: ["rotunda:out_3"] });
      await probe.untilLevels(700, ([level = 0]) => Math.abs(level + 18) < 0.1);
      const status = await client.get<Record<string, unknown>>("/status");
      assert.deepEqual(status, { ...status, jack: true, rate, period: 256, problem: "" });
      assert.deepEqual((await jack.graph()).get("system:playback_3"), ["rotunda:out_3"]);
    });
    await jack.stop();
  }
});

test("a JACK server that hangs does not keep the page from coming up", async (t) => {
  const jack = await startJack(t);
  const client = await jack.whileFrozen(async () => {
    const early = await logIn(t, await startServer(t, jack, { show }));
    await early.until<string>("/status/problem", (text) => /does not answer/.test(text));
    return early;
  });
  await client.until("/status/jack", Boolean);
  assert.equal(await client.get("/status/problem"), "");
});

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  test(`${signal} fades out and exits 0`, async (t) => {
    const jack = await startJack(t);
    const server = await startServer(t, jack, { show });
    const probe = await startProbe(t, jack, { play: toneIn, record: ["rotunda:out_1"] });
    await heardOnlyOn(probe, 440, 1);
    const { channels, rate } = await probe.record(0.1, async () => {
      assert.equal((await server.child.stop(signal)).status, 0);
    });
    const [samples = new Float32Array()] = channels;
    assert.ok(peak(samples) > 0.24);
    assert.equal(peak(samples.subarray(-480)), 0);
    assert.ok(roughness(samples, 440, rate) < 1e-4, String(roughness(samples, 440, rate)));
  });
}
