import assert from "node:assert/strict";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { assertNear, tagged } from "./dialect-client.ts";
import { bundle, connectOsc, message, type OscArgument } from "./osc.ts";

const radius = 4;
const half = Math.SQRT1_2;
const radians = (degrees: number) => (degrees * Math.PI) / 180;
const spat = (...values: OscArgument[]) => message("/spat/serv", ...values);

// Degrees to the left and up, and the same place as right, front and up.
const places: [string, number, number, number, number, number][] = [
  ["front", 0, 0, 0, 1, 0],
  ["left", 90, 0, -1, 0, 0],
  ["right", -90, 0, 1, 0, 0],
  ["behind", 180, 0, 0, -1, 0],
  ["front left", 30, 0, -0.5, Math.sqrt(0.75), 0],
  ["high behind right", -135, 45, 0.5, -0.5, half],
  ["low left", 90, -30, -Math.sqrt(0.75), 0, -0.5],
  ["overhead", 0, 90, 0, 0, 1],
];

function forms(left: number, up: number, x: number, y: number, z: number) {
  const adm = (key: string, ...values: number[]) => message(`/adm/obj/2/${key}`, ...values);
  const clockwise = (360 - left) % 360;
  return {
    aed: message("/source/2/aed", left, up, radius),
    xyz: message("/source/2/xyz", x * radius, y * radius, z * radius),
    "ADM aed": adm("aed", left, up, 1),
    "ADM angles": bundle(adm("dist", 0), adm("azim", left), adm("elev", up), adm("dist", 1)),
    "ADM xyz": adm("xyz", x, y, z),
    "ADM axes": bundle(adm("x", x), adm("y", y), adm("z", z)),
    "ADM xy": bundle(adm("xy", x, y), adm("z", z)),
    deg: tagged("/spat/serv", "sifffff", "deg", 2, clockwise, up, 1, 0, 0),
    pol: spat("pol", 2, radians(-left), radians(up), 1, 0, 0),
    car: spat("car", 2, x, y, z, 0, 0),
    legacy: tagged("/spat/serv", "iffffff", 1, radians(clockwise), radians(90 - up), 0, 0, 1, 0),
    "legacy, cube": bundle(
      spat("alg", 2, "cube"),
      spat(1, radians(clockwise), radians(90 * (1 - z)), 0, 0, Math.hypot(x, y), 0),
      message("/source/2/spatgris", "auto"),
    ),
  };
}

test("dialects", async (t) => {
  const show = { rig: { radius }, source: { 1: {}, 2: {} } };
  const server = await startServer(t, await startJack(t), { show });
  const [client, osc] = [await logIn(t, server), await connectOsc(t, server.oscPort)];
  const expect = async (packet: Buffer, values: Record<string, unknown>, what = "") => {
    assert.deepEqual(await osc.ask(packet), [], "it has no replies");
    for (const [address, value] of Object.entries(values)) {
      assertNear(await client.get(`/source/${address}`), value, `${what} ${address}`);
    }
  };

  await t.test("left is left in every form", async () => {
    const checks = places.flatMap(([place, left, up, x, y, z]) =>
      Object.entries(forms(left, up, x, y, z)).map(([form, packet]) => ({
        what: `${place} by ${form}`,
        packet,
        xyz: [x * radius, y * radius, z * radius],
      })),
    );
    assert.equal(checks.length, 8 * 12);
    for (const { what, packet, xyz } of checks) {
      await client.set("/source/2/xyz", [1, 2, 3]);
      await expect(packet, { "2/xyz": xyz, "1/xyz": [0, radius, 0] }, what);
    }
  });

  await t.test("SpatGRIS radii, spans and angles beyond the usual", async () => {
    await expect(spat("deg", 1, 90, 0, 0.5, 0.25, 0.1), { "1/xyz": [2, 0, 0], "1/spread": 0.25 });
    await expect(spat("deg", 1, 90, 30, -1), { "1/aed": [90, -30, 4], "1/spread": 0.25 });
    await expect(spat("deg", 1, 450, 120, 9, 0, 7), { "1/aed": [90, 60, 12], "1/spread": 1 });
    await expect(spat("car", 1, 9, -9, 0, 0, 0), { "1/xyz": [6.668, -6.668, 0], "1/spread": 0 });
    // ControlGRIS in Dome mode, with a radius left over from Cube mode.
    const level = radians(90);
    await expect(spat(0, level, level, 1, 0, 0.3, 0), { "1/aed": [-90, 0, 4], "1/spread": 0.5 });
    await expect(spat(0, level, level, 0, 0.125, 0, 0), { "1/distance": 4, "1/spread": 0.25 });
  });

  await t.test("SpatGRIS alg, colour, clr and reset", async () => {
    await expect(spat("alg", 1, "cube"), { "1/panner": "dbap" });
    await expect(spat("alg", 1, "dome"), { "1/panner": "vbap" });
    await expect(spat("car", 1, -0.25, 0, 0, 0, 0), { "1/xyz": [-4, 0, 0] });
    await expect(spat("car", 1, 0, 0, 0, 0, 0), { "1/xyz": [-4, 0, 0] });
    await expect(spat("deg", 1, 90, 0, 2, 1, 0), { "1/xyz": [4, 0, 0] });
    await expect(tagged("/spat/serv", "sir", "colour", 0, 0xff102030), { "1/color": "#102030" });
    await expect(spat("clr", 1), { "1/aed": [0, 0, 4], "1/spread": 0, "1/mute": false });
    await expect(spat("reset", 1), { "2/aed": [0, 0, 4] });
  });

  await t.test("a wrong SpatGRIS message changes nothing, and the log says why", async () => {
    const before = await client.get("/source");
    const wrong: [Buffer, RegExp][] = [
      [spat("car", 3, 1, 0, 0, 0, 0), /there is no source 3/],
      [spat("car", 0, 1, 0, 0, 0, 0), /there is no source 0/],
      [spat("cart", 1, 1, 0, 0, 0, 0), /"cart" is not deg, pol, car/],
      [spat("deg", 1, 90), /deg takes a source's number, azimuth, elevation/],
      [spat("deg", 1, Number.NaN, 0, 1, 0, 0), /NaN is not a number/],
      [spat("alg", 1, "ball"), /alg takes "dome" or "cube"/],
      [spat("colour", 0, 7), /OSC type r/],
      [spat(), /has no queries/],
    ];
    for (const [packet, cause] of wrong) {
      await expect(packet, {});
      await server.child.printed(cause);
    }
    assert.deepEqual(await client.get("/source"), before);
    const both = bundle(spat("deg", 9, 0, 0, 1, 0, 0), spat("deg", 2, 45, 0, 1, 0, 0));
    await expect(both, { "2/azimuth": -45 }, "beside a missing source");
  });
});
