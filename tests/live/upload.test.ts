import assert from "node:assert/strict";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sine, writeWav } from "../support/audio.ts";
import { startJack } from "../support/jack.ts";
import { projectFolder } from "../support/programs.ts";
import { connectRpc, logIn, type RpcClient } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";

async function upload(rpc: RpcClient, name: string, bytes: Buffer, folder = ""): Promise<string> {
  const pieceBytes = 700001;
  await rpc.call("upload_begin", { name, folder, size: bytes.length });
  for (let start = 0; start < bytes.length; start += pieceBytes) {
    const data = bytes.subarray(start, start + pieceBytes).toString("base64");
    await rpc.call("upload_write", { data });
  }
  return rpc.call("upload_end");
}

test("uploads", async (t) => {
  const folder = temporaryFolder(t);
  const elsewhere = temporaryFolder(t);
  writeWav(join(elsewhere, "tone.wav"), { rate: 48000, channels: [sine(440, 0.1, 480000)] });
  const tone = readFileSync(join(elsewhere, "tone.wav"));
  const short = tone.subarray(0, 4044);
  const show = { source: { 1: { input: { type: "file" } } } };
  const args = ["--trust", "none"];
  const server = await startServer(t, await startJack(t), { show, folder, args });
  const rpc = await logIn(t, server);
  const hidden = (): string[] => readdirSync(folder).filter((name) => name.startsWith("."));

  await t.test("a file arrives whole, never replaces another, and plays in a list", async () => {
    assert.equal(await upload(rpc, "Tone.wav", tone), "Tone.wav");
    assert.equal(await upload(rpc, "Tone.wav", short), "Tone (2).wav");
    assert.ok(readFileSync(join(folder, "Tone.wav")).equals(tone));
    await rpc.set("/source/1/input/playlist", ["Tone (2).wav", "Tone.wav"]);
    await rpc.until<number>("/source/1/input/entry", (entry) => entry === 2);
    assert.equal(await rpc.get("/source/1/input/length"), 10);
  });

  await t.test("names are cleaned, and stay in the show's folder", async () => {
    mkdirSync(join(folder, "act 1"));
    symlinkSync(elsewhere, join(folder, "link"));
    assert.equal(await upload(rpc, "../.Été: 1?\n.wav", short, "act 1"), "act 1/Été_ 1__.wav");
    assert.equal(await upload(rpc, `${"é".repeat(300)}.wav`, short), `${"é".repeat(95)}.wav`);
    for (const outside of ["..", elsewhere, "link", "missing"]) {
      await assert.rejects(upload(rpc, "a.wav", short, outside), /has no folder/);
    }
    assert.deepEqual(readdirSync(elsewhere), ["tone.wav"]);
  });

  await t.test("layouts and SOFA sets are taken", async () => {
    const layout = Buffer.from(JSON.stringify({ speaker: { 1: { aed: [0, 0, 2] } } }));
    assert.equal(await upload(rpc, "hall.json", layout), "hall.json");
    assert.ok((await rpc.call<string[]>("files", { kind: "layout" })).includes("hall.json"));
    const sofa = readFileSync(join(projectFolder, "tests/engine/sofa/delays.sofa"));
    assert.equal(await upload(rpc, "head.sofa", sofa), "head.sofa");
  });

  await t.test("a layout is read without being applied, and the rig is exported", async () => {
    type Read = { format: string; radius: number; speaker: Record<string, { aed: number[] }> };
    const table = Buffer.from("channel;azimuth\n7;22,5\n");
    assert.equal(await upload(rpc, "hall.csv", table), "hall.csv");
    assert.ok((await rpc.call<string[]>("files", { kind: "layout" })).includes("hall.csv"));
    for (const from of [{ file: "hall.csv" }, { data: table.toString("base64") }]) {
      const read = await rpc.call<Read>("layout_read", { ...from, radius: 5 });
      assert.deepEqual([read.format, read.radius, read.speaker[7]?.aed], ["CSV", 5, [22.5, 0, 5]]);
    }
    const exported = (): Promise<{ text: string }> => rpc.call("layout_export", { format: "csv" });
    assert.match((await exported()).text, /\n2,M-030,main,-30,0,3,/);
    await rpc.set("/layout", "hall.csv");
    assert.match((await exported()).text, /settings\n7,,main,22.5,0,3,[^\n]*\n$/);

    await assert.rejects(rpc.call("layout_read", { file: "link/tone.wav" }), /outside the show/);
    await assert.rejects(rpc.call("layout_read", {}), /either "file"/);
    await assert.rejects(rpc.call("layout_export", { format: "pdf" }), /"csv", "iem" or "json"/);
    await assert.rejects(upload(rpc, "a.xml", Buffer.from("<SPEAKER_SETUP/>")), /no speakers/);
    await assert.rejects((await connectRpc(t, server)).call("layout_read", {}), /log in/);
  });

  await t.test("a refusal gives its cause, and leaves nothing behind", async () => {
    const before = readdirSync(folder);
    const words = Buffer.from("These are the notes for the evening.");
    await assert.rejects(upload(rpc, "a.flac", words), /"a.flac": is not WAV, FLAC/);
    await assert.rejects(upload(rpc, "a.sofa", words), /"a.sofa": .*SOFA/);
    await assert.rejects(upload(rpc, "a.json", Buffer.from("{}")), /"a.json": it has no "speaker"/);
    await assert.rejects(upload(rpc, "a.txt", words), /not named as an audio file/);
    await assert.rejects(rpc.call("upload_begin", { name: "a.wav", size: 8e15 }), /too full/);
    const faults: [string, object, RegExp][] = [
      ["upload_write", { data: "AAAAAAAA" }, /longer than the 4 bytes/],
      ["upload_write", { data: "?" }, /not base64/],
      ["upload_end", {}, /only 0 of the 4 bytes/],
    ];
    for (const [method, params, cause] of faults) {
      await rpc.call("upload_begin", { name: "a.wav", size: 4 });
      await assert.rejects(rpc.call(method, params), cause);
      assert.deepEqual(readdirSync(folder), before);
    }
    await assert.rejects(upload(await connectRpc(t, server), "a.wav", short), /log in/);
  });

  await t.test("what is cancelled, dropped or left by a crash is removed", async () => {
    const leftover = join(folder, ".rotunda-upload-0");
    writeFileSync(leftover, "half");
    const other = await logIn(t, server);
    for (const client of [rpc, other])
      await client.call("upload_begin", { name: "a.wav", size: 9 });
    assert.ok(!existsSync(leftover));
    assert.equal(hidden().length, 2);
    await rpc.set("/source/1/gain", -3);
    await rpc.call("upload_cancel");
    other.socket.terminate();
    await until(
      () => hidden().length === 0,
      () => `${hidden()} to go`,
    );
  });
});
