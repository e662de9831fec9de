import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { logIn } from "../support/rpc.ts";
import { temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { bundle, connectOsc, message } from "./osc.ts";

test("OSC", async (t) => {
  const folder = temporaryFolder(t);
  const show = { source: { 1: { name: "Voice", aed: [30, 0, 2] }, 2: {}, 12: {} } };
  const args = ["--osc-port", "0"];
  const server = await startServer(t, await startJack(t), { show, folder, args });
  const osc = await connectOsc(t, server.oscPort);
  const client = await logIn(t, server);

  await t.test("a query is answered in the parameter's own type", async () => {
    const addresses = ["/source/Voice/aed", "/source/1/name", "/master/align", "/status/rate"];
    assert.deepEqual(await osc.ask(bundle(...addresses.map((address) => message(address)))), [
      { address: "/source/1/aed", types: "fff", values: [30, 0, 2] },
      { address: "/source/1/name", types: "s", values: ["Voice"] },
      { address: "/master/align", types: "i", values: [1] },
      { address: "/status/rate", types: "i", values: [48000] },
    ]);
  });

  await t.test("wildcards set, and answer once for each match", async () => {
    assert.deepEqual(await osc.ask(message("/source/?/gain", -6)), []);
    const replies = await osc.ask(message("/source/*/gain"));
    assert.deepEqual(
      replies.map(({ address, values }) => `${address} ${values}`),
      ["/source/1/gain -6", "/source/2/gain -6", "/source/12/gain 0"],
    );
  });

  await t.test("a float is its short decimal, and is clamped", async () => {
    await osc.ask(bundle(message("/source/1/spread", 0.1), message("/source/2/spread", 9)));
    assert.deepEqual(await client.get("/source/?/spread"), {
      "/source/1/spread": 0.1,
      "/source/2/spread": 1,
    });
  });

  await t.test("a bundle is applied whole or not at all", async () => {
    const mute = message("/source/1/mute", 1);
    const [refusal] = await osc.ask(bundle(mute, bundle(message("/source/2/gain", "loud"))));
    assert.deepEqual([refusal?.address, refusal?.values[0]], ["/error", "/source/2/gain"]);
    assert.equal(await client.get("/source/1/mute"), false);
    const [answer] = await osc.ask(bundle(message("/source/1/mute"), mute));
    assert.deepEqual(answer?.values, [1]);
  });

  await t.test("commands fire, but not on a zero", async () => {
    await osc.ask(message("/delete", "/source/12"));
    assert.deepEqual(Object.keys(await client.get<object>("/source")), ["1", "2"]);
    await osc.ask(message("/show/save", 0));
    await osc.send(message("/show/save", "copy"));
    await server.child.printed(/Saved .*copy\.json/);
    assert.ok(existsSync(join(folder, "copy.json")));
    assert.equal(server.child.stderr.match(/Saved/g)?.length, 1);
  });

  await t.test("every port is heard", async (t) => {
    const [, port] = await server.child.printed(/osc \d+ (\d+)\n/);
    const [answer] = await (await connectOsc(t, Number(port))).ask(message("/source/1/name"));
    assert.deepEqual(answer?.values, ["Voice"]);
  });

  await t.test("a flood ends on its last value, in few notifications", async () => {
    await client.call("subscribe", { address: "/source/2/glide" });
    const started = performance.now();
    for (let step = 1; step <= 2000; step++) {
      const packet = message("/source/2/glide", step);
      // In bursts that fit the kernel's buffer even if the server is not scheduled at all.
      await (step % 200 === 0 ? osc.ask(packet) : osc.send(packet));
    }
    await until(() => client.changes.at(-1)?.["/source/2/glide"] === 2000);
    const seconds = (performance.now() - started) / 1000;
    assert.ok(client.changes.length <= 2 + 41 * seconds, `${client.changes.length} notifications`);
  });

  await t.test("refusals are all answered, but do not fill the log", async () => {
    const started = performance.now();
    for (let count = 0; count < 100; count++) await osc.send(message("/source/1/gian", 1));
    assert.equal((await osc.ask(bundle())).length, 100);
    await server.child.printed(/OSC from 127\.0\.0\.1 refused: \/source\/1\/gian: .*"gain"/);
    const lines = server.child.stderr.match(/gian/g)?.length ?? 0;
    assert.ok(lines <= 21 + (performance.now() - started) / 1000, `${lines} lines`);
  });
});
