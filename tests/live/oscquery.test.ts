import assert from "node:assert/strict";
import { test } from "node:test";
import { OSCQueryDiscovery } from "oscquery";
import { startJack } from "../support/jack.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { tagged } from "./dialect-client.ts";
import { http } from "./http.ts";
import { connectOsc, message } from "./osc.ts";
import { connectQuery, methodsOf, query } from "./oscquery.ts";

const name = '<b>"Ünï\\';

test("OSCQuery", async (t) => {
  const show = { source: { 1: { name, aed: [30, 0, 3] }, 2: { name: "Bass", template: "upmix" } } };
  const server = await startServer(t, await startJack(t), { show });
  const client = await logIn(t, server);

  await t.test("the root is the page or the tree, by what is asked for", async () => {
    const typeFor = async (path: string, accept?: string) =>
      (await http(server, path, { headers: accept ? { accept } : {} })).headers["content-type"];
    assert.match(String(await typeFor("/", "text/html,*/*;q=0.8")), /html/);
    assert.match(String(await typeFor("/?from=qr", "*/*")), /html/);
    assert.match(String(await typeFor("/")), /html/);
    assert.equal(await typeFor("/", "*/*"), "application/json");
    assert.equal(await typeFor("/?HOST_INFO", "text/html"), "application/json");
    assert.equal(await typeFor("/"), "application/json", "once it has asked for HOST_INFO");
    assert.match(await (await fetch(`${server.origin}/source/1?HTML`)).text(), /<!doctype html>/i);
  });

  await t.test("npm's oscquery finds the port and the addresses, and they work", async (t) => {
    // Without `start`, it sends no multicast.
    const service = await new OSCQueryDiscovery().queryNewService("127.0.0.1", server.httpPort);
    assert.equal(service.hostInfo.oscPort, server.oscPort);
    assert.equal(service.hostInfo.extensions?.LISTEN, true);
    const method = (path: string) => service.flat().find((each) => each.full_path === path);
    assert.deepEqual(
      method("/source/1/aed")?.arguments?.map(({ type, value, range }) => [type, value, range]),
      [
        ["f", 30, { min: -180, max: 180, vals: undefined }],
        ["f", 0, { min: -90, max: 90, vals: undefined }],
        ["f", 3, { min: 0, max: 100, vals: undefined }],
      ],
    );
    assert.equal(method("/source/1/name")?.arguments?.[0]?.value, name);
    await (await connectOsc(t, Number(service.hostInfo.oscPort))).ask(
      message("/source/1/gain", -6),
    );
    await service.update();
    assert.equal(service.resolvePath("/source/1/gain")?.getValue(0), -6);
  });

  await t.test("the tree has every address, with one entry for each tag", async () => {
    const methods = new Map(
      methodsOf(await query(server, "/")).map((each) => [each.FULL_PATH, each]),
    );
    for (const pattern of ["/*/*", "/*/*/*", "/source/*/*/*", "/source/*/node/*/*"]) {
      for (const [address, value] of Object.entries(await client.get<object>(pattern))) {
        if (typeof value === "object" && !Array.isArray(value)) continue;
        assert.ok(methods.has(address), address);
      }
    }
    for (const method of methods.values()) {
      for (const list of [method.VALUE, method.RANGE, method.UNIT, method.CLIPMODE]) {
        if (list) assert.equal(list.length, method.TYPE?.length, method.FULL_PATH);
      }
    }
  });

  await t.test("attributes and statuses", async () => {
    await client.set("/source/2/color", "#102030");
    const answers: [string, unknown][] = [
      ["/source/Bass/color?VALUE", ["#102030ff"]],
      ["/source/Bass/color?FULL_PATH", "/source/2/color"],
      ["/source/1/mute?VALUE", [false]],
      ["/source/1/mute?TYPE", "T"],
      ["/source/1/mute?OVERLOADS", [{ TYPE: "i" }]],
      ["/source/1/aed?UNIT", ["angle.degree", "angle.degree", "distance.m"]],
      ["/source/1/aed?CLIPMODE", ["none", "both", "both"]],
      ["/source/1/xy?EXTENDED_TYPE", ["position.cartesian.x", "position.cartesian.y"]],
      ["/source/1/air?RANGE", [{ VALS: ["natural", "classic", "off"] }]],
      ["/source/1/blur?TAGS", ["logarithmic"]],
      ["/status/rate?ACCESS", 1],
      ["/show/save?ACCESS", 2],
      ["/show/save?CRITICAL", true],
      ["/master?DESCRIPTION", "All outputs."],
    ];
    for (const [target, value] of answers) {
      assert.deepEqual(await query(server, target), { [String(target.split("?")[1])]: value });
    }
    const { CONTENTS } = await query(server, "/master");
    assert.deepEqual(await query(server, "/master?CONTENTS"), { CONTENTS });
    const statuses = {
      "/source/9": 404,
      "/source/*": 404,
      "/master?NOPE": 400,
      "/show/save?VALUE": 204,
    };
    for (const [target, status] of Object.entries(statuses)) {
      assert.equal((await http(server, target)).status, status, target);
    }
  });

  await t.test("listeners hear others, and never themselves", async (t) => {
    const [first, second] = [await connectQuery(t, server), await connectQuery(t, server)];
    const paths = ["/source/1/x", "/source/1/mute", "/source/Bass/color", "/master/gain"];
    for (const each of [first, second]) await each.command("LISTEN", ...paths);
    first.socket.send(message("/source/1/xyz", 1, 2, 0));
    await second.hears(message("/source/1/x", 1));
    second.socket.send(tagged("/source/2/color", "r", 0x405060ff));
    await first.hears(tagged("/source/Bass/color", "r", 0x405060ff));
    await first.command("IGNORE", "/master/gain");
    await client.set("/master/gain", -3);
    await second.hears(message("/master/gain", -3));
    await client.set("/source/1/mute", true);
    for (const each of [first, second]) await each.hears(Buffer.from("/source/1/mute\0\0,T\0\0"));

    await first.command("LISTEN", "/source/1/now");
    await client.set("/source/1/xyz", [1, -2, 0]);
    await until(() => first.packets.at(-1)?.equals(message("/source/1/now", 1, -2, 0)));
    await second.command("LISTEN", "/source/7/gain");
    await second.hears(message("/error", "/source/7", "there is no source 7"));
  });

  await t.test("changes of structure are told", async (t) => {
    const watcher = await connectQuery(t, server);
    const tells = async (edit: Promise<unknown>, ...commands: string[]) => {
      await edit;
      await until(() => watcher.commands.length >= commands.length);
      assert.deepEqual(watcher.commands.splice(0), commands);
    };
    await tells(client.set("/source/3", {}), "PATH_ADDED /source/3", "PATH_CHANGED /source");
    await watcher.command("LISTEN", "/source/3/gain");
    const channels = "/source/3/input/channels";
    await tells(client.set(channels, [1, 2]), `PATH_CHANGED ${channels}`);
    await tells(
      client.set("/source/3/node/out/type", "scatter"),
      "PATH_CHANGED /source/3/node/out",
    );
    await tells(
      client.set("/delete", "/source/3"),
      "PATH_REMOVED /source/3",
      "PATH_CHANGED /source",
    );
    await client.set("/source/3", { gain: -9 });
    await watcher.hears(message("/source/3/gain", -9));
  });

  await t.test("a page from another origin gets nothing", async (t) => {
    const headers = { origin: "http://other.test" };
    for (const target of ["/?HOST_INFO", "/source/1"]) {
      assert.equal((await http(server, target, { headers })).status, 403);
    }
    await assert.rejects(connectQuery(t, server, { headers }), /403/);
  });
});
