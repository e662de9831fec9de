import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { type Range, withinRange } from "../controls/scale";
import { Slider } from "../controls/slider";

const plain: Range = {
  key: "",
  type: "number",
  unit: "m",
  minimum: 0,
  maximum: 1,
  scale: "linear",
  wraps: false,
};

export const metres: Range = { ...plain, minimum: 0.1, maximum: 100, scale: "logarithmic" };
export const height: Range = { ...plain, minimum: -5, maximum: 20 };
export const azimuth: Range = {
  ...plain,
  key: "azimuth",
  unit: "deg",
  minimum: -180,
  maximum: 180,
  wraps: true,
};

export function degrees(minimum: number, maximum: number): Range {
  return { ...plain, unit: "deg", minimum, maximum };
}

export function count(minimum: number, maximum: number): Range {
  const scale = maximum > 16 ? "logarithmic" : "linear";
  return { ...plain, type: "integer", unit: "", minimum, maximum, scale };
}

interface Props {
  label: string;
  range: Range;
  value: Signal<number>;
}

/** For a number that only this page keeps, so that no server holds what is typed to its range. */
export function SignalSlider({ label, range, value }: Props): VNode {
  return (
    <Slider
      label={label}
      range={range}
      value={value.value}
      onChange={(next) => {
        value.value = withinRange(range, range.type === "integer" ? Math.round(next) : next);
      }}
    />
  );
}
