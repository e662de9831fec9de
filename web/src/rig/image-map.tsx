import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../protocol/space";
import { findSpeaker } from "../state/show";
import { colorOf, mappedQuality, scaleEnds, scaleGradient, valueTowards } from "./image-scale";
import { ofKind, placedSpeakers } from "./speakers";
import type { Survey } from "./survey";

function SpeakerDots(): VNode {
  return (
    <>
      {ofKind(placedSpeakers.value, "main").map(({ number }) => {
        const { aed: [azimuth, elevation] = [0, 0], enabled } = findSpeaker(number) ?? {};
        return enabled && <circle key={number} cx={-azimuth} cy={-elevation} r={2.6} />;
      })}
    </>
  );
}

/** Every direction as the listener sees it: the front in the middle, and behind at both edges. */
export function ImageMap({ survey }: { survey: Survey }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const probed = useSignal({ azimuth: 0, elevation: 0 });
  const [quality, { step }] = [mappedQuality.value, survey];

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    // Two pixels to a cell, so that its middle lies on its direction.
    for (let azimuth = -180; azimuth <= 180; azimuth += step) {
      for (let elevation = -90; elevation <= 90; elevation += step) {
        context.fillStyle = colorOf(quality, valueTowards(survey, quality, azimuth, elevation));
        context.fillRect((2 * (180 - azimuth)) / step - 1, (2 * (90 - elevation)) / step - 1, 2, 2);
      }
    }
  }, [survey, quality, step]);

  function probe({ buttons, clientX, clientY }: PointerEvent): void {
    const box = canvas.current?.getBoundingClientRect();
    if (!box || buttons === 0) return;
    const angle = (share: number, span: number): number =>
      step * Math.round((span * (0.5 - clamp(share, 0, 1))) / step) + 0;
    probed.value = {
      azimuth: angle((clientX - box.left) / box.width, 360),
      elevation: angle((clientY - box.top) / box.height, 180),
    };
  }

  const { azimuth, elevation } = probed.value;
  const [poor, good] = scaleEnds[quality];
  const unit = quality === "error" ? "°" : "";
  return (
    <>
      <div class="image-map" onPointerDown={probe} onPointerMove={probe}>
        <canvas ref={canvas} width={720 / step} height={360 / step} />
        <svg viewBox="-180 -90 360 180" role="img" aria-label="Map of phantom images">
          <path d="M-180 0H180M-90-90V90M0-90V90M90-90V90" />
          <SpeakerDots />
          <circle class="probe" cx={-azimuth} cy={-elevation} r={7} />
        </svg>
      </div>
      <div class="image-legend">
        {["Behind", "Left", "Front", "Right", "Behind"].map((word, index) => (
          <span key={index}>{word}</span>
        ))}
      </div>
      <div class="image-legend">
        {`${poor}${unit}`} <i style={{ background: scaleGradient }} /> {`${good}${unit}`}
      </div>
      <p class="note" role="status">
        At azimuth {azimuth}°, elevation {elevation}°: sharpness{" "}
        {valueTowards(survey, "sharpness", azimuth, elevation).toFixed(2)}, and{" "}
        {valueTowards(survey, "error", azimuth, elevation).toFixed(0)}° from true.
      </p>
    </>
  );
}
