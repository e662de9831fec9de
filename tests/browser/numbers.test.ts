import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTravel, type Range, stepValue, toTravel } from "../../web/src/controls/scale.ts";
import {
  formatNumber,
  parseNumber,
  parseNumbers,
  parseTime,
} from "../../web/src/controls/wording.ts";

const share: Range = {
  key: "spread",
  type: "number",
  unit: "",
  minimum: 0,
  maximum: 1,
  scale: "linear",
  wraps: false,
};
const gain: Range = { ...share, unit: "dB", minimum: -96, maximum: 12, scale: "decibel" };
const pitch: Range = { ...share, unit: "Hz", minimum: 20, maximum: 20000, scale: "logarithmic" };
const distance: Range = { ...share, unit: "m", maximum: 300, scale: "logarithmic" };
const azimuth: Range = { ...share, key: "azimuth", minimum: -180, maximum: 180, wraps: true };
const count: Range = { ...share, type: "integer", minimum: 1, maximum: 8 };

test("a slider's ends are its range's ends, and a value survives the round trip", () => {
  for (const [range, value] of [
    [share, 0.37],
    [gain, -18.5],
    [pitch, 440],
    [distance, 2.35],
    [count, 5],
  ] as const) {
    assert.deepEqual([fromTravel(range, -1), fromTravel(range, 2)], [range.minimum, range.maximum]);
    assert.equal(fromTravel(range, toTravel(range, value)), value);
  }
});

test("a logarithmic slider gives each decade the same travel", () => {
  assert.deepEqual([fromTravel(pitch, 1 / 3), fromTravel(pitch, 2 / 3)], [200, 2000]);
});

test("an azimuth slider goes left for left, and round at the back", () => {
  assert.deepEqual([fromTravel(azimuth, 0.25), fromTravel(azimuth, 1.25)], [90, 90]);
});

test("a key press always moves a value, until the end of its range", () => {
  assert.deepEqual([stepValue(count, 3, 0.01), stepValue(count, 8, 0.01)], [4, 8]);
  assert.equal(stepValue(azimuth, 10, 0.0001), 9);
});

test("values read as an engineer would say them, and can be typed back", () => {
  for (const [range, value, text] of [
    [gain, -3, "−3.0 dB"],
    [gain, -96, "Off"],
    [share, 0.15, "15 %"],
    [azimuth, -42, "42° right"],
    [pitch, 1200, "1200 Hz"],
  ] as const) {
    assert.equal(formatNumber(range, value), text);
    assert.equal(parseNumber(range, text), value);
  }
  assert.equal(formatNumber(gain, -0.01), "0.0 dB");
  assert.equal(parseNumber(pitch, "1,5 kHz"), 1500);
  assert.equal(parseTime("1:02:03.5"), 3723.5);
});

test("what is not a number is never taken for one", () => {
  for (const text of ["", " ", "-", "loud", "3 Hz", "1.2.3", "NaN", "Infinity", "3 left"]) {
    assert.equal(parseNumber(gain, text), undefined, text);
  }
  assert.equal(parseNumbers("1, two"), undefined);
  assert.equal(parseTime("1:"), undefined);
});
