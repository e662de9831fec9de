import { labelFor } from "../controls/wording";
import { type Stem, stemsBySource } from "../mixer/stems";
import { groundDistance, turn, turnBetween } from "../protocol/space";
import { projection } from "../stage/camera";
import { dragUndoably, type Handle } from "../stage/handles";
import { colors, fillCircle, font, strokeCircle, strokeLine } from "../stage/paint";
import { distanceBetween, type Point, toScreen } from "../stage/projection";
import type { Puck } from "../stage/pucks";
import { read } from "../state/show";
import { moveOffset, offsetOf } from "./offset";

interface StemHandle extends Handle {
  stem: Stem;
  /** Where the stem is. Its handle lies further in, clear of a speaker that stands there. */
  tip: Point;
}

const handleRadius = 12; // pixels
const inset = 44; // pixels
const leastReach = 56; // pixels from the listener
const radiansPerDegree = Math.PI / 180;

/** "left_plus" is "L+". */
function initials(name: string): string {
  const [first = "", second = ""] = name.split("_");
  const sign = second === "plus" ? "+" : second === "minus" ? "−" : second.charAt(0);
  return first.charAt(0).toUpperCase() + sign;
}

function grab({ address, name }: Stem, start: Point): ReturnType<Handle["grab"]> {
  const before = offsetOf(address);
  const label = `Panned ${labelFor(name)}`;
  return dragUndoably(start, label, (from, to) => {
    if (read(address)) moveOffset(address, before + turnBetween(from, to) / radiansPerDegree);
  });
}

/** For the selected source's panned stems, if it has several. A drag turns one about the listener. */
export function stemHandles(pucks: readonly Puck[]): StemHandle[] {
  const puck = pucks.find((each) => each.isSelected);
  const places = (puck && stemsBySource.value[puck.number])?.filter(({ type }) => type === "place");
  if (!puck || !places || places.length < 2) return [];
  const { pixelsPerMetre } = projection.value;
  const metres = groundDistance(puck.position);
  const bearing = turnBetween([0, 1, 0], puck.position);
  const handles: StemHandle[] = [];
  for (const stem of places) {
    if (read<number[]>(`${stem.address}/outputs`)?.length) continue;
    const angle = bearing + offsetOf(stem.address) * radiansPerDegree;
    const along = (pixels: number): Point =>
      toScreen(projection.value, turn([0, pixels / pixelsPerMetre, 0], angle));
    // Stems in one direction line up, so that each can be taken.
    let reach = Math.max(metres * pixelsPerMetre - inset, leastReach);
    const step = (reach > 2 * leastReach ? -1 : 1) * (2 * handleRadius + 4);
    const isCovered = ({ at }: Handle): boolean =>
      distanceBetween(at, along(reach)) < 2 * handleRadius;
    while (handles.some(isCovered)) reach += step;
    const tip = along(metres * pixelsPerMetre);
    handles.push({ stem, tip, at: along(reach), grab: (start) => grab(stem, start) });
  }
  return handles;
}

export function drawStemHandles(context: CanvasRenderingContext2D, pucks: readonly Puck[]): void {
  const handles = stemHandles(pucks);
  const color = pucks.find((each) => each.isSelected)?.source.color ?? "";
  context.save();
  context.font = font(10, 650);
  context.textAlign = "center";
  context.lineWidth = 1.5;
  context.strokeStyle = color;
  for (const { at, tip } of handles) strokeLine(context, at, tip);
  for (const { at, stem } of handles) {
    context.fillStyle = colors.lane;
    fillCircle(context, at, handleRadius);
    context.fillStyle = context.strokeStyle = read(`${stem.address}/mute`)
      ? colors.faintText
      : color;
    strokeCircle(context, at, handleRadius);
    context.fillText(initials(stem.name), at.x, at.y + 0.5);
  }
  context.restore();
}
