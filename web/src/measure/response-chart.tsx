import type { VNode } from "preact";
import { type Curve, changesEq, type Heard } from "./result";

const [width, height] = [300, 130];
const reach = 15; // dB, either way

const across = (hertz: number): number => (width * Math.log(hertz / 20)) / Math.log(1000);
const down = (decibels: number): number => (height / 2) * (1 - decibels / reach);

function pathOf(curve: Curve): string {
  const points = curve.map(
    ([hertz, level]) => `${across(hertz).toFixed(1)},${down(level).toFixed(1)}`,
  );
  return `M${points.join("L")}`;
}

/** Now and as proposed; or, when the EQ is to stay, without it and with it. */
export function ResponseChart({ row }: { row: Heard }): VNode {
  const { before, after } = row;
  const isProposed = changesEq(row);
  return (
    <figure class="measure-chart">
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`Response of speaker ${row.speaker}`}
      >
        {[100, 1000, 10000].map((hertz) => (
          <g key={hertz}>
            <path class="measure-grid" d={`M${across(hertz)},0V${height}`} />
            <text x={across(hertz) + 3} y={height - 4}>
              {hertz < 1000 ? `${hertz} Hz` : `${hertz / 1000}k`}
            </text>
          </g>
        ))}
        {[-6, 0, 6].map((level) => (
          <g key={level}>
            <path class="measure-grid" d={`M0,${down(level)}H${width}`} />
            <text x={3} y={down(level) - 3}>
              {level > 0 ? `+${level} dB` : String(level).replace("-", "−")}
            </text>
          </g>
        ))}
        <path class="measure-before" d={pathOf(isProposed ? before.curve : row.curve)} />
        <path class="measure-after" d={pathOf(after.curve)} />
      </svg>
      <figcaption>
        <span class="measure-before">{isProposed ? "Before" : "Without EQ"}</span>
        <span class="measure-after">
          {isProposed ? "After, predicted" : "With its EQ, predicted"}
        </span>
      </figcaption>
    </figure>
  );
}
