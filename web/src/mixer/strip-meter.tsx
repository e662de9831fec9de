import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { MeterFrame } from "../protocol/meter-frame";
import { meterShare, meters } from "../state/meters";

interface Props {
  /** dBFS. */
  level(frame: MeterFrame): number | undefined;
}

const peakHold = 1500; // ms

/** An upright level bar with a held peak. It follows the meter frames without rendering again. */
export function StripMeter({ level }: Props): VNode {
  const meter = useRef<HTMLSpanElement>(null);
  const peak = useRef({ share: 0, time: 0 });
  useSignalEffect(() => {
    const share = meterShare(level(meters.value));
    const time = performance.now();
    if (share >= peak.current.share || time > peak.current.time + peakHold) {
      peak.current = { share, time };
    }
    meter.current?.style.setProperty("--level", share.toFixed(3));
    meter.current?.style.setProperty("--peak", peak.current.share.toFixed(3));
  });
  return <span ref={meter} class="strip-meter" />;
}

/** How hard an output's limiter works. The most is held, so that one short peak is seen. */
export function Limiting({ output }: { output: number }): VNode {
  const lamp = useRef<HTMLOutputElement>(null);
  const most = useRef({ decibels: 0, time: 0 });
  useSignalEffect(() => {
    const decibels = meters.value.outputs[output - 1]?.reduction ?? 0;
    const time = performance.now();
    if (decibels >= most.current.decibels || time > most.current.time + peakHold) {
      most.current = { decibels, time };
    }
    const held = most.current.decibels;
    const text = held > 0 ? `Limit −${held.toFixed(1)}` : "";
    if (lamp.current && lamp.current.textContent !== text) lamp.current.textContent = text;
  });
  return <output ref={lamp} class="limiting" aria-live="off" />;
}
