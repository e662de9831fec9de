import assert from "node:assert/strict";
import { test } from "node:test";
import { bandOfDot, frequencyAt, shareAt, stretch } from "../../web/src/protocol/bands.ts";
import { boxAround, patternToRoom, roomToPattern } from "../../web/src/spectrum/placing.ts";
import { type Mark, paint, pull, tools } from "../../web/src/spectrum/tools.ts";

function path(...marks: [band: number, height: number][]): Mark[] {
  return marks.map(([band, height]) => ({ band, height }));
}

function level(count: number): number[] {
  return Array(count).fill(0.5);
}

function assertClose(actual: readonly number[], expected: readonly number[]): void {
  const rounded = (list: readonly number[]) => list.map((value) => Math.round(value * 1e6) + 0);
  assert.deepEqual(rounded(actual), rounded(expected), `${actual} is not ${expected}`);
}

test("a freehand step fills every band that it jumps over, in either direction", () => {
  assert.deepEqual(paint("free", path([0, 1], [6, 0], [2, 1]), level(8)), {
    first: 2,
    heights: [1, 0.75, 0.5, 0.25, 0],
  });
});

test("a line forgets the way that the finger came", () => {
  assert.deepEqual(paint("line", path([1, 0], [7, 0.9], [5, 1]), level(8)), {
    first: 1,
    heights: [0, 0.25, 0.5, 0.75, 1],
  });
});

test("a curve has the area of the finger's path, and a straight path stays straight", () => {
  // A triangle of height 0.4 has the area of a parabola of height 0.3.
  const arch = [0.2, 0.425, 0.5, 0.425, 0.2];
  assertClose(paint("curve", path([0, 0.2], [2, 0.6], [4, 0.2]), level(5)).heights, arch);
  assertClose(paint("curve", path([4, 0.2], [2, 0.6], [0, 0.2]), level(5)).heights, arch);
  const straight = paint("curve", path([0, 0], [1, 0.25], [4, 1]), level(5));
  assertClose(straight.heights, [0, 0.25, 0.5, 0.75, 1]);
});

test("a sine has its crest and trough at the stroke's ends, and fills the lane", () => {
  const { first, heights } = paint("sine", path([3, 0.9], [5, 0.1]), level(9));
  assert.equal(first, 0);
  assertClose(heights, [0.5, 0.1, 0.5, 0.9, 0.5, 0.1, 0.5, 0.9, 0.5]);
});

test("smoothing flattens a zigzag near the finger only, and leaves a slope alone", () => {
  const zigzag = Array.from({ length: 64 }, (_, band) => band % 2);
  const { first, heights } = paint("smooth", path([20, 0], [30, 1]), zigzag);
  assert.ok(first >= 16 && first + heights.length <= 35);
  for (const height of heights.slice(20 - first, 31 - first))
    assert.ok(Math.abs(height - 0.5) < 0.1);
  const slope = Array.from({ length: 64 }, (_, band) => band / 64);
  const rubbed = paint("smooth", path([20, 0], [30, 1]), slope);
  assertClose(rubbed.heights, slope.slice(rubbed.first, rubbed.first + rubbed.heights.length));
});

test("every tool stays inside the list, with 1, 2 or 16385 bands", () => {
  for (const count of [1, 2, 16385]) {
    for (const tool of tools) {
      const { first, heights } = paint(tool, path([0, 0], [count - 1, 1]), level(count));
      assert.deepEqual([first, heights.length], [0, count], tool);
      assert.ok(heights.every(Number.isFinite), tool);
    }
  }
});

test("a pulled band takes its neighbours less far, and none out of the box", () => {
  assertClose(pull(Array(16).fill(0), 8, 0.6).slice(5, 12), [0, 0, 0.3, 0.6, 0.3, 0, 0]);
  assertClose(pull([0.9], 0, 0.6), [1]);
});

test("a place in the room is traced back through amount and spin", () => {
  const box = boxAround([
    [-4, -1, 0],
    [4, 3, 0],
  ]);
  const placing = { box, home: [0, 3, 0], amount: 0.5, spun: Math.PI / 2 } as const;
  // The front turns to the left, (-4, 1), and goes half way there from (0, 3).
  assertClose(patternToRoom(placing, [0, 1, 0.7]), [-2, 2, 0]);
  assertClose(roomToPattern(placing, [-2, 2, 0], [0, 0, 0.7]), [0, 1, 0.7]);
});

test("lists stretch, dots stand for runs, and each scale has its middle", () => {
  assertClose(stretch([0, 1, -1], 5), [0, 0.5, 1, 0, -1]);
  assertClose([...stretch([0.3], 2), ...stretch([0.3, 1], 1)], [0.3, 0.3, 0.3]);
  assert.deepEqual([bandOfDot(5, 64, 64), bandOfDot(0, 128, 1024)], [5, 4]);
  const middles = { linear: 10000, log: 632.5, erb: 1922.7 };
  for (const scale of ["linear", "log", "erb"] as const) {
    assert.ok(Math.abs(frequencyAt({ scale, top: 20000 }, 0.5) - middles[scale]) < 0.1, scale);
    assert.ok(Math.abs(shareAt({ scale, top: 20000 }, middles[scale]) - 0.5) < 1e-4, scale);
  }
});
