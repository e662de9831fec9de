import { blendVectors, turn, type Vector } from "../protocol/space";

/** The box around the main speakers, in metres. A table's -1 to 1 spans it. */
export interface Box {
  centre: Vector;
  half: Vector;
}

/** All that lies between a pattern and the room. */
export interface Placing {
  box: Box;
  /** Where the source itself is. */
  home: Vector;
  amount: number;
  /** Radians. */
  spun: number;
}

export type Axis = 0 | 1 | 2;

const leastHalf = 0.01; // metres; a thinner rig is flat

function byAxis(value: (axis: Axis) => number): Vector {
  return [value(0), value(1), value(2)];
}

export function boxAround(speakers: readonly Vector[]): Box {
  const ends = (pick: (...values: number[]) => number): Vector =>
    byAxis((axis) => (speakers.length > 0 ? pick(...speakers.map((each) => each[axis])) : 0));
  const [low, high] = [ends(Math.min), ends(Math.max)];
  return {
    centre: blendVectors(low, high, 0.5),
    half: byAxis((axis) => (high[axis] - low[axis]) / 2),
  };
}

export function isFlat(box: Box, axis: Axis): boolean {
  return box.half[axis] <= leastHalf;
}

/** A place in the room, in the box's units; `fallback` stands in where the rig is flat. */
export function intoBox(box: Box, place: Vector, fallback: Vector = [0, 0, 0]): Vector {
  return byAxis((axis) =>
    isFlat(box, axis) ? fallback[axis] : (place[axis] - box.centre[axis]) / box.half[axis],
  );
}

/** Where the server puts a band that the pattern has at `point`. */
export function patternToRoom({ box, home, amount, spun }: Placing, point: Vector): Vector {
  const turned = turn(point, spun);
  const place = byAxis((axis) => box.centre[axis] + turned[axis] * box.half[axis]);
  return blendVectors(home, place, amount);
}

/** The reverse, for an `amount` above 0. What a flat rig cannot tell is kept from `near`. */
export function roomToPattern(placing: Placing, place: Vector, near: Vector): Vector {
  const { box, home, amount, spun } = placing;
  return turn(intoBox(box, blendVectors(home, place, 1 / amount), turn(near, spun)), -spun);
}
