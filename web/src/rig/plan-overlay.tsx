import type { VNode } from "preact";
import { rigRadius } from "../state/show";
import { planCamera } from "./camera";
import { colorOf, mappedQuality, valueTowards } from "./image-scale";
import { fromPolar, placedSpeakers } from "./speakers";
import { survey, surveyedDistance, warnings } from "./survey";

/** The map's row at ear height, laid round the listener at the distance that it was made for. */
export function ImageRing(): VNode | null {
  const found = survey.value;
  if (!found?.sharpness.length) return null;
  const [quality, distance] = [mappedQuality.value, surveyedDistance.value ?? rigRadius()];
  const corner = (azimuth: number): string => {
    const { x, y } = planCamera.at(fromPolar(azimuth, 0, distance));
    return `${x} ${y}`;
  };
  const azimuths = Array.from({ length: 360 / found.step }, (_, index) => index * found.step);
  return (
    <g class="rig-ring">
      {azimuths.map((azimuth) => (
        <path
          key={azimuth}
          d={`M${corner(azimuth - 0.55 * found.step)}L${corner(azimuth + 0.55 * found.step)}`}
          stroke={colorOf(quality, valueTowards(found, quality, azimuth, 0))}
        />
      ))}
    </g>
  );
}

/** A dashed line across each gap that is too wide. */
export function Gaps(): VNode {
  const lines = warnings.value
    .filter(({ kind }) => kind === "gap")
    .map(({ speakers }) =>
      placedSpeakers.value
        .filter(({ number }) => speakers.includes(number))
        .map(({ xyz }) => planCamera.at(xyz))
        .map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${x} ${y}`)
        .join(""),
    );
  return <path class="rig-gaps" d={lines.join("")} />;
}
