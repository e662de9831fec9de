import { toRadians, turn, type Vector } from "../protocol/space";

export type Shape = "ring" | "arc" | "line" | "dome";

/** Metres and degrees. */
export interface Measures {
  count: number;
  /** Along the floor; for a dome, from its middle. */
  distance: number;
  height: number;
  /** Of the shape's middle, or of the gap in which a ring begins. */
  azimuth: number;
  span: number;
  length: number;
  tiers: number;
}

function around(azimuth: number, distance: number, height: number): Vector {
  return turn([0, distance, height], toRadians(azimuth));
}

/** From 0.5 down to -0.5, which is from left to right. */
function shares(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (count > 1 ? 0.5 - index / (count - 1) : 0));
}

/** As the presets do, it starts just left of the front and runs clockwise. */
function ring({ count, distance, height, azimuth }: Measures): Vector[] {
  return Array.from({ length: count }, (_, index) =>
    around(azimuth + (180 - 360 * index) / count, distance, height),
  );
}

function arc({ count, distance, height, azimuth, span }: Measures): Vector[] {
  return shares(count).map((share) => around(azimuth + share * span, distance, height));
}

function line({ count, distance, height, azimuth, length }: Measures): Vector[] {
  return shares(count).map((share) =>
    turn([-share * length, distance, height], toRadians(azimuth)),
  );
}

/** Rings at even steps of elevation, each with speakers in proportion to its girth, and a top. */
function dome(measures: Measures): Vector[] {
  const { count, distance, height } = measures;
  const tiers = Math.min(measures.tiers, count - 1);
  const tilts = Array.from({ length: tiers }, (_, tier) => (tier * Math.PI) / (2 * tiers));
  let girthLeft = tilts.reduce((sum, tilt) => sum + Math.cos(tilt), 0);
  let countLeft = count - 1;
  const rings = tilts.flatMap((tilt) => {
    const own = Math.round((countLeft * Math.cos(tilt)) / girthLeft);
    girthLeft -= Math.cos(tilt);
    countLeft -= own;
    return ring({
      ...measures,
      count: own,
      distance: distance * Math.cos(tilt),
      height: height + distance * Math.sin(tilt),
    });
  });
  return [...rings, [0, 0, height + distance]];
}

export const shapes: Record<Shape, (measures: Measures) => Vector[]> = { ring, arc, line, dome };
