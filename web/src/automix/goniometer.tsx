import type { VNode } from "preact";
import { frequencyColor } from "../controls/frequency-color";
import { shareAt } from "../protocol/bands";
import { Card, Hint } from "./card";
import { panAxis } from "./curves";
import { evidence, wantOfEvidence } from "./readings";
import type { Figures } from "./report";

/** -80 dBFS: nothing quieter is blown up to fill the circle. */
const quietestPeak = 1e-4;

/** A dot for each pair of samples, the sum upwards and the difference across, in a radius of 100. */
function dotsOf(samples: readonly number[]): string {
  const dots: [number, number][] = [];
  for (let index = 0; index + 1 < samples.length; index += 2) {
    const [left, right] = [samples[index] ?? 0, samples[index + 1] ?? 0];
    dots.push([right - left, -(left + right)]);
  }
  const scale = 96 / Math.max(quietestPeak, ...dots.map(([x, y]) => Math.hypot(x, y)));
  return dots.map(([x, y]) => `M${(scale * x).toFixed(1)},${(scale * y).toFixed(1)}h0`).join("");
}

function Scope({ samples }: { samples: readonly number[] }): VNode {
  return (
    <svg viewBox="-102 -102 204 204" role="img" aria-label="Goniometer">
      <circle class="rule" r={100} />
      <path class="rule" d="M0,-100V100M-71,-71L71,71M71,-71L-71,71" />
      <text x={-88} y={-80}>
        L
      </text>
      <text x={88} y={-80}>
        R
      </text>
      <path class="samples" d={dotsOf(samples)} />
    </svg>
  );
}

/** The panning spectrum: each band reaches as far to both sides as its RMS, with a dot at its mean. */
function Spread({ bands }: Figures["panning"]): VNode {
  const depthAt = (hertz: number): number => 100 - 200 * shareAt(panAxis, hertz);
  return (
    <svg viewBox="-102 -102 204 204" role="img" aria-label="Panning spectrum">
      <path class="rule" d="M0,-100V100M-100,-100V100M100,-100V100" />
      {bands.map(({ from, to, mean, rms }) => {
        const [top, bottom] = [depthAt(to ?? panAxis.top), depthAt(from)];
        const height = Math.max(bottom - top - 1.5, 1);
        return (
          <g key={from} fill={frequencyColor((from + (to ?? panAxis.top)) / 2)}>
            <rect x={-100 * rms} y={top} width={200 * rms} height={height} rx={2} opacity={0.45} />
            <rect x={100 * mean - 2.5} y={top} width={5} height={height} rx={2} />
          </g>
        );
      })}
    </svg>
  );
}

export function Goniometer(): VNode {
  const measured = evidence.value;
  return (
    <Card
      title="Image"
      kind="goniometer"
      help="On the left, a goniometer: mono is an upright line. On the right, how far each band is spread, bass at the bottom."
      aside={measured && `Panning RMS ${measured.now.panning.rms.toFixed(2)}`}
    >
      {measured ? (
        <div class="image-pair">
          <Scope samples={measured.goniometer} />
          <Spread {...measured.now.panning} />
        </div>
      ) : (
        <Hint>{wantOfEvidence.value}</Hint>
      )}
    </Card>
  );
}
