import { tapSlop } from "../controls/slide";
import { toDegrees, toRadians } from "../protocol/space";
import { projection } from "../stage/camera";
import type { Gesture } from "../stage/canvas";
import { crowd } from "../stage/draw-sources";
import type { Handle } from "../stage/handles";
import { distanceBetween, keepInside, type Point } from "../stage/projection";
import { type Claim, claimSource, releaseClaim, stands } from "../state/claims";
import { flushMoves, moveValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { heldByOther } from "../state/holds";
import { onPhone } from "../state/interface";
import { maySet } from "../state/rights";
import { select } from "../state/selection";
import { read, sourceName } from "../state/show";
import { placeOfRadiator, sizeOf } from "./draw-lobes";
import type { Radiator } from "./radiators";

const handleReach = 96; // pixels, at full size
const leastReach = 56; // clear of the puck's own target
const edgeGap = 22; // pixels

interface Turning {
  /** Where the radiator is drawn. It may move while it is turned. */
  pivot: Point;
  /** Radians. The handle stays under the finger, though the sound may turn more slowly. */
  azimuth: number;
}

/** By the node's address. */
const turnings = new Map<string, Turning>();

function bearing(from: Point, to: Point): number {
  return Math.atan2(from.x - to.x, from.y - to.y);
}

/** Turns by as much as the finger does, so whatever else steers the node goes on adding to it. */
function turn(radiator: Radiator, start: Point): Gesture {
  const { address, puck } = radiator;
  if (turnings.has(address)) return { move: () => undefined };
  const turning = { pivot: placeOfRadiator(radiator), azimuth: radiator.azimuth };
  const stored = toRadians(Number(read(`${address}/azimuth`)));
  const startBearing = bearing(turning.pivot, start);
  let claim: Claim | undefined;
  // A free source turns at once. One that another holds waits for the server's word.
  let isAllowed = heldByOther(puck.number) === undefined;
  let turned = 0;

  function send(): void {
    if (!isAllowed || !claim || !stands(claim) || !read(address)) return;
    turning.azimuth = radiator.azimuth + turned;
    nameGesture(`Turned ${sourceName(puck.number)}`);
    moveValue(`${address}/azimuth`, toDegrees(stored + turned));
  }

  turnings.set(address, turning);
  select({ kind: "source", number: puck.number });
  return {
    move(point) {
      if (!claim && distanceBetween(start, point) < tapSlop) return;
      turned = bearing(turning.pivot, point) - startBearing;
      if (!claim) {
        claim = claimSource(puck.number, false);
        claim.granted.then((isGranted) => {
          const wasWaiting = !isAllowed;
          isAllowed = isGranted;
          if (wasWaiting) send();
        });
      }
      send();
    },
    end() {
      turnings.delete(address);
      flushMoves();
      if (claim) releaseClaim(claim);
    },
  };
}

/** One on the axis of each radiator that this device may turn; in a crowd, the selected one's. */
export function turnHandles(radiators: readonly Radiator[]): Handle[] {
  const isCrowded = onPhone.value || radiators.length > crowd;
  return radiators.flatMap((radiator) => {
    const { address, puck } = radiator;
    const turning = turnings.get(address);
    if (!maySet(`${address}/azimuth`) || (isCrowded && !puck.isSelected && !turning)) return [];
    const pivot = placeOfRadiator(radiator);
    if (turning) turning.pivot = pivot;
    const azimuth = turning?.azimuth ?? radiator.azimuth;
    const reach = Math.max(handleReach * sizeOf(radiator, radiators.length), leastReach);
    const ahead = {
      x: pivot.x - reach * Math.sin(azimuth),
      y: pivot.y - reach * Math.cos(azimuth),
    };
    return {
      at: keepInside(projection.value, ahead, edgeGap),
      look: { glyph: "turn", color: puck.source.color },
      grab: (start: Point) => turn(radiator, start),
    };
  });
}
