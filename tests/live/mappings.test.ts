import assert from "node:assert/strict";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { plugInMidi } from "../support/midi.ts";
import { logIn } from "../support/rpc.ts";
import { startServer } from "../support/serve.ts";
import { bundle, connectOsc, message } from "./osc.ts";

const show = {
  source: { 1: {}, 2: {} },
  mapping: {
    1: {
      type: "controller",
      number: 7,
      target: "/source/1/gain",
      curve: "linear",
      output: [-63.5, 0],
    },
    2: { type: "note", number: 60, target: "/source/1/glide", mode: "step", step: 1 },
    3: { address: "/fader", target: "/source/2/spread" },
    4: { address: "/panic", target: "/master/mute" },
    5: { address: "/gone", target: "/source/9/gain" },
  },
};

test("MIDI is patched, drives the show, is learnt, and outlasts unplugging and JACK", async (t) => {
  const jack = await startJack(t);
  const client = await logIn(t, await startServer(t, jack, { show }));
  const untilFedBy = (...ports: string[]) =>
    client.until<string[]>("/midi/connected", (found) => String(found) === String(ports));
  const untilGain = (gain: number) =>
    client.until<number>("/source/1/gain", (found) => Math.abs(found - gain) < 1e-6);
  const software = await plugInMidi(t, jack, "software");
  let hardware = await plugInMidi(t, jack, "hardware");
  await untilFedBy(hardware.port);
  assert.deepEqual(await client.get("/midi/ports"), [software.port, hardware.port]);

  const pushes = Array.from({ length: 200 }, () => [[0x90, 60, 90], [0xf8], [0x80, 60, 0]]).flat();
  hardware.send(...pushes, [0xf0, 1, 2, 0xf7], [0xb0, 7], [0xb3, 7, 27]);
  await untilGain(-50);
  assert.equal(await client.get("/source/1/glide"), 40 + 200, "each push counts once");
  assert.equal(await client.get("/midi/last"), "controller 7, channel 4: 27");

  await client.set("/mapping/6", { target: "/source/2/spread", learn: 1 });
  hardware.send([0xb1, 20, 10], [0xb1, 20, 110]);
  await client.until("/mapping/6/type", (type) => type === "controller");
  hardware.send([0xb1, 20, 35]);
  await client.until("/source/2/spread", (spread) => spread === 0.25);

  await client.set("/midi/connect", [software.port]);
  await untilFedBy(software.port);
  await client.set("/midi/connect", ["auto"]);
  await untilFedBy(hardware.port);
  await Promise.all([software.unplug(), hardware.unplug()]);
  await untilFedBy();

  await jack.stop();
  await client.until("/status/jack", (connected) => !connected);
  await jack.start();
  await client.until<boolean>("/status/jack", (connected) => connected);
  hardware = await plugInMidi(t, jack, "hardware");
  await untilFedBy(hardware.port);
  hardware.send([0xb0, 7, 107]);
  await untilGain(-10);
});

test("mapped OSC has its sender's rights, and a lost target spoils no bundle", async (t) => {
  const server = await startServer(t, await startJack(t), {
    show,
    args: ["--trust", "none", "--open"],
  });
  const client = await logIn(t, server);
  const performer = await connectOsc(t, server.oscPort);

  const [refusal] = await performer.ask(message("/panic", 1));
  assert.match(String(refusal?.values), /only the engineer/);
  assert.equal(await client.get("/master/mute"), false);

  const [lost] = await performer.ask(bundle(message("/gone", 1), message("/fader", 0.5)));
  assert.match(String(lost?.values), /mapping\/5.*there is no source 9/);
  assert.equal(await client.get("/source/2/spread"), 0.5);
});

test("a mapped button, note or pedal fires GO once for each push", async (t) => {
  const jack = await startJack(t);
  const mapping = {
    ...show.mapping,
    6: { address: "/push", target: "/cue/go" },
    7: { type: "note", number: 36, target: "/cue/go" },
    8: { type: "controller", number: 64, target: "/cue/go" },
  };
  const cue = Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [number, {}]));
  const server = await startServer(t, jack, { show: { ...show, mapping, cue } });
  const client = await logIn(t, server);
  const button = await connectOsc(t, server.oscPort);
  const keyboard = await plugInMidi(t, jack, "hardware");
  await client.until<string[]>("/midi/connected", (ports) => ports.length > 0);

  for (const value of [1, 0]) assert.deepEqual(await button.ask(message("/push", value)), []);
  assert.equal(await client.get("/cue/current"), 1);
  const pedal = [0, 40, 70, 62, 66, 127, 80, 0].map((value) => [0xb0, 64, value]);
  keyboard.send([0x99, 36, 5], [0x89, 36, 64], ...pedal, [0xb0, 7, 0]);
  await client.until<number>("/source/1/gain", (gain) => gain < 0);
  assert.equal(await client.get("/cue/current"), 3);
});
