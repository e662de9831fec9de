import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { succeed } from "../support/programs.ts";
import { connectRpc, logIn } from "../support/rpc.ts";
import { defer, type Scope } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { readMonitor } from "./monitor.ts";
import { message } from "./osc.ts";
import { openOscJs, oscJs } from "./osc-js.ts";

const end = Buffer.from([0xc0]);

function prefixed(packet: Buffer): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(packet.length);
  return Buffer.concat([length, packet]);
}

/** Sends the bytes, stops sending, and gives all that comes back before the server hangs up. */
async function exchange(scope: Scope, port: number, ...pieces: Buffer[]): Promise<Buffer> {
  const socket = connect(port, "127.0.0.1");
  defer(scope, () => socket.destroy());
  const received: Buffer[] = [];
  socket.on("data", (bytes) => received.push(bytes));
  socket.end(Buffer.concat(pieces));
  await once(socket, "close");
  return Buffer.concat(received);
}

test("OSC from real clients", async (t) => {
  const jack = await startJack(t);
  const show = { source: { 1: { name: "Voice" }, 2: {}, 3: { motion: { shape: "orbit" } } } };
  const server = await startServer(t, jack, { show });
  const engineer = await logIn(t, server);
  const local = async () => (await readMonitor(engineer))[0];

  await t.test("oscsend, over UDP and over TCP", async () => {
    const port = String(server.oscPort);
    await succeed("oscsend", ["127.0.0.1", port, "/source/1/glide", "f", "11"]);
    await succeed("oscsend", [`osc.tcp://127.0.0.1:${port}`, "/source/2/glide", "f", "22"]);
    await engineer.until("/source/1/glide", (glide) => glide === 11);
    await engineer.until("/source/2/glide", (glide) => glide === 22);
    const sender = await until(async () => {
      const found = await local();
      return found?.lag && found;
    });
    assert.deepEqual(
      sender.lines.map((line) => `${line.via} ${line.address} ${line.arguments} ${line.outcome}`),
      ["udp /source/1/glide 11 applied", "tcp /source/2/glide 22 applied"],
    );
    assert.equal(sender.lag?.count, 1);
    assert.ok((sender.lag?.worst ?? 0) > 0);
  });

  await t.test("a reply has its question's framing", async (t) => {
    const [query, answer] = [message("/source/1/name"), message("/source/1/name", "Voice")];
    const ask = (...pieces: Buffer[]) => exchange(t, server.oscPort, ...pieces);
    assert.deepEqual(await ask(prefixed(query)), prefixed(answer));
    assert.deepEqual(await ask(query, end), Buffer.concat([answer, end]));
    assert.deepEqual(await ask(end, query, end), Buffer.concat([end, answer, end]));
  });

  await t.test("a packet inside an HTTP request does nothing", async (t) => {
    const request = [Buffer.from("POST / HTTP/1.1\r\n\r\n"), end, message("/master/mute", 1), end];
    assert.equal((await exchange(t, server.oscPort, ...request)).length, 0);
    assert.equal(await engineer.get("/master/mute"), false);
    assert.match((await local())?.lines.at(-1)?.cause ?? "", /not OSC/);
  });

  for (const via of ["udp", "tcp"] as const) {
    await t.test(`osc.js gets feedback over ${via}, and no echo`, async (t) => {
      await engineer.set("/source/1", { gain: 0, spread: 0 });
      const client = await openOscJs(t, via, server.oscPort);
      client.send("/subscribe", "/source/1/{gain,spread}");
      await client.hears("/source/1/spread 0");
      client.send("/source/1/gain", -6);
      client.send("/source/1/spread", 7);
      await client.hears("/source/1/spread 1");
      await engineer.set("/source/1/gain", -2); // as a float, this holds SLIP's END byte
      await client.hears("/source/1/gain -2");
      assert.equal(client.heard.length, 4, String(client.heard));
      if (via === "udp") client.send("/unsubscribe");
      else client.close();
      await until(async () => (await local())?.subscriptions.length === 0);
    });
  }

  await t.test("feedback goes to a named port, with readings and no echo", async (t) => {
    const listener = await openOscJs(t, "udp", server.oscPort);
    const sender = await openOscJs(t, "udp", server.oscPort);
    const { port } = listener.port.socket.address();
    sender.send("/subscribe", "/source/2/azimuth", port);
    await listener.hears("/source/2/azimuth 0");
    sender.send("/source/2/azimuth", 45);
    sender.send("/subscribe", "/source/3/now", port);
    await until(() => new Set(listener.heard.filter((line) => /now/.test(line))).size > 2);
    await engineer.set("/source/2/xyz", [-2, 0, 0]);
    await listener.hears("/source/2/azimuth 90");
    assert.equal(listener.heard.filter((line) => /azimuth/.test(line)).length, 2);
    assert.deepEqual(sender.heard, []);
  });

  await t.test("a bundle is never applied before its time, and a colour is taken", async (t) => {
    const client = await openOscJs(t, "udp", server.oscPort);
    const color = { type: "r", value: { r: 255, g: 128, b: 1, a: 1 } };
    const due = Date.now() + 300;
    client.port.send({
      timeTag: oscJs.timeTag(0.3),
      packets: [{ address: "/source/2/color", args: [color] }],
    });
    await engineer.until("/source/2/color", (value) => value === "#ff8001");
    assert.ok(Date.now() >= due - 1);
  });

  await t.test("a stranger gets nothing over TCP, but shows in the monitor", async (t) => {
    const args = ["--trust", "none", "--name", "closed"];
    const closed = await startServer(t, jack, { show, args });
    const packets = [message("/source/1/mute", 1), message("/source/1/name"), Buffer.from("/abc")];
    assert.equal((await exchange(t, closed.oscPort, ...packets.map(prefixed))).length, 0);
    await assert.rejects(readMonitor(await connectRpc(t, closed)), { code: -32001 });
    const owner = await logIn(t, closed);
    assert.equal(await owner.get("/source/1/mute"), false);
    const [stranger] = await readMonitor(owner);
    assert.equal(stranger?.admitted, false);
    assert.deepEqual(
      stranger?.lines.map(({ address, outcome }) => `${address} ${outcome}`),
      ["/source/1/mute ignored", "/source/1/name ignored", " ignored"],
    );
  });
});
