import { Pin } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { SourceBadge } from "../controls/source-badge";
import { stretch } from "../protocol/bands";
import { clamp } from "../protocol/space";
import { select, selectedSource } from "../state/selection";
import { sourceName } from "../state/show";
import { type Curve, colorOf, curveOf, panAxis, pansOf } from "./curves";
import { isPinned, isPlain, mayPin, togglePin } from "./pins";
import { percent } from "./report";

interface Props {
  source: number;
  isSilent: boolean;
  /** Masking, from 0 to 1, if it has been measured. */
  before: number | undefined;
  after: number | undefined;
}

function Thumbnail({ curve }: { curve: Curve | undefined }): VNode {
  const pans = stretch(curve ? pansOf(curve) : [], panAxis.count);
  const points = pans.map((pan, index) => `${index},${(-pan).toFixed(2)}`);
  return (
    <svg class="pan-thumbnail" viewBox="0 -1 63 2" preserveAspectRatio="none" aria-hidden="true">
      <path d={`M0,0L${points.join("L")}V0`} />
    </svg>
  );
}

function kindOf(source: number, curve: Curve | undefined): string {
  if (isPinned(source)) return "pinned";
  if (!curve) return isPlain(source) ? "" : "own graph";
  return curve.isLive ? "live" : "fixed";
}

/** `scrollIntoView` would move a phone's whole page too, from under the finger on the heat map. */
function scrollListTo({ parentElement: list, offsetTop, offsetHeight }: HTMLElement): void {
  if (!list) return;
  list.scrollTop = clamp(list.scrollTop, offsetTop + offsetHeight - list.clientHeight, offsetTop);
}

export function TrackRow({ source, isSilent, before, after }: Props): VNode {
  const curve = curveOf(source);
  const name = sourceName(source);
  const isMeasured = !isSilent && before !== undefined && after !== undefined;
  const isChosen = selectedSource.value === source;
  const row = useRef<HTMLLIElement | null>(null);
  useEffect(() => {
    if (isChosen && row.current) scrollListTo(row.current);
  }, [isChosen]);
  return (
    <li ref={row} class="track-row" style={{ "--source": colorOf(source) }} data-silent={isSilent}>
      <button
        type="button"
        aria-pressed={isChosen}
        onClick={() => select({ kind: "source", number: source })}
      >
        <SourceBadge number={source} />
        <span class="track-facts">
          <span class="track-title">
            <span class="track-name">{name}</span>
            <small>{kindOf(source, curve)}</small>
          </span>
          <span class="track-figures">
            {isMeasured && (
              <>
                {Math.round(100 * before)} → <strong>{percent(after)}</strong>
              </>
            )}
            {isSilent && "silent"}
          </span>
          <span class="masking-bar">
            <span style={{ width: `${isMeasured ? 100 * before : 0}%` }} />
            <span style={{ width: `${isMeasured ? 100 * after : 0}%` }} />
          </span>
        </span>
        <Thumbnail curve={curve} />
      </button>
      <IconButton
        label={`Pin ${name}`}
        icon={Pin}
        pressed={isPinned(source)}
        disabled={!mayPin(source)}
        onClick={() => togglePin(source)}
      />
    </li>
  );
}
