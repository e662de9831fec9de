import type { Speaker } from "../protocol/show.generated";
import { clamp, groundDistance } from "../protocol/space";
import { meterShare, meters } from "../state/meters";
import { selectedSpeaker } from "../state/selection";
import { findSpeaker, rigRadius, speakerNumbers } from "../state/show";
import { placeOnPlan } from "./draw-sources";
import { colors, font, strokeLine } from "./paint";
import { type Projection, toScreen } from "./projection";
import type { Puck } from "./pucks";

/** A limiter that takes off more than this many dB is shown. */
const visibleReduction = 0.2;

export function outputOf(number: number): { level: number; reduction: number; color: string } {
  const output = meters.value.outputs[number - 1];
  const reduction = output && output.reduction > visibleReduction ? output.reduction : 0;
  const color = reduction > 0 ? colors.danger : colors.signal;
  return { level: meterShare(output?.level), reduction, color };
}

/** Drawn facing down the y axis, from a cabinet `half` pixels to each side. */
function drawBeam(
  context: CanvasRenderingContext2D,
  half: number,
  level: number,
  color: string,
): void {
  const length = half * (1 + 7.5 * level ** 1.5);
  const fade = context.createLinearGradient(0, 0, 0, length);
  fade.addColorStop(0, color);
  fade.addColorStop(1, `${color}00`);
  context.globalAlpha = 0.55 * level;
  context.fillStyle = fade;
  context.beginPath();
  context.moveTo(-0.45 * half, 0);
  context.lineTo(0.45 * half, 0);
  context.lineTo(0.45 * half + 0.36 * length, length);
  context.lineTo(-0.45 * half - 0.36 * length, length);
  context.fill();
  context.globalAlpha = 1;
}

function drawCabinet(
  context: CanvasRenderingContext2D,
  number: number,
  speaker: Speaker,
  half: number,
): void {
  const { level, reduction, color } = outputOf(number);
  const depth = speaker.kind === "sub" ? half : 0.85 * half;
  const isSelected = number === selectedSpeaker.value;
  if (level > 0) drawBeam(context, half, level, color);
  context.fillStyle = speaker.kind === "main" ? colors.cabinet : colors.floor;
  context.strokeStyle = isSelected ? colors.text : reduction > 0 ? color : colors.cabinetEdge;
  context.lineWidth = isSelected || reduction > 0 ? 2 : 1;
  context.beginPath();
  context.roundRect(-half, -depth, 2 * half, 2 * depth, 0.4 * half);
  context.fill();
  context.stroke();
  context.lineCap = "round";
  context.lineWidth = speaker.mute ? 2 : 3;
  context.strokeStyle = speaker.mute ? colors.danger : color;
  const arm = 0.4 * half;
  if (speaker.mute) {
    strokeLine(context, { x: -arm, y: -arm }, { x: arm, y: arm });
    strokeLine(context, { x: -arm, y: arm }, { x: arm, y: -arm });
  } else if (level > 0) {
    const bar = 0.65 * half * level;
    strokeLine(context, { x: -bar, y: 0.5 * depth }, { x: bar, y: 0.5 * depth });
  }
}

export function drawSpeakers(context: CanvasRenderingContext2D, projection: Projection): void {
  const numbers = speakerNumbers.value;
  const circumference = 2 * Math.PI * rigRadius() * projection.pixelsPerMetre;
  const half = clamp((0.33 * circumference) / numbers.length, 5, 16);
  context.font = font(half < 12 ? 10 : 12);
  context.textAlign = "center";
  for (const number of numbers) {
    const speaker = findSpeaker(number);
    if (!speaker) continue;
    const at = toScreen(projection, speaker.xyz);
    // One that is straight overhead faces the back, as if it stood at the front.
    const bearing =
      groundDistance(speaker.xyz) < 0.01 ? 0 : Math.atan2(speaker.xyz[0], speaker.xyz[1]);
    context.save();
    context.translate(at.x, at.y);
    context.rotate(bearing);
    drawCabinet(context, number, speaker, half);
    context.restore();

    const { reduction } = outputOf(number);
    const away = half + (half < 12 ? 10 : 14);
    const x = at.x + away * Math.sin(bearing);
    const y = at.y - away * Math.cos(bearing);
    context.fillStyle = reduction > 0 ? colors.danger : colors.dimText;
    context.fillText(speaker.kind === "main" ? `${number}` : `${number} ${speaker.kind}`, x, y);
    if (reduction > 0) {
      context.fillText(`limit −${reduction.toFixed(1)}`, x, y + (y < at.y ? -13 : 13));
    }
  }
}

/** Dashed lines to the speakers that carry a source, stronger for those that carry more. */
export function drawFeeds(
  context: CanvasRenderingContext2D,
  projection: Projection,
  puck: Puck,
): void {
  const from = placeOnPlan(projection, puck);
  context.save();
  context.strokeStyle = puck.source.color;
  context.setLineDash([3, 5]);
  for (const [index, gain] of meters.value.focusGains.entries()) {
    const speaker = findSpeaker(index + 1);
    if (!speaker || gain < 0.02) continue;
    context.globalAlpha = 0.12 + 0.75 * gain;
    context.lineWidth = 1 + gain;
    strokeLine(context, toScreen(projection, speaker.xyz), from);
  }
  context.restore();
}
