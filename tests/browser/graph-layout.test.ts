import assert from "node:assert/strict";
import { test } from "node:test";
import { diagramOf, type Nodes, type NodeTypes } from "../../web/src/graph/diagram.ts";
import { boxWidth, type Layout, layOut } from "../../web/src/graph/layout.ts";
import { withoutNode } from "../../web/src/graph/rewiring.ts";
import type { Group } from "../../web/src/protocol/schema.ts";
import { lattice } from "./graphs.ts";

function nodeType(inlets: string[], outlets: string[]): Group {
  const count = inlets.length;
  const wiring = { inlets, inlet_count: count, outlets, outlets_key: "", separate: count > 1 };
  return { help: "", kind: "named", most: 64, parameters: [], groups: {}, types: {}, wiring };
}

const types: NodeTypes = {
  place: nodeType(["in"], []),
  gain: nodeType(["in"], ["out"]),
  split: nodeType(["left", "right"], ["a", "b", "c", "d"]),
};

/** Shaped like the upmix, and listed in an order that would cross if it were kept. */
const fan: Nodes = { split: { type: "split", in: ["input.1", "input.2"] } };
for (const [index, outlet] of [4, 3, 4, 3].entries()) {
  fan[`comb${index}`] = { type: "gain", in: [`split.${outlet}`] };
  fan[`far${3 - index}`] = { type: "place", in: [`comb${index}.1`] };
  fan[`near${index}`] = { type: "place", in: [`split.${4 - index}`] };
}

function laidOut(nodes: Nodes, room = 622): Layout {
  return layOut(diagramOf(nodes, types, 2), room);
}

function crossings({ wires }: Layout): number {
  const stretches = wires.flatMap(({ points }) =>
    points.slice(1).map((to, index) => ({ from: points[index] ?? to, to })),
  );
  return stretches.flatMap((first) =>
    stretches.filter(
      ({ from, to }) => from.x === first.from.x && from.y < first.from.y && to.y > first.to.y,
    ),
  ).length;
}

test("a lone node lies level with the outlet that feeds it", () => {
  const { wires, boxes } = laidOut({ out: { type: "place", in: ["input.mono"] } });
  const [from, to] = wires[0]?.points ?? [];
  assert.ok(from && to);
  assert.deepEqual([from.x, to.x, to.y], [boxWidth, boxes[1]?.x, from.y]);
});

test("thirteen nodes fit a tablet at full size, and no wires cross", () => {
  const layout = laidOut(fan);
  assert.equal(layout.boxes.length, 14);
  assert.ok(layout.width <= 622 && layout.height <= 600, `${layout.width} by ${layout.height}`);
  assert.equal(crossings(layout), 0);
});

test("boxes never overlap, and wires run rightwards and clear of them", () => {
  const loose: Nodes = {
    ...fan,
    idle: { type: "gain", in: [] },
    mute: { type: "place", in: [""] },
  };
  for (const nodes of [{}, loose, lattice()]) {
    const { boxes, wires, width, height } = laidOut(nodes);
    assert.equal(
      wires.length,
      Object.values(nodes).flatMap((node) => node.in.filter(Boolean)).length,
    );
    for (const box of boxes) {
      assert.ok(box.y >= 0 && box.y + box.height <= height && box.x + boxWidth <= width, box.id);
      const holds = ({ x, y }: { x: number; y: number }) =>
        x >= box.x && x <= box.x + boxWidth && y >= box.y && y <= box.y + box.height;
      assert.deepEqual(boxes.filter(holds), [box]);
      assert.deepEqual(wires.flatMap(({ points }) => points.slice(1, -1)).filter(holds), []);
    }
    for (const { points } of wires) {
      assert.ok(points.every(({ x }, index) => x > (points[index - 1]?.x ?? 0)));
    }
  }
});

test("another source's input is a box in the first column", () => {
  const { boxes } = laidOut({ out: { type: "place", in: ["/source/3/input.2"] } });
  const foreign = boxes.find(({ id }) => id === "/source/3/input");
  assert.deepEqual([foreign?.x, foreign?.outlets.length], [0, 1]);
});

test("removing a node heals each channel", () => {
  const split = { type: "split", in: ["input.1", "input.2"] };
  const before: Nodes = {
    split,
    next: { type: "split", in: ["split.3", "split.2"] },
    out: { type: "place", in: ["split.1", "split.4"] },
  };
  const done = withoutNode(before, types, "split");
  assert.deepEqual(Object.fromEntries(done.inlets), { next: ["", "input.2"], out: ["input.1"] });
});
