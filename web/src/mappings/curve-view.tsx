import type { VNode } from "preact";
import { formatNumber, labelFor } from "../controls/wording";
import type { Parameter } from "../protocol/schema";
import type { Mapping } from "../protocol/show.generated";
import { inputEnds, listedValues, mappedValue, outputEnds } from "./curve";
import { kindOf } from "./targets";

interface Props {
  mapping: Mapping;
  target: Parameter;
  /** Of the control, from 0 to 1; negative while unknown. */
  position: number;
}

const samples = 64;

/** The control's travel runs across, and the target's value upwards. */
export function CurvePlot({ mapping, target, position }: Props): VNode {
  const [from, to] = outputEnds(mapping, target);
  const depthAt = (along: number): number =>
    from === to
      ? 50
      : (100 * (Math.max(from, to) - mappedValue(mapping, target, along))) / Math.abs(to - from);
  const points = Array.from({ length: samples + 1 }, (_, index) => {
    return `${(100 * index) / samples},${depthAt(index / samples).toFixed(1)}`;
  });
  return (
    <span class="mapping-plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <polyline points={points.join(" ")} />
      </svg>
      {position >= 0 && (
        <span
          class="mapping-dot"
          style={{ left: `${100 * position}%`, top: `${depthAt(position)}%` }}
        />
      )}
    </span>
  );
}

function valueInWords({ mapping, target }: Props, value: number): string {
  switch (kindOf(target)) {
    case "number":
      return formatNumber(target, value);
    case "listed":
      return labelFor(listedValues(mapping, target)[value] ?? "");
    case "boolean":
      return value ? "On" : "Off";
    case "command":
      return value ? "Fire" : "Rest";
  }
}

/** The plot, with both ranges written at its edges. */
export function CurveView(props: Props): VNode {
  const { mapping, target, position } = props;
  const ends = outputEnds(mapping, target);
  const [left, right] = inputEnds(mapping).map((end) => Number(end.toPrecision(5)));
  const isFollowing = position >= 0 && mapping.mode === "fader";
  return (
    <figure class="mapping-curve" aria-label="Curve">
      <span class="mapping-heights">
        <span>{valueInWords(props, Math.max(...ends))}</span>
        <span>{valueInWords(props, Math.min(...ends))}</span>
      </span>
      <CurvePlot {...props} />
      <figcaption>
        <span>{left}</span>
        {isFollowing && (
          <output aria-live="off">
            {valueInWords(props, mappedValue(mapping, target, position))}
          </output>
        )}
        <span>{right}</span>
      </figcaption>
    </figure>
  );
}
