import assert from "node:assert/strict";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { assertNear, openInbox, tagged } from "./dialect-client.ts";
import { bundle, connectOsc, message, type OscArgument } from "./osc.ts";

type Values = OscArgument[];
const long = "é".repeat(200);

// The address, its default, a value, ours for that value, and two beyond the range with their limits.
const addresses: [string, Values, Values, string, unknown, ...[Values, Values][]][] = [
  ["obj/1/azim", [0], [30], "/source/1/azimuth", 30, [[200], [180]], [[-200], [-180]]],
  ["obj/1/elev", [0], [-20], "/source/1/elevation", -20, [[100], [90]], [[-100], [-90]]],
  ["obj/1/dist", [1], [0.5], "/source/1/distance", 2, [[2], [1]], [[-1], [0]]],
  [
    "obj/1/aed",
    [0, 0, 1],
    [-45, 10, 0.25],
    "/source/1/aed",
    [-45, 10, 1],
    [
      [190, -99, 3],
      [180, -90, 1],
    ],
  ],
  ["obj/1/x", [0], [-0.5], "/source/1/xyz", [-2, 4, 0], [[2], [1]], [[-2], [-1]]],
  ["obj/1/y", [1], [-0.25], "/source/1/xyz", [0, -1, 0], [[2], [1]], [[-2], [-1]]],
  ["obj/1/z", [0], [0.75], "/source/1/xyz", [0, 4, 3], [[2], [1]], [[-2], [-1]]],
  [
    "obj/1/xy",
    [0, 1],
    [0.5, -1],
    "/source/1/xyz",
    [2, -4, 0],
    [
      [-3, 3],
      [-1, 1],
    ],
  ],
  [
    "obj/1/xyz",
    [0, 1, 0],
    [1, 1, -1],
    "/source/1/xyz",
    [4, 4, -4],
    [
      [-3, 3, 3],
      [-1, 1, 1],
    ],
  ],
  ["obj/1/w", [0], [0.3], "/source/1/spread", 0.3, [[2], [1]], [[-1], [0]]],
  ["obj/1/gain", [1], [0.1], "/source/1/gain", -20, [[1e9], [10 ** (12 / 20)]], [[-1], [0]]],
  ["obj/1/mute", [0], [1], "/source/1/mute", true, [[-1], [0]], [[5], [1]]],
  ["obj/1/name", [""], ['<b>"Ü'], "/source/1/name", '<b>"Ü', [[long], [long.slice(0, 128)]]],
  ["obj/1/dref", [1], [0.2], "/source/1/reference", 0.2, [[2], [1]], [[-1], [0]]],
  ["obj/1/dmax", [4], [10], "/source/1/reach", 10, [[1e3], [100]], [[-1], [0]]],
  [
    "lis/xyz",
    [0, 0, 0],
    [0.5, 0, -1],
    "/headphones/xyz",
    [2, 0, -4],
    [
      [2, -2, 2],
      [1, -1, 1],
    ],
  ],
  [
    "lis/ypr",
    [0, 0, 0],
    [30, -10, 5],
    "/headphones/ypr",
    [30, -10, 5],
    [
      [200, -200, 181],
      [180, -180, 180],
    ],
  ],
];

