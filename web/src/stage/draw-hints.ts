import { liveNumber } from "../modulators/live";
import { groundDistance, toRadians, turn, turnBetween } from "../protocol/space";
import { rigRadius } from "../state/show";
import { projection } from "./camera";
import { colors, font, fullTurn, strokeCircle, strokeLine } from "./paint";
import { toScreen } from "./projection";
import type { Puck } from "./pucks";
import { speakerMarks } from "./speaker-marks";

const crests = 8; // across the rig
const crestTime = 1600; // ms from one to the next
const stillPictures = matchMedia("(prefers-reduced-motion: reduce)");

/** The rig's radius: beyond it a source grows quieter and duller. */
function drawRadius(context: CanvasRenderingContext2D): void {
  const { origin, pixelsPerMetre } = projection.value;
  const radius = rigRadius() * pixelsPerMetre;
  context.strokeStyle = colors.cabinetEdge;
  context.setLineDash([2, 5]);
  strokeCircle(context, origin, radius);
  context.setLineDash([]);
  if (radius < 120) return;
  context.font = font(11);
  context.textAlign = "center";
  context.fillStyle = colors.faintText;
  const label = "Distance begins";
  const halfWidth = context.measureText(label).width / 2;
  const x = origin.x - halfWidth - 6; // the rings' distances are on the other side of the axis
  // It steps outwards, past any speaker that stands there and the number outside that speaker.
  const { marks, half } = speakerMarks.value;
  const reach = 1.6 * half + 18; // pixels
  let y = origin.y + radius + 12;
  for (const { at } of [...marks].sort((first, second) => first.at.y - second.at.y)) {
    const isInWay = Math.abs(at.x - x) < halfWidth + half && Math.abs(at.y - y) < reach;
    if (isInWay) y = at.y + reach;
  }
  context.fillText(label, x, y);
}

/** The crests that the array makes, inside the rig: rings from a point, or lines for a plane wave. */
function drawWavefront(context: CanvasRenderingContext2D, puck: Puck, time: number): void {
  const { origin, pixelsPerMetre } = projection.value;
  const radius = rigRadius() * pixelsPerMetre;
  const gap = (2 * radius) / crests;
  const travelled = stillPictures.matches ? 0.5 : (time / crestTime) % 1;
  const source = toScreen(projection.value, puck.position);
  const nearest = Math.max(0, groundDistance(puck.position) * pixelsPerMetre - radius);
  context.beginPath();
  context.arc(origin.x, origin.y, radius, 0, fullTurn);
  context.clip();
  context.strokeStyle = puck.source.color;
  context.lineWidth = 2;
  const isPlane = puck.source.wave === "plane";
  if (isPlane) {
    context.translate(origin.x, origin.y);
    context.rotate(Math.atan2(source.y - origin.y, source.x - origin.x));
  }
  for (let crest = travelled; crest < crests; crest += 1) {
    context.globalAlpha = 0.3 * (1 - crest / crests);
    const x = radius - crest * gap;
    if (isPlane) strokeLine(context, { x, y: -radius }, { x, y: radius });
    else strokeCircle(context, source, nearest + crest * gap);
  }
}

/** Which way a recorded sound field faces: its front is turned by the source's azimuth and its yaw. */
function drawBed(context: CanvasRenderingContext2D, puck: Puck, name: string): void {
  const { origin, pixelsPerMetre } = projection.value;
  const radius = 0.72 * rigRadius() * pixelsPerMetre;
  const yaw = toRadians(liveNumber(`/source/${puck.number}/node/${name}/yaw`));
  const facing = turnBetween([0, 1, 0], puck.position) + yaw;
  context.strokeStyle = context.fillStyle = puck.source.color;
  context.font = font(11, 600);
  context.textAlign = "center";
  context.globalAlpha = 0.1;
  context.lineWidth = 22;
  strokeCircle(context, origin, radius);
  context.globalAlpha = 0.9;
  for (const [quarter, side] of ["Front", "Left", "Back", "Right"].entries()) {
    const [x, y] = turn([0, radius, 0], facing + (quarter * fullTurn) / 4);
    context.fillText(side, origin.x + x, origin.y - y);
  }
  const [x, y] = turn([0, radius - 20, 0], facing);
  context.globalAlpha = 0.5;
  context.lineWidth = 2;
  strokeLine(context, origin, { x: origin.x + x, y: origin.y - y });
}

/** What the selected source's distance and panner mean in the room. */
export function drawHints(context: CanvasRenderingContext2D, puck: Puck, time: number): void {
  context.save();
  context.lineWidth = 1;
  drawRadius(context);
  for (const [name, { type }] of Object.entries(puck.source.node)) {
    if (type === "bed") drawBed(context, puck, name);
  }
  if (puck.source.panner === "wfs") drawWavefront(context, puck, time);
  context.restore();
}
