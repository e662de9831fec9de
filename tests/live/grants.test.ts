import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { reserveJack } from "../support/jack.ts";
import { connectRpc, logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { connectOsc, message } from "./osc.ts";

test("grants outlast a power cut, and a drag's pause does not outlast its tablet", async (t) => {
  const jack = await reserveJack(t); // nothing here needs sound
  const args = ["--trust", "none"];
  const show = { source: { 1: { name: "Voice", motion: { shape: "orbit" } }, 2: {} } };
  const first = await startServer(t, jack, { show, args });
  let engineer = await logIn(t, first);
  await (await connectOsc(t, first.oscPort)).send(message("/source/2/x", 1));
  await first.child.printed(/127\.0\.0\.1 .*asking to join/);
  await engineer.call("admit", { ip: "127.0.0.1", sources: [2] });
  const name = '<i>"Ada" 🎻';
  const { token } = await engineer.call<{ token: string }>("invite", { name, sources: [1] });
  await first.kill();

  const again = { show: first.showFile as string, state: first.state, args };
  const second = await startServer(t, jack, again);
  engineer = await logIn(t, second);
  const osc = await connectOsc(t, second.oscPort);
  assert.deepEqual(await osc.ask(message("/source/*/x", 1)), []);
  assert.deepEqual(await engineer.get("/source/*/x"), { "/source/1/x": 0, "/source/2/x": 1 });

  const [tablet, phone] = [await connectRpc(t, second), await connectRpc(t, second)];
  for (const each of [tablet, phone]) {
    assert.deepEqual(await each.call("login", { token }), { role: "performer" });
  }
  await tablet.call("hold", { source: 1, pause: true });
  assert.equal(await engineer.get("/source/1/holder"), name);
  assert.equal(await engineer.get("/source/1/motion/paused"), true);
  await engineer.set("/show/save");
  const saved = JSON.parse(readFileSync(again.show, "utf8"));
  assert.deepEqual(
    [saved.source[1].motion.shape, !!saved.source[1].motion.paused],
    ["orbit", false],
  );
  tablet.socket.terminate();
  await engineer.until("/source/1/motion/paused", (paused) => !paused);

  const closing = once(phone.socket, "close");
  await engineer.call("revoke", { id: name });
  assert.deepEqual((await closing).map(String), ["1008", "revoked"]);
  await second.stop();
  const kept = ["state.json", "people.json"].map((file) => readFileSync(join(first.state, file)));
  assert.ok(![first.child.output, second.child.output, ...kept].join().includes(token));

  writeFileSync(join(first.state, "people.json"), "{");
  engineer = await logIn(t, await startServer(t, jack, again));
  assert.match(await engineer.get("/status/problem"), /could not be read.*backups/);
});
