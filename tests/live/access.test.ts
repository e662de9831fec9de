import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { hostname } from "node:os";
import { join, relative } from "node:path";
import { test } from "node:test";
import { sine, writeWav } from "../support/audio.ts";
import { startJack } from "../support/jack.ts";
import { program, run } from "../support/programs.ts";
import { connectRpc, logIn } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { http } from "./http.ts";
import { bundle, connectOsc, message } from "./osc.ts";

const show = { source: { 1: {} } };

test("access", async (t) => {
  const jack = await startJack(t);

  await t.test("with --trust none, only the token gets in", async (t) => {
    const server = await startServer(t, jack, { show, args: ["--trust", "none"] });
    const wrong = [...server.token].reverse().join("");
    const client = await connectRpc(t, server);
    await assert.rejects(client.get("/"), { code: -32001 });
    await assert.rejects(client.call("login"), { code: -32001 });
    await assert.rejects(client.call("login", { token: wrong }), { code: -32001 });
    await assert.rejects(client.set("/master/mute", true), { code: -32001 });

    const bearer = (token: string) => ({ headers: { authorization: `Bearer ${token}` } });
    const mute = "/api/master/mute";
    assert.equal((await http(server, mute, { method: "PUT", body: "true" })).status, 401);
    assert.equal((await http(server, mute, bearer(wrong))).status, 401);
    assert.equal((await http(server, "/")).status, 200);

    const osc = await connectOsc(t, server.oscPort);
    await osc.send(bundle(message("/master/mute", 1), message("/master/gain")));
    await server.child.printed(/OSC from 127\.0\.0\.1 ignored/);

    const ctl = (env: NodeJS.ProcessEnv, ...args: string[]) =>
      run(program("rotunda-ctl"), ["--server", `127.0.0.1:${server.httpPort}`, ...args], { env });
    assert.match((await ctl({ ROTUNDA_TOKEN: "" }, "get", "/")).stderr, /token is needed/);
    assert.equal((await ctl({ ROTUNDA_TOKEN: server.token }, "get", "/")).status, 0);
    assert.equal((await ctl({}, "--token", server.token, "get", "/master/mute")).stdout, "false\n");
    assert.equal((await http(server, mute, bearer(server.token))).text, "false\n");
    assert.deepEqual(await client.call("login", { token: server.token }), { role: "engineer" });
    assert.deepEqual(osc.replies, []);

    await server.stop();
    assert.equal(statSync(join(server.state, "token")).mode & 0o777, 0o600);
    const kept = server.child.stderr + readFileSync(join(server.state, "state.json"));
    assert.ok(!kept.includes(server.token) && !kept.includes(wrong));
  });

  await t.test("--open lets OSC play the sources, and nothing more", async (t) => {
    const server = await startServer(t, jack, { show, args: ["--trust", "none", "--open"] });
    const osc = await connectOsc(t, server.oscPort);
    const client = await logIn(t, server);
    assert.deepEqual(await osc.ask(message("/source/1/azimuth", 90)), []);
    assert.equal(await client.get("/source/1/azimuth"), 90);
    const before = await client.get("/");
    for (const packet of [
      message("/master/gain", -3),
      message("/speaker/*/mute", 1),
      message("/layout", "ring8"),
      message("/source/1/input/file", "show.json"),
      message("/show/save"),
      message("/delete", "/source/1"),
      bundle(message("/source/1/mute", 1), message("/master/mute", 1)),
    ]) {
      const [refusal] = await osc.ask(packet);
      assert.match(String(refusal?.values[1]), /only the engineer/);
    }
    assert.deepEqual(await client.get("/"), before);
    await assert.rejects((await connectRpc(t, server)).get("/"), { code: -32001 });
  });

  await t.test("another site's page gets nothing from a trusted machine", async (t) => {
    const server = await startServer(t, jack, { show });
    const site = (name: string) => {
      const host = `${name}:${server.httpPort}`;
      return { host, origin: `http://${host}` };
    };
    const foreign = [{ origin: "http://other.test" }, { origin: "null" }, site("other.test")];
    for (const headers of foreign) {
      await assert.rejects(connectRpc(t, server, { headers }), /403/);
      assert.equal((await http(server, "/", { headers })).status, 403);
      const put = { method: "PUT", body: "true", headers };
      assert.equal((await http(server, "/api/master/mute", put)).status, 403);
    }
    for (const name of ["localhost", "127.0.0.1", `${hostname().split(".")[0]}.local`]) {
      const client = await connectRpc(t, server, { headers: site(name) });
      assert.equal(await client.get("/master/mute"), false);
    }
  });

  await t.test("a client can name only files under the show's folder", async (t) => {
    const [folder, outside] = [temporaryFolder(t), temporaryFolder(t)];
    writeWav(join(outside, "a.wav"), { rate: 48000, channels: [sine(440, 0.1, 4800)] });
    symlinkSync(outside, join(folder, "door"));
    const client = await logIn(t, await startServer(t, jack, { show, folder }));
    assert.deepEqual(await client.call("files"), []);
    const forbidden = { code: -32003, message: /outside the show's folder/ };
    for (const way of [outside, relative(folder, outside), "door"]) {
      const input = { type: "file", file: `${way}/a.wav` };
      await assert.rejects(client.set("/source/1/input", input), forbidden);
      await assert.rejects(client.set("/layout", `${way}/a.wav`), forbidden);
      await assert.rejects(client.set("/show/save", `${way}/b.json`), forbidden);
    }
    for (const way of ["missing/../door", `${folder}/missing/../door`]) {
      await assert.rejects(client.set("/source/1/input", { type: "file", file: `${way}/a.wav` }));
      await assert.rejects(client.set("/show/save", `${way}/b.json`));
    }
    assert.deepEqual(readdirSync(outside), ["a.wav"]);
  });
});
