import { liveNumber } from "../modulators/live";
import { add, scaled, subtract, toRadians, turn, type Vector } from "../protocol/space";
import { read, sourceNumbers } from "../state/show";

/** What a group does to its sources' places, after their own motion. */
export interface Formation {
  centre: Vector;
  offset: Vector;
  /** Degrees. */
  turn: number;
  scale: number;
}

const noFormation: Formation = { centre: [0, 0, 0], offset: [0, 0, 0], turn: 0, scale: 1 };

/** A group that has closed in on its centre has no inverse. */
export const leastScale = 0.05;

function readFormation(
  number: number,
  value: (address: string, entry?: number) => number,
): Formation {
  const address = `/group/${number}`;
  if (read(`${address}/scale`) === undefined) return noFormation;
  const vector = (key: string): Vector => [value(key, 1), value(key, 2), value(key, 3)];
  return {
    centre: vector(`${address}/centre`),
    offset: vector(`${address}/offset`),
    turn: value(`${address}/turn`),
    scale: Math.max(0, value(`${address}/scale`)),
  };
}

/** As it sounds now, with its modulators. Group 0 changes nothing. */
export function formationOf(number: number): Formation {
  return readFormation(number, liveNumber);
}

export function storedFormation(number: number): Formation {
  return readFormation(
    number,
    (address, entry) => read<number[]>(address)?.[(entry ?? 0) - 1] ?? Number(read(address)),
  );
}

/** The point in the room that it turns about. */
export function pivotOf({ centre, offset }: Formation): Vector {
  return add(centre, offset);
}

export function inFormation(formation: Formation, point: Vector): Vector {
  const spoke = turn(subtract(point, formation.centre), toRadians(formation.turn));
  return add(pivotOf(formation), scaled(spoke, formation.scale));
}

export function outOfFormation(formation: Formation, point: Vector): Vector {
  const spoke = turn(subtract(point, pivotOf(formation)), -toRadians(formation.turn));
  return add(formation.centre, scaled(spoke, 1 / Math.max(formation.scale, leastScale)));
}

export function membersOf(group: number): number[] {
  return sourceNumbers.value.filter((number) => read(`/source/${number}/group`) === group);
}
