import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sine, writeWav } from "../support/audio.ts";
import { reserveJack, startJack } from "../support/jack.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { program, succeed } from "../support/programs.ts";
import { logIn, type RpcClient } from "../support/rpc.ts";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { ringAzimuth, roughness } from "./listening.ts";

const sound = { rate: 8000, channels: [sine(440, 0.1, 800, 8000)] };

async function upload(client: RpcClient, name: string, bytes: Buffer, more = {}): Promise<string> {
  await client.call("upload_begin", { name, size: bytes.length, ...more });
  await client.call("upload_write", { data: bytes.toString("base64") });
  return client.call("upload_end");
}

test("another show is opened, and undone from OSC, with no click", async (t) => {
  const folder = temporaryFolder(t);
  const tone = (frequency: number) => ({ type: "sine", frequency });
  const first = { layout: "ring4", source: { 1: { input: tone(220), aed: [45, 0, 3] } } };
  const second = { 1: { input: tone(330), aed: [ringAzimuth(3), 0, 3], template: "point" } };
  writeShow(folder, { layout: "ring8", master: { gain: -3 }, source: second }, "second.json");
  const jack = await startJack(t);
  const server = await startServer(t, jack, { show: { ...first, layout: "ring8" }, folder });
  const client = await logIn(t, server);
  const probe = await startProbe(t, jack, { record: outputPorts(8) });
  await client.set("/layout", "ring4");
  await probe.untilLevels(220, ([level = -99, next = 0]) => level > -19 && next < -60);

  const { channels, rate } = await probe.record(0.3, async () => {
    await client.set("/show/open", "second");
  });
  await probe.untilLevels(330, (levels) => (levels[2] ?? -99) > -22);
  const back = await probe.record(0.3, async () => {
    await succeed("oscsend", ["127.0.0.1", String(server.oscPort), "/show/undo", "i", "1"]);
    await client.until("/status/show", (name) => name === "show.json");
  });
  await probe.untilLevels(220, ([level = -99]) => level > -19);
  // A cut would show at its own size, up to the tones' 0.126; the other tone shows as 0.0001.
  for (const samples of [...channels, ...back.channels]) {
    const rough = roughness(samples, 220, rate);
    assert.ok(rough < 0.001, `the sound breaks by ${rough}`);
  }
  assert.equal(await client.get("/status/unsaved"), true);

  const control = ["--server", `127.0.0.1:${server.httpPort}`];
  await succeed(program("rotunda-ctl"), [...control, "set", "/show/redo"]);
  assert.equal(await client.get("/status/undo"), "Opened second.json");
  assert.equal(await client.get("/status/unsaved"), false);
});

test("a GO is one step, and undoing it ends its fade", async (t) => {
  const changes = [{ address: "/source/1/gain", value: -40, fade: true }];
  const show = { source: { 1: {} }, cue: { 1: { fade: 60, changes } } };
  const client = await logIn(t, await startServer(t, await reserveJack(t), { show }));
  await client.set("/cue/go");
  const early = await client.until<number>("/source/1/gain", (gain) => gain < 0);
  await client.until<number>("/source/1/gain", (gain) => gain < early);
  await client.set("/show/undo");
  assert.equal(await client.get("/status/undo"), "");
  // An orbit shows that the clock has moved on.
  await client.set("/source/2", { motion: { shape: "orbit", period: 1 } });
  await client.until<number[]>("/source/2/now", ([, y = 1]) => y < 0);
  assert.equal(await client.get("/source/1/gain"), 0);
});

test("a show in a subfolder keeps the use of its ../ files, and gains no others", async (t) => {
  const folder = temporaryFolder(t);
  mkdirSync(join(folder, "tour"));
  for (const name of ["band.wav", "private.wav"]) writeWav(join(folder, name), sound);
  const input = { type: "file", file: "../band.wav" };
  const show = writeShow(folder, { source: { 1: { input } } }, "tour/Friday.json");
  const client = await logIn(t, await startServer(t, await reserveJack(t), { show }));
  await client.set("/source/1/input/file", "");
  await client.set("/source/2", { input: { type: "file", playlist: ["../band.wav"] } });
  await assert.rejects(client.set("/source/1/input/file", "../private.wav"), /outside/);
  await client.set("/show/revert");
  assert.equal(await client.get("/source/1/input/file"), "../band.wav");
});

test("an uploaded show is checked, replaces nothing, and outlasts a restart once open", async (t) => {
  const [folder, state] = [temporaryFolder(t), temporaryFolder(t)];
  const jack = await reserveJack(t);
  const server = await startServer(t, jack, { show: { source: { 1: {} } }, folder, state });
  const client = await logIn(t, server);
  const original = readFileSync(join(folder, "show.json"));
  const asShow = { kind: "show" };
  await assert.rejects(
    upload(client, "bad.json", Buffer.from('{\n"source": {]}'), asShow),
    /"bad\.json": line 2/,
  );
  assert.deepEqual(readdirSync(folder), ["show.json"]);

  const name = '<i>"Café" 🎷';
  const text = JSON.stringify({ source: { 4: { name, input: { file: "set/1/a.wav" } } } });
  const stored = await upload(client, "show.json", Buffer.from(`\ufeff${text}`, "utf16le"), asShow);
  assert.equal(stored, "show (2).json");
  assert.deepEqual(readFileSync(join(folder, "show.json")), original);
  assert.deepEqual(await client.call("check_show", { name: stored }), {
    sources: 1,
    speakers: 2,
    missing: ["set/1/a.wav"],
    missing_later: [],
  });
  await assert.rejects(client.set("/show/open", stored), /"set\/1\/a\.wav"/);

  const elsewhere = join(temporaryFolder(t), "a.wav");
  writeWav(elsewhere, sound);
  const bytes = readFileSync(elsewhere);
  await assert.rejects(upload(client, "a.wav", bytes, { folder: "set/../..", make_folder: true }));
  await upload(client, "a.wav", bytes, { folder: "set/1", make_folder: true });
  await client.set("/show/open", stored);
  assert.deepEqual(await client.call("download_show", { name: stored }), { name: stored, text });

  await server.stop();
  const again = await logIn(t, await startServer(t, jack, { state }));
  assert.equal(await again.get("/source/4/name"), name);
  assert.equal(await again.get("/status/show"), stored);
});
