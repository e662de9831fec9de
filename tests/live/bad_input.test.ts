import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { startProbe } from "../support/probe.ts";
import { program, run } from "../support/programs.ts";
import { logIn, type RpcClient } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { type Server, startServer } from "../support/serve.ts";
import { http } from "./http.ts";
import { assertUnbroken, heardOnlyOn } from "./listening.ts";
import { bundle, connectOsc, message, type OscClient } from "./osc.ts";

const faults: [address: string, value: string | number | number[], cause: RegExp][] = [
  ["/source/1/gain", "loud", /expected a number/],
  ["/source/1/gian", 1, /nearest is \\?"gain/],
  ["/source/1/aed", [1, 2], /list of 3/],
  ["/source/9/gain", 1, /no source 9/],
  ["/source/257/gain", 1, /1 to 256/],
  ["/source/2/node/echo/in", "echo.1", /cycle|loop/],
  ["/source/2/input/file", "missing.wav", /no file/],
  ["/status/rate", 1, /cannot be set/],
];

async function refuseOnEveryRoute(server: Server, client: RpcClient, osc: OscClient) {
  for (const [address, value, cause] of faults) {
    const body = JSON.stringify(value);
    await assert.rejects(client.set(address, value), { code: -32602, message: cause });
    const [reply] = await osc.ask(message(address, ...[value].flat()));
    assert.match(String(reply?.values[0]), /^\/(source|status)\//);
    assert.match(String(reply?.values[1]), cause);
    const answer = await http(server, `/api${address}`, { method: "PUT", body });
    assert.ok(answer.status === 400 || answer.status === 404, answer.text);
    assert.match(answer.text, cause);
    const options = ["--server", `127.0.0.1:${server.httpPort}`];
    const { status, stderr } = await run(program("rotunda-ctl"), [
      ...options,
      "set",
      address,
      body,
    ]);
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
}

async function refuseMalformedOsc(osc: OscClient) {
  let nested = message("/master/mute", 1);
  for (let depth = 0; depth < 33; depth++) nested = bundle(nested);
  const packets: [Buffer, RegExp][] = [
    [message("/source/1/x", Number.NaN), /NaN/],
    [message("/source/1/x", Number.POSITIVE_INFINITY), /infinity/],
    [message("/source/1"), /query names parameters/],
    [Buffer.from("hello"), /not OSC/],
    [message("/source/1/aed", 1, 2, 3).subarray(0, -4), /do not match/],
    [bundle(message("/master/mute", 1)).subarray(0, -4), /cut short/],
    [nested, /32 deep/],
    [message("/\x1b[2Jclear\nforged", 1), /nothing matches/],
  ];
  for (const [packet, cause] of packets) {
    assert.match(String((await osc.ask(packet))[0]?.values[1]), cause);
  }
}

async function refuseMalformedWeb(server: Server, client: RpcClient) {
  const deep = `${"[".repeat(5000)}${"]".repeat(5000)}`;
  for (const [body, code] of Object.entries({ "{": -32700, [deep]: -32700, "{}": -32600 })) {
    client.socket.send(body);
    const [reply] = await once(client.socket, "message");
    assert.equal(JSON.parse(reply).error.code, code);
  }
  await assert.rejects(client.call("explode"), { code: -32601 });
  await assert.rejects(client.call("get", { address: 1 }), { code: -32602 });
  await assert.rejects(client.call("edit", ["/"]), { code: -32602 });
  const notAudio = { type: "file", file: "notes.wav" };
  await assert.rejects(client.set("/source/2/input", notAudio), { message: /notes\.wav/ });
  client.socket.send(" ".repeat(2 ** 20 + 1));
  assert.equal((await once(client.socket, "close"))[0], 1009);

  for (const body of ["NaN", "1e999", deep]) {
    assert.equal((await http(server, "/api/master/gain", { method: "PUT", body })).status, 400);
  }
  assert.equal((await http(server, "/api/%zz")).status, 400);
  const raw = (request: string) => text(connect(server.httpPort, "127.0.0.1").end(request));
  assert.match(await raw("hello\r\n\r\n"), /^HTTP\/1.1 400/);
  const tooLong = "PUT /api HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1048577\r\n\r\n";
  assert.match(await raw(tooLong), /^HTTP\/1.1 413/);
}

test("bad input is refused with its cause on every route, and the audio carries on", async (t) => {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "notes.wav"), "This is not audio.");
  const node = { echo: { type: "delay" }, out: { type: "place", in: ["echo.1"] } };
  const show = { source: { 1: { aed: [30, 0, 3] }, 2: { node } } };
  const jack = await startJack(t);
  const server = await startServer(t, jack, { show, folder });
  const play = [{ port: "rotunda:in_1", frequency: 440 }];
  const probe = await startProbe(t, jack, { play, record: ["rotunda:out_1"] });
  const client = await logIn(t, server);
  const osc = await connectOsc(t, server.oscPort);
  const before = await client.get("/");
  await heardOnlyOn(probe, 440, 1);

  const take = await probe.record(0.2, async () => {
    await refuseMalformedOsc(osc);
    await refuseOnEveryRoute(server, client, osc);
    await refuseMalformedWeb(server, await logIn(t, server));
  });
  assertUnbroken(take, 440);
  assert.deepEqual(await client.get("/"), before);
  assert.match(server.child.stderr, /\\x1b\[2Jclear\\x0aforged/);
  assert.doesNotMatch(server.child.stderr, /Internal error/);
});
