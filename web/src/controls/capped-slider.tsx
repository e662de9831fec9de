import type { VNode } from "preact";
import { type Range, toTravel } from "./scale";
import { Slider } from "./slider";

interface Props {
  label: string;
  range: Range;
  value: number;
  cap: number;
  onChange(value: number): void;
}

/**
 * The usual scale, hatched above the cap. A value that the engineer left above it comes down
 * smoothly, and cannot go back up.
 */
export function CappedSlider({ cap, onChange, ...props }: Props): VNode {
  return (
    <Slider {...props} onChange={(next) => onChange(Math.min(next, Math.max(cap, props.value)))}>
      <div class="over-cap" style={{ left: `${100 * toTravel(props.range, cap)}%` }} />
    </Slider>
  );
}