test("ADM-OSC", async (t) => {
  const { port, inbox } = await openInbox(t);
  const show = { rig: { radius: 4 }, source: { 1: {}, 2: {}, 12: {} } };
  const args = ["--adm-reply-port", String(port)];
  const server = await startServer(t, await startJack(t), { show, args });
  const [client, osc] = [await logIn(t, server), await connectOsc(t, server.oscPort)];
  const adm = (address: string, ...values: Values) => message(`/adm/${address}`, ...values);
  // All that the packets bring to the reply port. A last query marks the end.
  const ask = async (...packets: Buffer[]) => {
    for (const packet of [...packets, adm("obj/12/z"), adm("lis/xyz"), adm("obj/12/z")]) {
      await osc.send(packet);
    }
    const end = () => inbox.replies.slice(-3).map(({ address }) => address);
    await until(() => end().join() === "/adm/obj/12/z,/adm/lis/xyz,/adm/obj/12/z");
    assert.deepEqual(osc.replies, [], "nothing goes to the port that asked");
    return inbox.replies.splice(0).slice(0, -3);
  };
  const fresh = await client.get("/source/1");
  const reset = () => client.set("/source/1", fresh);

  await t.test("every address answers, sets and clamps", async () => {
    for (const [address, initial, given, ours, value, ...limits] of addresses) {
      await reset();
      const tag = address.endsWith("mute") ? "i" : address.endsWith("name") ? "s" : "f";
      const types = tag.repeat(given.length);
      const set = (values: Values) => tagged(`/adm/${address}`, types, ...values);
      const [before, after] = await ask(adm(address), set(given), adm(address));
      assert.deepEqual([after?.address, after?.types], [`/adm/${address}`, types]);
      assertNear(before?.values, initial, `${address} at first`);
      assertNear(after?.values, given, address);
      assertNear(await client.get(ours), value, ours);
      for (const [beyond, limit] of limits) {
        assertNear((await ask(set(beyond), adm(address)))[0]?.values, limit, `${address} clamped`);
      }
    }
  });

  await t.test("wildcards set, and are answered once an object", async () => {
    const gains = await ask(adm("obj/*/gain", 1), adm("obj/?/gain", 0.5), adm("obj/*/gain"));
    assert.deepEqual(
      gains.map(({ address }) => address.split("/")[3]),
      ["1", "2", "12"],
    );
    assertNear(
      gains.flatMap(({ values }) => values),
      [0.5, 0.5, 1],
    );
    assert.equal((await ask(adm("obj/2/*"))).length, 15);
    assert.equal((await ask(adm("*/*"))).length, 3);
    await ask(tagged("/adm/obj/{2,12}/azim", "i", -60));
    assertNear(Object.values(await client.get<object>("/source/{2,12}/azimuth")), [-60, -60]);
  });

  await t.test("metres are the value times dmax, whichever comes first", async () => {
    const place = adm("obj/1/xyz", 0.5, -0.25, 0);
    const dmax = (metres: number) => adm("obj/*/dmax", metres);
    const orders = [
      [bundle(dmax(20), place)],
      [bundle(place, dmax(20))],
      [place, dmax(0), dmax(20)],
    ];
    for (const packets of orders) {
      await reset();
      assertNear((await ask(...packets, adm("obj/1/xyz")))[0]?.values, [0.5, -0.25, 0]);
      assertNear(await client.get("/source/1/xyz"), [10, -5, 0]);
    }
  });

  await t.test(
    "what the show lacks is passed over, and a bad value refuses its bundle",
    async () => {
      await ask(bundle(adm("obj/3/azim", 1), adm("obj/2/azm", 1), adm("obj/002/azim", 25)));
      await server.child.printed(/there is no source 3/);
      await server.child.printed(/the nearest is "azim"/);
      await ask(bundle(adm("obj/2/azim", 70), adm("obj/2/xyz", 1, 0)));
      await server.child.printed(/xyz takes 3 arguments/);
      await ask(adm("obj/2/azim", Number.NaN));
      assert.equal(await client.get("/source/2/azimuth"), 25);
      assert.deepEqual(await ask(adm("obj/3/azim")), []);
    },
  );

  await t.test("a scene's label is kept", async () => {
    const scene = adm("env/change");
    const answers = await ask(
      scene,
      adm("env/change", "Dusk"),
      scene,
      adm("env/change", long),
      scene,
    );
    assert.deepEqual(
      answers.flatMap(({ values }) => values),
      ["", "Dusk", long.slice(0, 128)],
    );
  });

  await t.test("a scene's label recalls the snapshot of that name", async () => {
    const name = "Act 2 / storm?";
    await client.set("/source/2/gain", -30);
    await client.set("/snapshot/5/store");
    await client.set("/snapshot/5/name", name);
    await client.set("/source/2/gain", 0);
    await ask(adm("env/change", "Act 2"));
    assert.equal(await client.get("/source/2/gain"), 0);
    assert.deepEqual((await ask(adm("env/change", name), adm("env/change")))[0]?.values, [name]);
    await client.until("/source/2/gain", (gain) => gain === -30);
  });
});
