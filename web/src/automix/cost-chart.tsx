import type { VNode } from "preact";
import { Hint } from "./card";

/** The least cost at the start of a search and after each round. */
export function CostChart({ costs }: { costs: readonly number[] }): VNode {
  const [first, last] = [costs[0], costs.at(-1)];
  if (first === undefined || last === undefined) {
    return <Hint>The cost is drawn here as it falls, round by round.</Hint>;
  }
  const rounds = costs.length - 1;
  // A start that is out of balance costs many times the end, so the scale is logarithmic.
  const levels = costs.map((cost) => Math.log(Math.max(cost, 0.001)));
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const depths = levels.map((level) =>
    high > low ? 4 + (84 * (high - level)) / (high - low) : 50,
  );
  const points = depths.map((depth, round) => `${(100 * round) / Math.max(rounds, 1)},${depth}`);
  const line = `M${points.join("L")}H100`;
  return (
    <figure class="cost-chart">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="Cost by round">
        <path class="cost-area" d={`${line}V100H0Z`} />
        <path class="cost-line" d={line} />
      </svg>
      <figcaption>
        <span>
          Cost {first.toFixed(3)} → <strong>{last.toFixed(3)}</strong>
        </span>
        <span>{rounds === 1 ? "1 round" : `${rounds} rounds`}</span>
      </figcaption>
    </figure>
  );
}
