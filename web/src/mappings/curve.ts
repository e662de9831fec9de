import { exactValue, toTravel } from "../controls/scale";
import type { Parameter } from "../protocol/schema";
import type { Mapping } from "../protocol/show.generated";
import { blend } from "../protocol/space";
import { kindOf } from "./targets";

const curveRatio = 100;

const shapes: Record<Exclude<Mapping["curve"], "natural">, (position: number) => number> = {
  linear: (position) => position,
  exponential: (position) => (curveRatio ** position - 1) / (curveRatio - 1),
  logarithmic: (position) => Math.log1p((curveRatio - 1) * position) / Math.log(curveRatio),
  smooth: (position) => position * position * (3 - 2 * position),
};

export function inputEnds({ type, input }: Mapping): [number, number] {
  const top = {
    osc: 1,
    program: 1,
    controller: 127,
    note: 127,
    fine_controller: 16383,
    bend: 16383,
  };
  return [input[0] ?? 0, input[1] ?? top[type]];
}

export function listedValues({ values }: Mapping, target: Parameter): string[] {
  return values.length > 0 ? values : target.choices;
}

/** For a listed target, these count its values from 0. */
export function outputEnds(mapping: Mapping, target: Parameter): [number, number] {
  const kind = kindOf(target);
  if (kind === "command") return [0, 1];
  if (kind === "listed") return [0, Math.max(0, listedValues(mapping, target).length - 1)];
  return [mapping.output[0] ?? target.minimum, mapping.output[1] ?? target.maximum];
}

/** What the target is given with the control at a position from 0 to 1, as the server has it. */
export function mappedValue(mapping: Mapping, target: Parameter, position: number): number {
  const [from, to] = outputEnds(mapping, target);
  if (mapping.mode !== "fader") return position < 0.5 ? from : to;
  if (kindOf(target) !== "number") {
    const steps = Math.abs(to - from);
    return from + Math.sign(to - from) * Math.min(Math.floor(position * (steps + 1)), steps);
  }
  if (mapping.curve !== "natural") return blend(from, to, shapes[mapping.curve](position));
  if (target.wraps) return blend(from, to, position);
  return exactValue(target, blend(toTravel(target, from), toTravel(target, to), position));
}
