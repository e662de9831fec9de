import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { writeWav } from "../support/audio.ts";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import { fileOnTheLeft, noise, rotunda } from "./shows.ts";

test("--version and --help succeed", async () => {
  const version = await rotunda(".", "--version");
  assert.equal(version.status, 0);
  assert.match(version.stdout, /^rotunda \d+\.\d+\.\d+\n$/);
  for (const command of ["serve", "render", "bench", "check", "layout"]) {
    const { status, stdout } = await rotunda(".", command, "--help");
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`Usage: rotunda ${command}`));
  }
});

test("a wrong call exits with 2 and names what is wrong", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, {});
  const render = "render show.json -o out.wav";
  const serve = "serve --bind 127.0.0.1 --state state";
  const calls: [string, RegExp][] = [
    ["", /Usage/],
    ["play", /play/],
    ["check", /SHOW/],
    ["check show.json other.json", /other\.json/],
    ["render show.json", /--output/],
    [`${render} --seconds 0`, /--seconds/],
    [`${render} --seconds nan`, /--seconds/],
    [`${render} --seconds 1,5`, /"1,5" is not a number/],
    [`${render} --seconds 1 --block 0`, /--block/],
    [`${render} --seconds 1 --block 1.5`, /--block/],
    [`${render} --seconds 1 --rate 48`, /--rate/],
    [`${render} --seconds 1 --bus sideways`, /speakers/],
    ["bench show.json --threads 0", /--threads/],
    ["layout ring8 --radius -3", /--radius/],
    [`${serve} --osc-port 0 --http-port 70000`, /--http-port/],
    [`${serve} --osc-port 0 --http-port 0 --trust everyone`, /--trust/],
  ];
  for (const [call, cause] of calls) {
    const { status, stdout, stderr } = await rotunda(folder, ...call.split(" ").filter(Boolean));
    assert.deepEqual({ call, status, stdout }, { call, status: 2, stdout: "" });
    assert.match(stderr, cause);
  }
  assert.ok(!existsSync(join(folder, "out.wav")));
});

test("check sums a show up, and finds its files beside it", async (t) => {
  const folder = temporaryFolder(t);
  mkdirSync(join(folder, "gig"));
  writeWav(join(folder, "gig/Flûte 1.wav"), { rate: 44100, channels: [noise(100)] });
  const source = { 1: { input: { type: "file", file: "Flûte 1.wav" } }, 4: {} };
  writeShow(folder, { layout: "ring8", source }, "gig/show.json");
  assert.deepEqual(await rotunda(folder, "check", "gig/show.json"), {
    status: 0,
    stdout: "gig/show.json is valid: 2 sources, 8 speakers, 4 JACK inputs\n",
    stderr: "",
  });
});

test("check warns of placement on standard error, and still succeeds", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, { speaker: { 1: { aed: [60, 0, 7] }, 2: { aed: [-60, 0, 3] } } }, "wide.json");
  assert.deepEqual(await rotunda(folder, "check", "wide.json"), {
    status: 0,
    stdout: "wide.json is valid: 0 sources, 2 speakers, 0 JACK inputs\n",
    stderr:
      "warning: Speaker 1 is 7.00 m away; beyond 5 m the room tends to blur the image.\n" +
      "warning: Speakers 2 and 1 are 120° apart, too wide for a phantom image.\n",
  });
});

test("a bad show fails with its place and cause, whichever command reads it", async (t) => {
  const folder = temporaryFolder(t);
  const show = (body: object) => JSON.stringify({ rotunda: 1, ...body });
  const loop = { a: { type: "gain", in: ["b.1"] }, b: { type: "gain", in: ["a.1"] } };
  const faults: [string, RegExp][] = [
    ['{\n"rotunda": 1\n"layout": "ring8"}', /line 3/],
    [show({ source: { 1: { gian: 0 } } }), /\/source\/1\/gian.*gain/],
    [show({ source: { 1: { gain: 500 } } }), /\/source\/1\/gain/],
    [show({ source: { 1: { node: loop } } }), /\/source\/1\/node.*(cycle|loop|circle)/],
    [show({ layout: "rnig8" }), /rnig8/],
    [show({ rotunda: 2 }), /newer|version/],
    [show(fileOnTheLeft("gone.wav")), /\/source\/1\/input\/file.*gone\.wav/],
    [show(fileOnTheLeft("bad.json")), /\/source\/1\/input\/file.*is not WAV/],
    [show({ "\u001b[2J\n": 1 }), /^[ -~]*\n$/],
    ["\0\u0001\0\0\0\0\0", /is not text/],
  ];
  for (const [text, cause] of faults) {
    writeFileSync(join(folder, "bad.json"), text);
    for (const call of ["check", "bench", "render -o out.wav --seconds 1"]) {
      const { status, stdout, stderr } = await rotunda(folder, ...call.split(" "), "bad.json");
      assert.deepEqual({ text, status, stdout }, { text, status: 1, stdout: "" });
      assert.match(stderr, /^rotunda: bad\.json: /);
      assert.match(stderr, cause);
    }
  }
  assert.equal(
    (await rotunda(folder, "check", "gone.json")).stderr,
    "rotunda: gone.json: no such file\n",
  );
});

test("layout prints a preset, and reads back what it printed", async (t) => {
  const folder = temporaryFolder(t);
  const { stdout } = await rotunda(folder, "layout", "ring4", "--radius", "5");
  const speakers: { aed: number[] }[] = Object.values(JSON.parse(stdout).speaker);
  assert.deepEqual(
    speakers.map(({ aed }) => aed),
    [45, -45, -135, 135].map((azimuth) => [azimuth, 0, 5]),
  );
  writeFileSync(join(folder, "rig.json"), stdout);
  assert.equal((await rotunda(folder, "layout", "rig.json")).stdout, stdout);

  const unknown = await rotunda(folder, "layout", "sterio");
  assert.equal(unknown.status, 1);
  assert.match(unknown.stderr, /sterio.*stereo/);
});

test("bench prints figures that agree with one another", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, { layout: "ring8", source: { 1: {}, 2: {}, 7: {} } });
  const { status, stdout } = await rotunda(
    folder,
    ..."bench show.json --seconds 0.5 --block 96 --threads 4".split(" "),
  );
  assert.equal(status, 0);
  const { cost, mean_us, p99_us, worst_us, simd, ...counts } = JSON.parse(stdout);
  assert.deepEqual(counts, {
    period_us: 2000,
    seconds: 0.5,
    rate: 48000,
    block: 96,
    blocks: 250,
    sources: 3,
    speakers: 8,
    threads: 1,
  });
  assert.ok(cost >= 0 && mean_us > 0 && p99_us > 0, stdout);
  assert.ok(worst_us >= p99_us && worst_us >= mean_us, stdout);
  assert.match(simd, /^\w[\w .-]*$/);
});
