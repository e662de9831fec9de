import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { assertNear } from "./dialect-client.ts";
import { http } from "./http.ts";
import { bundle, connectOsc, message } from "./osc.ts";
import { connectQuery, methodsOf, query } from "./oscquery.ts";

test("rights in the dialects and OSCQuery", async (t) => {
  const show = { source: { 1: {}, 2: {}, 3: {} } };
  const args = ["--trust", "none", "--adm-reply-port", "0"];
  const server = await startServer(t, await startJack(t), { show, args });
  const [client, osc] = [await logIn(t, server), await connectOsc(t, server.oscPort)];
  const ip = "127.0.0.1";
  const each = async (key: string) => Object.values(await client.get<object>(`/source/*/${key}`));
  const asking = async () => (await client.call<{ asking: { ip: string }[] }>("people")).asking;

  await t.test("a stranger gets nothing, and is asking to join", async (t) => {
    assert.match((await http(server, "/", { headers: { accept: "*/*" } })).text, /^<!doctype/i);
    assert.equal((await http(server, "/favicon.ico")).status, 404);
    assert.deepEqual(await asking(), [], "a browser is not asking");
    for (const target of ["/?HOST_INFO", "/source", "/source/1/gain?VALUE", "/source/9"]) {
      const answer = await http(server, target);
      assert.equal(answer.status, 403);
      assert.match(answer.text, /not admitted/);
    }
    assert.equal((await asking())[0]?.ip, ip);
    await assert.rejects(connectQuery(t, server), /403/);
  });

  await t.test("a desk's bundle sets the sources that are its own, and free", async () => {
    await client.call("admit", { ip, sources: [1, 2], cap: -6 });
    const adm = (address: string, ...values: number[]) => message(`/adm/${address}`, ...values);
    const desk = (azimuth: number) => [1, 2, 3, 4].map((n) => adm(`obj/${n}/azim`, azimuth));
    await osc.ask(bundle(...desk(10), adm("lis/ypr", 9, 0, 0), adm("obj/*/gain", 1)));
    assert.deepEqual(await each("azimuth"), [10, 10, 0]);
    assert.deepEqual(await client.get("/headphones/ypr"), [0, 0, 0]);
    await server.child.printed(/source 3 is not one of yours/);

    await client.set("/source/*/gain", -20);
    const [gain] = await osc.ask(bundle(adm("obj/*/gain", 2), adm("obj/1/gain")));
    assertNear(gain?.values, [10 ** (-6 / 20)]);
    assert.deepEqual(await each("gain"), [-6, -6, -20]);

    await client.call("hold", { source: 1 });
    await osc.ask(bundle(...desk(20)));
    assert.deepEqual(await each("azimuth"), [10, 20, 0]);
    await osc.ask(bundle(...[1, 2, 3].map((n) => message("/spat/serv", "deg", n, 30, 0, 1, 1, 0))));
    assert.deepEqual(await each("azimuth"), [10, -30, 0]);
    assert.deepEqual(await each("spread"), [0, 1, 0]);
    await client.call("release", { source: 1 });
  });

  await t.test("ACCESS is the caller's own, and a socket follows its grant", async (t) => {
    const paths = [
      "/source/1/gain",
      "/source/3/gain",
      "/source/1/solo",
      "/headphones/ypr",
      "/layout",
    ];
    const access = async () => {
      const methods = methodsOf(await query(server, "/"));
      return paths.map((path) => methods.find((method) => method.FULL_PATH === path)?.ACCESS);
    };
    assert.deepEqual(await access(), [3, 1, 1, 1, 0]);
    const watcher = await connectQuery(t, server);
    watcher.socket.send(message("/source/3/gain", 0));
    await watcher.hears(message("/error", "/source/3/gain", "source 3 is not one of yours"));

    await client.call("amend", { id: ip, role: "viewer" });
    await until(() => watcher.commands.includes("PATH_CHANGED /"));
    assert.deepEqual(await access(), [1, 1, 1, 1, 0]);
    await client.call("amend", { id: ip, role: "engineer" });
    assert.deepEqual(await access(), [3, 3, 3, 3, 2]);

    const closed = once(watcher.socket, "close");
    await client.call("revoke", { id: ip });
    assert.equal(String((await closed)[1]), "revoked");
  });
});
