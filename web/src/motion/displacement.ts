import { formationOf, outOfFormation } from "../groups/formation";
import type { Source } from "../protocol/show.generated";
import { groundDistance, subtract, turn, turnBetween, type Vector } from "../protocol/space";

/** How far motion has taken a source from its stored position, before its group has a say. */
export interface Displacement {
  /** Radians round the listener, for an orbit. */
  phase: number;
  /** Metres, for the other shapes. */
  shift: Vector;
}

export const noDisplacement: Displacement = { phase: 0, shift: [0, 0, 0] };

/** Positions come in centimetres, so nearer the axis than this many metres they have no angle. */
const leastRadius = 0.05;

/** From a position that the server reported while the stored one stood still. */
export function displacementOf(source: Source, heard: Vector | undefined): Displacement {
  if (source.motion.shape === "none" || !heard) return noDisplacement;
  const moved = outOfFormation(formationOf(source.group), heard);
  if (source.motion.shape !== "orbit") return { phase: 0, shift: subtract(moved, source.xyz) };
  if (groundDistance(moved) < leastRadius) return noDisplacement;
  return { ...noDisplacement, phase: turnBetween(source.xyz, moved) };
}

/** The position to store, so that motion takes it to `wanted`. */
export function homeFor(wanted: Vector, { phase, shift }: Displacement): Vector {
  return turn(subtract(wanted, shift), -phase);
}
