import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sine, writeWav } from "../support/audio.ts";
import { startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { logIn } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { connectOsc, message } from "./osc.ts";

test("cues", async (t) => {
  const folder = temporaryFolder(t);
  writeWav(join(folder, "a.wav"), { rate: 48000, channels: [sine(440, 0.1, 4800)] });
  writeFileSync(join(folder, "notes.wav"), "not audio");
  const show = {
    source: { 1: { azimuth: 30 }, 2: { input: { type: "file", file: "a.wav", playing: false } } },
    snapshot: { 2: { fade: 0.5, values: { source: { 1: { azimuth: -30 } } } } },
    cue: {
      1: { snapshot: 2 },
      2: { follow: true, fade: 0.1, snapshot: 1 },
      3: { wait: 0.1, changes: [{ address: "/source/2/input/playing", value: true }] },
      4: { snapshot: 2, fade: 3600 },
    },
  };
  const jack = await startJack(t);
  const server = await startServer(t, jack, { show, folder });
  const client = await logIn(t, server);
  const osc = await connectOsc(t, server.oscPort);

  await t.test("an OSC button fires once, and the fade is heard and seen", async (t) => {
    const play = [{ port: "rotunda:in_1", frequency: 440 }];
    const probe = await startProbe(t, jack, { play, record: outputPorts(2) });
    await osc.ask(message("/snapshot/1/store"));
    await client.call("subscribe", { address: "/source/1/azimuth" });
    await osc.ask(message("/cue/go", 1));
    await osc.ask(message("/cue/go", 0));
    await probe.untilLevels(440, ([left = 0, right = 0]) => left < -70 && right > -13);
    assert.deepEqual(await osc.ask(message("/cue/next")), [
      { address: "/cue/next", types: "i", values: [2] },
    ]);
    await until(() => client.changes.some((change) => change["/source/1/azimuth"] === -30));
  });

  await t.test("a follow fires the next cue, and its change", async () => {
    await client.set("/cue/go");
    await client.until("/source/2/input/playing", Boolean);
    assert.equal(await client.get("/source/1/azimuth"), 30);
    assert.equal(await client.get("/cue/current"), 3);
  });

  await t.test("an edit takes a value out of its fade", async () => {
    await client.set("/cue/go");
    await client.until<number>("/source/1/azimuth", (azimuth) => azimuth < 30 && azimuth > 25);
    await client.set("/source/1/azimuth", 10);
    const left = await client.get<number>("/cue/remaining");
    await client.until<number>("/cue/remaining", (seconds) => seconds < left - 0.15);
    assert.equal(await client.get("/source/1/azimuth"), 10);
    await client.set("/cue/stop");
    assert.equal(await client.get("/cue/phase"), "idle");
    await assert.rejects(client.set("/cue/go"), { message: /there is no next cue/ });
  });

  await t.test("a recall is undone as one step, and a held source is left alone", async () => {
    await client.set("/snapshot/2/recall");
    await client.until("/source/1/azimuth", (azimuth) => azimuth === -30);
    await client.set("/show/undo");
    assert.equal(await client.get("/source/1/azimuth"), 10);
    await client.call("hold", { source: 1 });
    await client.set("/snapshot/1/recall");
    assert.equal(await client.get("/source/1/azimuth"), 10);
    await client.call("release", { source: 1 });
  });

  await t.test("a mapped button fires once", async () => {
    await client.set("/mapping/1", { type: "osc", address: "/pad/1", target: "/cue/back" });
    for (const value of [1, 0]) await osc.ask(message("/pad/1", value));
    await client.until("/cue/phase", (phase) => phase === "idle");
    assert.equal(await client.get("/cue/current"), 3);
  });

  await t.test("a source that cannot be played does not stop the others", async () => {
    const values = { source: { 1: { gain: -7 }, 2: { input: { file: "notes.wav" } } } };
    await client.set("/snapshot/3", { values, recall: 1 });
    assert.equal(await client.get("/source/1/gain"), -7);
    assert.equal(await client.get("/source/2/input/file"), "a.wav");
    assert.match(await client.get<string>("/cue/problem"), /notes\.wav/);
  });

  await t.test("the position survives a restart, and a state with none opens", async (t) => {
    await client.set("/cue/2/standby");
    await client.set("/show/save");
    await server.stop();
    const { state, showFile = "" } = server;
    const restarted = await startServer(t, jack, { state, show: showFile });
    assert.deepEqual(await (await logIn(t, restarted)).get("/cue/{current,next}"), {
      "/cue/current": 3,
      "/cue/next": 2,
    });
    await restarted.stop();
    const file = join(state, "state.json");
    writeFileSync(
      file,
      JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), cue: undefined }),
    );
    const resumed = await logIn(t, await startServer(t, jack, { state }));
    assert.equal(await resumed.get("/cue/next"), 1);
    assert.equal(await resumed.get("/snapshot/2/fade"), 0.5);
  });
});
