import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sine, writeWav } from "../support/audio.ts";
import { startJack } from "../support/jack.ts";
import { program, run, succeed } from "../support/programs.ts";
import { logIn } from "../support/rpc.ts";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

function backups(state: string): string[] {
  const folder = join(state, "backups");
  return readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
}

test("saving and resuming", async (t) => {
  const jack = await startJack(t, { sync: false });

  await t.test("a save is on disk when it is answered, wherever it goes", async (t) => {
    const folder = temporaryFolder(t);
    mkdirSync(join(folder, "tour"));
    writeWav(join(folder, "a.wav"), { rate: 48000, channels: [sine(440, 0.1, 4800)] });
    const show = { source: { 1: { input: { type: "file", file: "a.wav" } } } };
    const client = await logIn(t, await startServer(t, jack, { show, folder }));
    assert.equal(await client.get("/status/unsaved"), false);
    await client.set("/master/gain", -5);
    assert.equal(await client.get("/status/unsaved"), true);
    await client.set("/show/save");
    assert.equal(readJson(folder, "show.json").master.gain, -5);
    assert.equal(await client.get("/status/unsaved"), false);

    await client.set("/show/save", "tour/Köln");
    assert.equal(readJson(folder, "tour/Köln.json").source[1].input.file, "../a.wav");
    await succeed(program("rotunda"), ["check", join(folder, "tour/Köln.json")]);
    await assert.rejects(client.set("/show/save", "nowhere/b"), { message: /No such file/ });
    assert.equal(await client.get("/status/show"), "tour/Köln.json");
  });

  await t.test("unsaved changes survive kill -9, until the file itself changes", async (t) => {
    const [folder, state] = [temporaryFolder(t), temporaryFolder(t)];
    const file = writeShow(folder, { source: { 1: {} } });
    const first = await startServer(t, jack, { show: file, state });
    const editor = await logIn(t, first);
    await editor.set("/source/2", { name: "Late 🎷", xyz: [1, 2, 0.5], template: "stereo" });
    const edited = await editor.get("/");
    const kept = join(state, "state.json");
    await until(() => existsSync(kept) && readFileSync(kept, "utf8").includes("Late"));
    await first.kill();

    for (const options of [{ state }, { state, show: file }]) {
      const server = await startServer(t, jack, options);
      const client = await logIn(t, server);
      await server.child.printed(/Resumed unsaved changes to .*show\.json/);
      assert.deepEqual(await client.get("/"), edited);
      assert.equal(await client.get("/status/show"), "show.json");
      assert.equal(server.token, first.token);
      await client.until("/status/jack", Boolean);
      await server.kill();
    }

    writeShow(folder, { source: { 7: {} } });
    const client = await logIn(t, await startServer(t, jack, { show: file, state }));
    assert.deepEqual(Object.keys(await client.get<object>("/source")), ["7"]);
    assert.match(backups(state).join(), /Late 🎷/);
  });

  await t.test("an edit just before SIGTERM is kept; a first save goes to shows/", async (t) => {
    const first = await startServer(t, jack);
    await (await logIn(t, first)).set("/master/gain", -9);
    await first.stop();
    const client = await logIn(t, await startServer(t, jack, { state: first.state }));
    await client.set("/show/save");
    assert.equal(readJson(first.state, "shows/show.json").master.gain, -9);
  });

  await t.test("a file that has gone costs only its own source's sound", async (t) => {
    const state = temporaryFolder(t);
    const gone = { name: "Tape", input: { type: "file", file: "gone.wav" } };
    const show = { layout: "ring8", source: { 1: gone, 2: { name: "Voice" } } };
    const kept = JSON.stringify({ rotunda_state: 1, folder: state, show });
    writeFileSync(join(state, "state.json"), kept);
    const client = await logIn(t, await startServer(t, jack, { state }));
    assert.deepEqual(await client.get("/source/*/name"), {
      "/source/1/name": "Tape",
      "/source/2/name": "Voice",
    });
    assert.match(await client.get("/status/problem"), /no file "gone.wav".*backups/);
    assert.deepEqual(backups(state), [kept]);
  });

  await t.test("a damaged state is set aside and reported", async (t) => {
    const state = temporaryFolder(t);
    writeFileSync(join(state, "state.json"), '{"rotunda_state": 1, "fol');
    const client = await logIn(t, await startServer(t, jack, { state }));
    assert.match(await client.get("/status/problem"), /could not be opened.*backups/);
    assert.deepEqual(backups(state), ['{"rotunda_state": 1, "fol']);
  });

  await t.test("a server that cannot start says why, and leaves the state alone", async (t) => {
    const folder = temporaryFolder(t);
    const running = await startServer(t, jack);
    const state = join(folder, "rotunda/second");
    mkdirSync(state, { recursive: true });
    writeFileSync(join(state, "state.json"), "earlier");
    const cases: [string[], RegExp][] = [
      [["--http-port", "0", "--state", running.state], /another server is using/],
      [["--http-port", String(running.httpPort)], /HTTP on .*already in use/],
      [["--http-port", "0", writeShow(folder, { mastr: {} })], /show\.json: \/mastr.*"master"/],
    ];
    for (const [args, cause] of cases) {
      const { status, stderr } = await run(
        program("rotunda"),
        ["serve", "--bind", "127.0.0.1", "--osc-port", "0", "--name", "second", ...args],
        { env: { ...jack.env, XDG_STATE_HOME: folder } },
      );
      assert.equal(status, 1);
      assert.match(stderr, cause);
    }
    assert.equal(readFileSync(join(state, "state.json"), "utf8"), "earlier");
  });
});
