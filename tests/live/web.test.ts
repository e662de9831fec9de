import assert from "node:assert/strict";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { startJack } from "../support/jack.ts";
import { Child, program, run } from "../support/programs.ts";
import { logIn } from "../support/rpc.ts";
import { defer } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { http } from "./http.ts";

/** A meter frame's payloads, by kind. */
function sections(frame: Buffer = Buffer.alloc(0)): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (let at = 0; at < frame.length; at += 8 + frame.readUInt32LE(at + 4)) {
    const payload = frame.subarray(at + 8, at + 8 + frame.readUInt32LE(at + 4));
    found.set(frame.readUInt8(at), [...payload]);
  }
  return found;
}

test("the page's port", async (t) => {
  const show = { source: { 1: { aed: [30, 0, 3], input: { type: "sine" } } } };
  const server = await startServer(t, await startJack(t), { show });
  const serverOption = ["--server", `127.0.0.1:${server.httpPort}`];
  const ctl = (...args: string[]) => run(program("rotunda-ctl"), [...serverOption, ...args]);

  await t.test("serves the page with gzip, an ETag and a policy", async () => {
    const plain = await http(server, "/?from=qr");
    assert.match(plain.text, /<!doctype html>/i);
    assert.match(String(plain.headers["content-security-policy"]), /^default-src 'self';/);
    const packed = await http(server, "/", { headers: { "accept-encoding": "br, gzip" } });
    assert.equal(gunzipSync(packed.bytes).toString(), plain.text);
    const declined = await http(server, "/", { headers: { "accept-encoding": "gzip; q=0.0" } });
    assert.equal(declined.text, plain.text);
    const headers = { "if-none-match": String(plain.headers.etag) };
    assert.equal((await http(server, "/", { headers })).status, 304);
    const head = await http(server, "/", { method: "HEAD" });
    assert.equal(Number(head.headers["content-length"]), plain.bytes.length);
    assert.equal((await http(server, "/../token")).status, 404);
    assert.equal((await http(server, "/", { method: "POST" })).status, 405);
  });

  await t.test("meters show the level and the panning", async (t) => {
    const client = await logIn(t, server);
    await client.call("meters", { enabled: true, focus: 1 });
    const minus18 = 2 * (120 - 18);
    const latest = () => sections(client.frames.at(-1));
    await until(
      () => latest().get(2)?.[0] === minus18 && latest().get(1)?.[1] === minus18,
      () => JSON.stringify([...latest()]),
    );
    // x is -150 cm and y is 260 cm, as little-endian int16.
    assert.deepEqual(latest().get(1), [0, minus18, 106, 255, 4, 1, 0, 0]);
    assert.deepEqual(latest().get(3), [255, 0]);
  });

  await t.test("subscribers stay in step", async (t) => {
    const [mover, watcher] = [await logIn(t, server), await logIn(t, server)];
    await mover.call("subscribe", { address: "/source" });
    await watcher.call("subscribe", { address: "/" });
    const told = (address: string) => watcher.changes.find((changes) => address in changes);
    await mover.set("/source/2", { name: '<b>Ünï"</b>' });
    await until(() => told("/source/2"));
    assert.deepEqual(told("/source/2"), { "/source/2": await watcher.get("/source/2") });
    assert.deepEqual(mover.changes, watcher.changes);

    await watcher.call("subscribe", { address: "/source/2/now" });
    const changes = [
      { address: "/source/2/xyz", value: [0, -2, 0] },
      { address: "/master/mute", value: true },
    ];
    await mover.call("edit", { changes });
    await until(() => told("/master/mute"));
    assert.deepEqual(told("/master/mute")?.["/source/2/aed"], [180, 0, 2]);
    await until(() => {
      const now = watcher.changes.at(-1)?.["/source/2/now"] as number[] | undefined;
      return Math.abs((now?.[1] ?? 0) + 2) < 0.01;
    });
    await mover.call("delete", { address: "/source/2" });
    await until(() => watcher.changes.some((changes) => changes["/source/2"] === null));
  });

  await t.test("GET reads and PUT sets", async () => {
    const put = await http(server, "/api/source/1/gain", { method: "PUT", body: "-4.5" });
    assert.deepEqual([put.status, put.text], [200, "true\n"]);
    assert.equal((await http(server, "/api/source/1/gain")).text, "-4.5\n");
    assert.equal((await http(server, "/api/source/%3F/gain")).text, '{"/source/1/gain":-4.5}\n');
    assert.equal(JSON.parse((await http(server, "/api")).text).source[1].gain, -4.5);
    assert.ok("/master" in JSON.parse((await http(server, "/api/*")).text));
    assert.equal((await http(server, "/api/source/9")).status, 404);
  });

  await t.test("rotunda-ctl gets, sets, deletes and watches", async (t) => {
    assert.equal((await ctl("set", "/source/5", '{"name": "Bass"}')).status, 0);
    const watch = new Child(program("rotunda-ctl"), [...serverOption, "watch", "/source/5/aed"]);
    defer(t, () => watch.stop());
    await watch.printed(/^\/source\/5\/aed \[0,0,3\]\n/);
    await ctl("set", "/source/Bass/aed", "-30", "0", "2");
    await watch.printed(/\n\/source\/5\/aed \[-30,0,2\]\n/);
    const got = await ctl("get", "/source/5/aed");
    assert.deepEqual(got, { status: 0, stdout: "[-30,0,2]\n", stderr: "" });
    await ctl("set", "/source/5/name", "5.10");
    assert.equal((await ctl("get", "/source/5/name")).stdout, '"5.10"\n');
    await ctl("delete", "/source/5");
    await watch.printed(/\n\/source\/5\/aed null\n/);
    assert.deepEqual(await ctl("get", "/source/5"), {
      status: 1,
      stdout: "",
      stderr: "rotunda-ctl: /source/5: there is no source 5\n",
    });
    assert.equal((await ctl("fetch", "/")).status, 2);

    await server.stop();
    assert.equal((await watch.ended()).status, 1);
    assert.match(watch.stderr, /closed the connection/);
    assert.match((await ctl("get", "/")).stderr, /cannot reach a server .*Connection refused/);
  });
});
