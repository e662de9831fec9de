import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Slider } from "../controls/slider";
import { nodeTable } from "../mixer/stems";
import { findParameter } from "../protocol/schema";
import { clamp } from "../protocol/space";
import { moveValue } from "../state/edits";
import { read } from "../state/show";
import { angleRange, moveOffset, offsetOf } from "./offset";
import type { UpmixStem } from "./parts";

// Each of these sliders moves several stems. It stores nothing, and reads its value back from them.
interface Props {
  stems: readonly UpmixStem[];
}

/** Shows the loudest stem's gain, and keeps the others as far below it as they were. */
export function AmbienceLevel({ stems }: Props): VNode | null {
  // The balance outlasts a trip down to Off, where the gains themselves no longer tell it.
  const last = useRef({ gains: "", below: [0] });
  const range = findParameter(nodeTable("place"), "gain");
  const readGains = (): number[] => stems.map(({ address }) => Number(read(`${address}/gain`)));
  if (!range || stems.length === 0) return null;

  const change = (level: number): void => {
    const gains = readGains();
    const loudest = Math.max(...gains);
    const isOffAlone = (gain: number): boolean => gain <= range.minimum && gain < loudest;
    const below =
      String(gains) === last.current.gains
        ? last.current.below
        : gains.map((gain) => (isOffAlone(gain) ? Infinity : loudest - gain));
    const moved = below.map((each) =>
      clamp(Number((level - each).toFixed(4)), range.minimum, range.maximum),
    );
    last.current = { gains: String(moved), below };
    for (const [index, { address }] of stems.entries()) moveValue(`${address}/gain`, moved[index]);
  };
  return (
    <Slider
      label="Ambience level"
      range={range}
      value={Math.max(...readGains())}
      onChange={change}
    />
  );
}

/** The angle between the direct pair, about their middle. */
export function FrontWidth({ stems }: Props): VNode | null {
  const left = stems.find((stem) => stem.isLeft)?.address;
  const right = stems.find((stem) => !stem.isLeft)?.address;
  if (!left || !right) return null;
  const change = (width: number): void => {
    const middle = (offsetOf(left) + offsetOf(right)) / 2;
    moveOffset(left, middle + width / 2);
    moveOffset(right, middle - width / 2);
  };
  const width = offsetOf(left) - offsetOf(right);
  return (
    <Slider
      label="Front width"
      range={angleRange("width", 0, 180)}
      value={width}
      onChange={change}
    />
  );
}

/** Above 0, so that the stems' proportions are never lost. Degrees. */
const wrapRange = angleRange("wrap", 10, 180);

/** How far round the farthest ambient stem is. The others keep their share of the way. */
export function Wrap({ stems }: Props): VNode | null {
  if (stems.length === 0) return null;
  const farthest = (): number =>
    Math.max(...stems.map(({ address }) => Math.abs(offsetOf(address))));
  function change(typed: number): void {
    const before = farthest();
    for (const { address, isLeft } of stems) {
      const share = before > 0 ? offsetOf(address) / before : isLeft ? 1 : -1;
      moveOffset(address, share * clamp(typed, wrapRange.minimum, wrapRange.maximum));
    }
  }
  return <Slider label="Wrap" range={wrapRange} value={farthest()} onChange={change} />;
}
