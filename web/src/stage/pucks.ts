import { formationOf, inFormation } from "../groups/formation";
import type { Source } from "../protocol/show.generated";
import { blend, type Vector } from "../protocol/space";
import { heldByOther } from "../state/holds";
import { livePosition, meterShare, meters } from "../state/meters";
import { selectableSources } from "../state/rights";
import { selectedSource } from "../state/selection";
import { findSource, sourceNumbers, status } from "../state/show";
import { distanceBetween, type Point } from "./projection";

/** A source as it is drawn at one moment. */
export interface Puck {
  number: number;
  source: Source;
  position: Vector;
  /** From 0 to 1. */
  level: number;
  isSelected: boolean;
  /** By a finger on this page. */
  isHeld: boolean;
  /** The name of whoever else holds it. */
  holder: string | undefined;
  /** Another performer's: drawn faintly, and no finger takes it. */
  isForeign: boolean;
}

/** A finger's hold on a source, which shows there whatever the server has reported so far. */
export interface Grip {
  number: number;
  axes: "xy" | "z";
  position: Vector;
  releasedAt?: number;
}

/** After a finger lifts, the meters get this many ms to catch up before they take over. */
const handOverTime = 400;

/** Pixels from its centre within which a puck can be taken, however small it is drawn. */
export const touchRadius = 28;

export const grips = new Set<Grip>();

function gripStrength({ releasedAt }: Grip, time: number): number {
  return releasedAt === undefined ? 1 : 1 - ((time - releasedAt) / handOverTime) ** 3;
}

function makePuck(number: number, source: Source, time: number): Puck {
  // Without JACK the engine stands still, and what it last reported is out of date.
  let [x, y, z] =
    (status.value.jack && livePosition(number, time)) ||
    inFormation(formationOf(source.group), source.xyz);
  let isHeld = false;
  for (const grip of grips) {
    if (grip.number !== number) continue;
    const strength = gripStrength(grip, time);
    if (grip.axes === "z") z = blend(z, grip.position[2], strength);
    else [x, y] = [blend(x, grip.position[0], strength), blend(y, grip.position[1], strength)];
    isHeld ||= grip.releasedAt === undefined;
  }
  const level = meterShare(meters.value.sources.get(number)?.level);
  const isSelected = number === selectedSource.value;
  const holder = heldByOther(number);
  const isForeign = !selectableSources.value.includes(number);
  return { number, source, position: [x, y, z], level, isSelected, isHeld, holder, isForeign };
}

export function isProminent(puck: Puck): boolean {
  return puck.isSelected || puck.isHeld;
}

/** In drawing order: those being played come last, on top. */
export function pucksAt(time: number): Puck[] {
  for (const grip of grips) if (gripStrength(grip, time) <= 0) grips.delete(grip);
  const pucks = sourceNumbers.value.flatMap((number) => {
    const source = findSource(number);
    return source ? [makePuck(number, source, time)] : [];
  });
  const layer = (puck: Puck): number => Number(isProminent(puck)) - Number(puck.isForeign);
  return pucks.sort((first, second) => layer(first) - layer(second));
}

/** The puck that a finger means. One in a pile is reached by selecting it in the list first. */
export function puckNear(
  point: Point,
  axes: Grip["axes"],
  place: (puck: Puck) => Point,
): Puck | undefined {
  const taken = [...grips].filter((grip) => grip.axes === axes && grip.releasedAt === undefined);
  let best: { puck: Puck; score: number } | undefined;
  for (const puck of pucksAt(performance.now())) {
    if (puck.isForeign) continue;
    const distance = distanceBetween(point, place(puck));
    if (distance > touchRadius || taken.some((grip) => grip.number === puck.number)) continue;
    const score = puck.isSelected ? distance - touchRadius / 2 : distance;
    if (!best || score <= best.score) best = { puck, score };
  }
  return best?.puck;
}
