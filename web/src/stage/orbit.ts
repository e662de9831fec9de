import type { Source } from "../protocol/show.generated";
import { groundDistance, turnBetween, type Vector } from "../protocol/space";

// An orbiting source is heard at its stored position turned about z by the orbit's phase. To put
// it somewhere, the page stores that place turned back by the phase.

/** Positions come in centimetres, so nearer the axis than this many metres they have no angle. */
const leastRadius = 0.1;

/** Seconds in which most of an error in the phase is corrected. */
const correctionTime = 0.3;

/** Radians, from a position that the server reported while the stored one stood still. */
export function orbitPhase(source: Source, heard: Vector | undefined): number {
  if (source.motion.shape !== "orbit" || !heard) return 0;
  return groundDistance(heard) < leastRadius ? 0 : turnBetween(source.xyz, heard);
}

/** The phase `seconds` later. During a drag it cannot be measured, as the reports lag the finger. */
export function advancePhase(phase: number, { motion }: Source, seconds: number): number {
  if (motion.shape !== "orbit") return 0;
  return phase + ((motion.reverse ? -2 : 2) * Math.PI * seconds) / motion.period;
}

/** Under a resting finger, any angle between it and the sound is an error in the phase. */
export function correctPhase(
  phase: number,
  wanted: Vector,
  heard: Vector,
  seconds: number,
): number {
  if (groundDistance(wanted) < leastRadius) return phase;
  return phase + turnBetween(wanted, heard) * (1 - Math.exp(-seconds / correctionTime));
}
