import { type Group, type Parameter, pickParameters } from "../protocol/schema";

/** Of a position's many views, the three that suit sliders, with x, y and z one tap away. */
export function positionParameters(group: Group): Parameter[] {
  return pickParameters(group, ["azimuth", "elevation", "distance", "xyz"]).map((parameter) => ({
    ...parameter,
    advanced: parameter.key === "xyz",
    scale: parameter.key === "distance" ? "logarithmic" : parameter.scale,
  }));
}
