import { meterShare, meters } from "../state/meters";
import { selectedSpeaker } from "../state/selection";
import { colors, font, strokeLine } from "./paint";
import type { Point } from "./projection";
import { outwards, type SpeakerMark, speakerMarks } from "./speaker-marks";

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
  { number, speaker }: SpeakerMark,
  half: number,
): void {
  const { level, reduction, color } = outputOf(number);
  const depth = speaker.kind === "sub" ? half : 0.85 * half;
  const isSelected = number === selectedSpeaker.value;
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
    strokeLine(context, { x: -bar, y: depth - 3 }, { x: bar, y: depth - 3 });
  }
}

function drawLimiting(context: CanvasRenderingContext2D, marks: readonly SpeakerMark[]): void {
  const numbers = marks.map((mark) => mark.number).filter((each) => outputOf(each).reduction > 0);
  if (numbers.length === 0) return;
  const most = Math.max(...numbers.map((each) => outputOf(each).reduction));
  context.font = font(12, 600);
  context.textAlign = "left";
  context.fillStyle = colors.danger;
  context.fillText(`Limiting −${most.toFixed(1)} dB`, 12, 14);
}

export function drawSpeakers(context: CanvasRenderingContext2D): void {
  const { marks, half, isFlat } = speakerMarks.value;

  function facingListener(draw: (mark: SpeakerMark) => void): void {
    for (const mark of marks) {
      context.save();
      context.translate(mark.at.x, mark.at.y);
      context.rotate(mark.bearing);
      draw(mark);
      context.restore();
    }
  }

  facingListener(({ number }) => {
    const { level, color } = outputOf(number);
    if (level > 0) drawBeam(context, half, level, color);
  });
  facingListener((mark) => drawCabinet(context, mark, half));
  context.font = font(half < 12 ? 10 : 12);
  context.textAlign = "center";
  context.fillStyle = colors.dimText;
  for (const { number, at, bearing } of marks) {
    const { x, y } = outwards(at, bearing, isFlat ? 1.6 * half + 4 : 2);
    context.fillText(String(number), x, y);
  }
  drawLimiting(context, marks);
}

/** Dashed lines to the speakers that carry the selected source, stronger where they carry more. */
export function drawFeeds(context: CanvasRenderingContext2D, from: Point, color: string): void {
  context.save();
  context.strokeStyle = color;
  context.setLineDash([3, 5]);
  for (const { number, at } of speakerMarks.value.marks) {
    const gain = meters.value.focusGains[number - 1] ?? 0;
    if (gain < 0.02) continue;
    context.globalAlpha = 0.12 + 0.75 * gain;
    context.lineWidth = gain > 0.4 ? 2 : 1;
    strokeLine(context, at, from);
  }
  context.restore();
}
