import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { MeterFrame } from "../protocol/meter-frame";
import { meterShare, meters } from "../state/meters";

const hotLevel = -3; // dBFS

/** A level bar that follows the meter frames without rendering again. */
export function Meter({ level }: { level(frame: MeterFrame): number | undefined }): VNode {
  const bar = useRef<HTMLSpanElement>(null);
  useSignalEffect(() => {
    const decibels = level(meters.value) ?? -Infinity;
    bar.current?.style.setProperty("transform", `scaleX(${meterShare(decibels).toFixed(2)})`);
    bar.current?.classList.toggle("hot", decibels > hotLevel);
  });
  return (
    <span class="meter">
      <span ref={bar} />
    </span>
  );
}
