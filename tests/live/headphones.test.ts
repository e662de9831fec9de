import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeAudioFrame } from "../../web/src/protocol/audio-frame.ts";
import { toneLevel } from "../support/audio.ts";
import { type Jack, reserveJack, startJack } from "../support/jack.ts";
import { startProbe } from "../support/probe.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";

const phones = ["rotunda:phones_L", "rotunda:phones_R"];
const onTheLeft = { aed: [90, 0, 3], input: { type: "sine" } };
const show = { layout: "ring8", source: { 1: onTheLeft } };

async function untilCardPlays(jack: Jack, wanted: string[]): Promise<void> {
  let ports = "";
  await until(
    async () => {
      const graph = await jack.graph();
      ports = [1, 2].map((number) => graph.get(`system:playback_${number}`)).join(" ");
      return ports === wanted.join(" ");
    },
    () => `the card to play ${wanted}; it plays ${ports}`,
  );
}

test("the phones ports carry the headphone mix, and report its latency", async (t) => {
  const jack = await startJack(t);
  const live = { layout: "ring8", source: { 1: { aed: [90, 0, 3] } } };
  const client = await logIn(t, await startServer(t, jack, { show: live }));
  const play = [{ port: "rotunda:in_1", frequency: 1000 }];
  const probe = await startProbe(t, jack, { play, record: phones });
  assert.deepEqual(await probe.levels(1000), [-Infinity, -Infinity]);
  await client.set("/headphones/mode", "hrtf");
  await probe.untilLevels(1000, ([left = -200, right = 0]) => left > -25 && left > right + 3);

  const frames = Math.round(48 * (await client.get<number>("/headphones/latency")));
  assert.ok(frames > 0);
  const latency = async (port: string) =>
    Number((await jack.tool("jack_lsp", "-l", port)).match(/capture latency = \[ (\d+)/)?.[1]);
  await until(
    async () => (await latency("rotunda:phones_R")) === (await latency("rotunda:out_1")) + frames,
  );
});

test("--monitor auto plays headphones for as long as the rig outgrows the card", async (t) => {
  const jack = await startJack(t, { channels: 4 });
  const client = await logIn(t, await startServer(t, jack, { show, args: ["--monitor", "auto"] }));
  await untilCardPlays(jack, phones);
  await client.until("/headphones/mode", (mode) => mode === "hrtf");
  assert.deepEqual((await jack.graph()).get("system:playback_3"), []);
  await client.set("/layout", "ring4");
  await untilCardPlays(jack, ["rotunda:out_1", "rotunda:out_2"]);
});

test("--monitor headphones keeps the show's mode, and speakers that name their port", async (t) => {
  const jack = await startJack(t);
  const named = { 3: { connect: "system:playback_8" } };
  const server = await startServer(t, jack, {
    show: { ...show, speaker: named, headphones: { mode: "model" } },
    args: ["--monitor", "auto", "--monitor", "headphones"],
  });
  await untilCardPlays(jack, phones);
  assert.deepEqual((await jack.graph()).get("system:playback_8"), ["rotunda:out_3"]);
  assert.equal(await (await logIn(t, server)).get("/headphones/mode"), "model");
});

for (const withJack of [true, false]) {
  test(`listen streams the mix, ${withJack ? "with" : "without"} JACK, until told to stop`, async (t) => {
    const jack = await (withJack ? startJack(t) : reserveJack(t));
    const server = await startServer(t, jack, { show: { ...show, headphones: { mode: "hrtf" } } });
    const client = await logIn(t, server);
    await assert.rejects(client.call("listen", { enabled: "yes" }), /"enabled" must be a boolean/);
    await client.call("listen", { enabled: true });
    await until(async () => {
      const frames = client.frames
        .slice(-25)
        .flatMap((bytes) => decodeAudioFrame(new Uint8Array(bytes).buffer) ?? []);
      const [left = 0, right = 0] = ([0, 1] as const).map((side) =>
        toneLevel(
          Float32Array.from(frames.flatMap(({ channels }) => [...channels[side]])),
          1000,
          48000,
        ),
      );
      const joined = frames.slice(1).every(({ position, rate }, index) => {
        const before = frames[index];
        return rate === 48000 && before && position === before.position + before.channels[0].length;
      });
      return frames.length === 25 && joined && left > -30 && left > right + 3;
    }, "25 frames that follow one another, with the tone on the left");

    await client.call("listen", { enabled: false });
    const received = client.frames.length;
    const other = await logIn(t, server);
    await other.call("listen", { enabled: true });
    await until(() => other.frames.length > 5);
    await client.call("ping");
    assert.equal(client.frames.length, received);
  });
}
