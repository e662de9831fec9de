import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Tabs } from "../controls/choice";
import { ToolPicker } from "../spectrum/desk";
import { useSurface } from "../stage/canvas";
import { selectedSource } from "../state/selection";
import { sourceName } from "../state/show";
import { Card } from "./card";
import { curveSurface, type Drawing } from "./curve-surface";
import { colorOf, curveOf, fixCurve, makeLive, partnerOf } from "./curves";
import { nearestTo } from "./likeness";
import { giveCurve, isPlain } from "./pins";
import { evidence } from "./readings";

function CurveLane(drawing: Drawing): VNode {
  const latest = useRef(drawing);
  latest.current = drawing;
  const surface = useMemo(() => curveSurface(() => latest.current), []);
  const { curve, rival } = drawing;
  return (
    <div class="lane" data-watched={curve.isPinned}>
      <canvas ref={useSurface(surface)} tabIndex={-1} aria-label="Pan, by frequency" />
      <p class="lane-caption">
        <strong style={{ color: colorOf(curve.source) }}>{sourceName(curve.source)}</strong>
        {curve.isPinned && <span>is pinned; unpin it to draw</span>}
        {!curve.isPinned && rival && (
          <span>
            against <span style={{ color: colorOf(rival.source) }}>{sourceName(rival.source)}</span>
          </span>
        )}
      </p>
    </div>
  );
}

function NoCurve({ source }: { source: number | undefined }): VNode {
  if (source === undefined) return <p>Tap a track to see its curve.</p>;
  const name = sourceName(source);
  const skipped = evidence.value?.skipped.find((each) => each.source === source);
  if (skipped)
    return (
      <p>
        Automix leaves {name} alone, as {skipped.reason}.
      </p>
    );
  if (!isPlain(source)) {
    return <p>{name} has a graph of its own. Optimise puts a curve in place of its panning.</p>;
  }
  return (
    <>
      <p>{name} has no curve yet. Switch on live unmasking, tap Optimise, or draw your own.</p>
      <button type="button" class="button" onClick={() => giveCurve(source)}>
        Draw a curve
      </button>
    </>
  );
}

export function CurveEditor(): VNode {
  const source = selectedSource.value;
  const curve = source === undefined ? undefined : curveOf(source);
  const rival = curve && (partnerOf(curve) || nearestTo(curve.source));
  return (
    <Card
      title="Pan curve"
      kind="pan-curve"
      help="Where each frequency of the track goes, before Amount. Drawing on a live curve fixes it first. The dashed line is its rival's."
    >
      {curve ? (
        <>
          <div class="desk-bar" inert={curve.isPinned}>
            <Tabs
              label="Curve"
              choices={["live", "fixed"]}
              value={curve.isLive ? "live" : "fixed"}
              onChange={(choice) => (choice === "live" ? makeLive(curve) : fixCurve(curve))}
            />
            <ToolPicker />
          </div>
          <CurveLane curve={curve} rival={rival ? curveOf(rival) : undefined} />
        </>
      ) : (
        <div class="automix-hint">
          <NoCurve source={source} />
        </div>
      )}
    </Card>
  );
}
