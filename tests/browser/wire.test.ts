import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeMeterFrame } from "../../web/src/protocol/meter-frame.ts";
import { valueAt, withValue } from "../../web/src/protocol/tree.ts";

test("a meter frame is read past unknown sections, and up to where it is cut short", () => {
  const sections = [
    "63 00 0000 03000000 ffffff",
    "01 00 0000 08000000 ff e4 6aff 2c01 0000",
    "02 00 0000 04000000 0000 ee19",
    "03 00 0100 09000000 ff33",
  ];
  const bytes = Uint8Array.from(Buffer.from(sections.join("").replaceAll(" ", ""), "hex"));
  assert.deepEqual(decodeMeterFrame(bytes.buffer), {
    sources: new Map([[256, { level: -6, position: [-1.5, 3, 0] }]]),
    outputs: [
      { level: -Infinity, reduction: 0 },
      { level: -1, reduction: 2.5 },
    ],
    focusGains: [1, 0.2],
    nodeDots: [],
    spectra: new Map(),
    wires: new Map(),
  });
});

test("a node's dots are read in metres, and a section without its heading is skipped", () => {
  const sections = [
    "04 00 0700 02000000 03 6f",
    "04 00 0201 10000000 03 6f7574 d8dc 1900 78c400e4 00000400",
  ];
  const bytes = Uint8Array.from(Buffer.from(sections.join("").replaceAll(" ", ""), "hex"));
  const dots = [
    { position: [3, -1.5, 0], level: -6 },
    { position: [0, 0, 0.1], level: -Infinity },
  ];
  assert.deepEqual(decodeMeterFrame(bytes.buffer).nodeDots, [
    { source: 258, node: "out", spun: -Math.PI / 2, dots },
  ]);
});

test("a change copies only its own branch, and null deletes", () => {
  const before = { source: { 1: { gain: 0 }, 2: { gain: -3 } } };
  const after = withValue(before, ["source", "1", "gain"], -6);
  assert.deepEqual(after, { source: { 1: { gain: -6 }, 2: { gain: -3 } } });
  assert.equal(valueAt(after, ["source", "2"]), before.source[2]);
  assert.equal(before.source[1].gain, 0);
  assert.deepEqual(withValue(before, ["source", "1"], null), { source: { 2: { gain: -3 } } });
  assert.deepEqual(withValue(before, ["source", "9", "gain"], null), before);
});

test("a node may have the name of something that every object inherits", () => {
  assert.equal(valueAt({}, ["constructor"]), undefined);
  const nodes = withValue({}, ["__proto__"], { type: "gain" });
  assert.deepEqual(Object.entries(nodes as object), [["__proto__", { type: "gain" }]]);
});
