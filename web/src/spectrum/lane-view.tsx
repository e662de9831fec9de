import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { labelFor } from "../controls/wording";
import { useSurface } from "../stage/canvas";
import { helpShown } from "../state/interface";
import { read } from "../state/show";
import { laneSurface } from "./lane-surface";
import { isWatched, type Lane } from "./lanes";
import { rigBox } from "./live";
import { isFlat } from "./placing";
import { otherTable, weightOf } from "./tables";

const missing = ["width", "depth", "height"] as const;

/** Why drawing here would not be heard, if it would not. */
function caveat(lane: Lane): string | undefined {
  const { node, axis, table } = lane;
  if (isWatched(lane)) {
    return `live, from the ${labelFor(String(read(`${node.address}/pattern`)))} pattern`;
  }
  if (axis !== undefined && isFlat(rigBox.value, axis)) return `this rig has no ${missing[axis]}`;
  if (table && weightOf(node.address, table) === 0) return `${otherTable(table)} is playing`;
  return undefined;
}

export function LaneView({ lane }: { lane: Lane }): VNode {
  const latest = useRef(lane);
  latest.current = lane;
  const surface = useMemo(() => laneSurface(() => latest.current), []);
  const note = caveat(lane);
  return (
    <div class="lane" data-watched={isWatched(lane)}>
      <canvas ref={useSurface(surface)} tabIndex={-1} aria-label={`${lane.title}, by frequency`} />
      <p class="lane-caption">
        <strong>{lane.title}</strong>
        {lane.table && !isWatched(lane) && <span class="lane-table">{lane.table}</span>}
        {note && <span>{note}</span>}
      </p>
      {helpShown.value && (
        <p class="help">
          <code>{lane.address}</code> {lane.parameter?.help}
        </p>
      )}
    </div>
  );
}
