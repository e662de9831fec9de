import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../protocol/space";
import { distanceBetween, type Point } from "../stage/projection";
import { meterShare, meters } from "../state/meters";
import { selectedSpeaker } from "../state/selection";
import type { Camera } from "./camera";
import { noise } from "./noise";
import { type Placed, placedSpeakers, preview } from "./speakers";
import { warnedSpeakers } from "./survey";

/** Half a mark's width, in pixels. */
const [leastHalf, mostHalf] = [5, 15];
const leastNumberedHalf = 7.5;

/** As large as lets most marks clear their neighbours; those in one pile do not count. */
function halfFor(points: readonly Point[]): number {
  const nearest = points.map((point) =>
    Math.min(...points.map((other) => distanceBetween(point, other)).filter((gap) => gap > 2)),
  );
  nearest.sort((first, second) => (first < second ? -1 : 1));
  return clamp(0.46 * (nearest[Math.floor(nearest.length / 3)] ?? Infinity), leastHalf, mostHalf);
}

function Shape({ kind, half }: { kind: Placed["kind"]; half: number }): VNode {
  if (kind === "main") return <circle r={half} />;
  const side = kind === "sub" ? half : 0.88 * half;
  const transform = kind === "aux" ? "rotate(45)" : undefined;
  return (
    <rect x={-side} y={-side} width={2 * side} height={2 * side} rx={3} transform={transform} />
  );
}

function Layer({ camera, speakers, isPreview }: LayerProps): VNode {
  const marks = speakers.map((speaker) => ({ ...speaker, at: camera.at(speaker.xyz) }));
  const usualHalf = halfFor(marks.map(({ at }) => at));
  const selected = isPreview ? undefined : selectedSpeaker.value;
  const sounding = isPreview ? undefined : noise.value.sounding;
  const prominence = (number: number): number => Number(number === selected || number === sounding);
  // Of a pile, the lowest number lies on top, and is the one that a finger takes.
  marks.reverse().sort((first, second) => prominence(first.number) - prominence(second.number));
  return (
    <g class={isPreview ? "rig-preview" : "rig-marks"} data-faded={!isPreview && !!preview.value}>
      {marks.map(({ number, kind, at, isSilent }) => {
        const half = prominence(number) ? mostHalf : usualHalf;
        return (
          <g
            key={number}
            transform={`translate(${at.x.toFixed(1)} ${at.y.toFixed(1)})`}
            data-number={number}
            data-selected={number === selected}
            data-sounding={number === sounding}
            data-silent={isSilent}
            data-warned={!isPreview && warnedSpeakers.value.has(number)}
          >
            {!isPreview && <circle class="glow" r={1.7 * half} />}
            <Shape kind={kind} half={half} />
            {half >= leastNumberedHalf && (
              <text font-size={Math.min(number > 99 ? half : 1.2 * half, 13)}>{number}</text>
            )}
          </g>
        );
      })}
    </g>
  );
}

interface LayerProps {
  camera: Camera;
  speakers: readonly Placed[];
  isPreview?: boolean;
}

/** Mains are round, subs square and aux outputs diamonds. Each glows with its level. */
export function Marks({ camera }: { camera: Camera }): VNode {
  const group = useRef<SVGGElement>(null);
  useLayoutEffect(
    () =>
      effect(() => {
        const { outputs } = meters.value;
        for (const glow of group.current?.querySelectorAll<SVGElement>(".glow") ?? []) {
          const level = outputs[Number(glow.parentElement?.dataset.number) - 1]?.level;
          // In tenths, so that a steady sound repaints nothing.
          glow.style.opacity = meterShare(level).toFixed(1);
        }
      }),
    [],
  );
  return (
    <g ref={group}>
      <Layer camera={camera} speakers={placedSpeakers.value} />
      {preview.value && <Layer camera={camera} speakers={preview.value} isPreview />}
    </g>
  );
}
