import { tapSlop } from "../controls/slide";
import {
  add,
  blendVectors,
  clamp,
  groundDistance,
  scaled,
  subtract,
  toDegrees,
  toMillimetre,
  toRadians,
  turn,
  turnBetween,
  type Vector,
} from "../protocol/space";
import { projection } from "../stage/camera";
import type { Gesture } from "../stage/canvas";
import { dragUndoably, type Handle } from "../stage/handles";
import { colors } from "../stage/paint";
import {
  beyond,
  distanceBetween,
  keepInside,
  type Point,
  toRoom,
  toScreen,
} from "../stage/projection";
import type { Puck } from "../stage/pucks";
import { moveValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { selectedGroup } from "../state/selection";
import { groupName, read } from "../state/show";
import {
  type Formation,
  formationOf,
  inFormation,
  leastScale,
  pivotOf,
  storedFormation,
} from "./formation";
import { isInGroup, outlineGap } from "./outline";

const mostScale = 4;

/** Two points that hold a group. Its sources follow as the pair moves, turns and stretches. */
type Pair = readonly [Vector, Vector];

function follow(group: number, before: Formation, from: Pair, to: Pair): void {
  if (!read(`/group/${group}`)) return;
  const [oldSpan, newSpan] = [subtract(from[1], from[0]), subtract(to[1], to[0])];
  const hasSpan = groundDistance(oldSpan) > 0;
  const angle = hasSpan ? turnBetween(oldSpan, newSpan) : 0;
  const oldScale = Math.max(before.scale, leastScale);
  const stretch = hasSpan ? groundDistance(newSpan) / groundDistance(oldSpan) : 1;
  const scale = clamp(oldScale * stretch, leastScale, mostScale);
  const spoke = turn(subtract(pivotOf(before), blendVectors(...from, 0.5)), angle);
  const pivot = add(blendVectors(...to, 0.5), scaled(spoke, scale / oldScale));
  const [x, y] = subtract(pivot, before.centre).map(toMillimetre);
  moveValue(`/group/${group}/offset`, [x, y, before.offset[2]]);
  if (!hasSpan) return;
  moveValue(`/group/${group}/turn`, toDegrees(toRadians(before.turn) + angle));
  moveValue(`/group/${group}/scale`, Number(scale.toFixed(3)));
}

interface Finger {
  from: Vector;
  to: Vector;
}

/** The fingers on a group. They start afresh whenever one lands or lifts, so nothing jumps. */
let held: { group: number; fingers: Finger[]; before: Formation; hasMoved: boolean } | undefined;

function touchGroup(group: number, start: Point): Gesture {
  held ??= {
    group,
    fingers: [],
    before: storedFormation(group),
    hasMoved: false,
  };
  const hand = held;
  const finger = { from: toRoom(projection.value, start), to: toRoom(projection.value, start) };
  function regrip(fingers: Finger[]): void {
    hand.fingers = fingers;
    hand.before = storedFormation(hand.group);
    for (const each of fingers) each.from = each.to;
  }
  regrip([...hand.fingers, finger]);
  return {
    move(point) {
      finger.to = toRoom(projection.value, point);
      hand.hasMoved ||= distanceBetween(start, point) >= tapSlop;
      const [first = finger, second = first] = hand.fingers;
      if (!hand.hasMoved) return;
      nameGesture(`Moved ${groupName(hand.group)}`);
      follow(hand.group, hand.before, [first.from, second.from], [first.to, second.to]);
    },
    end() {
      regrip(hand.fingers.filter((each) => each !== finger));
      if (hand.fingers.length > 0) return;
      held = undefined;
    },
  };
}

/** A first finger must land inside the selected group. A second may land anywhere. */
export function touchSelectedGroup(point: Point, pucks: readonly Puck[]): Gesture | undefined {
  const group = selectedGroup.value;
  return group !== undefined && (held || isInGroup(group, point, pucks))
    ? touchGroup(group, point)
    : undefined;
}

function turnAndScale(group: number, start: Point): Gesture {
  const before = storedFormation(group);
  const pivot = pivotOf(before);
  const pairWith = (point: Vector): Pair => [subtract(scaled(pivot, 2), point), point];
  return dragUndoably(start, `Moved ${groupName(group)}`, (from, to) =>
    follow(group, before, pairWith(from), pairWith(to)),
  );
}

/** For the selected group: one at its pivot to move it, and one on its rim to turn and scale it. */
export function groupHandles(pucks: readonly Puck[]): Handle[] {
  const group = selectedGroup.value;
  const homes = pucks
    .filter(({ source }) => source.group === group)
    .map(({ source }) => source.xyz);
  if (group === undefined || homes.length === 0) return [];
  const formation = formationOf(group);
  const reach = (point: Vector): number => groundDistance(subtract(point, formation.centre));
  const farthest = homes.reduce((best, home) => (reach(home) > reach(best) + 0.01 ? home : best));
  const pivot = toScreen(projection.value, pivotOf(formation));
  const rim = beyond(
    pivot,
    toScreen(projection.value, inFormation(formation, farthest)),
    outlineGap,
  );
  return [
    {
      at: keepInside(projection.value, pivot, 20),
      look: { glyph: "move", color: colors.text },
      grab: (start) => touchGroup(group, start),
    },
    {
      at: keepInside(projection.value, rim, 20),
      look: { glyph: "turn", color: colors.text },
      grab: (start) => turnAndScale(group, start),
    },
  ];
}
