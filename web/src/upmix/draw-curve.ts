import { colors, fillCircle, font, strokeCircle, strokeLine } from "../stage/paint";
import type { Size } from "../stage/projection";
import { ambientGain, type Curve, type CurveKey, curveKeys, handlesOf, onPlot } from "./curve";

export interface CurvePicture {
  size: Size;
  curve: Curve;
  color: string;
  isBypassed: boolean;
  /** Shares of the power, by coherence. */
  histogram: readonly number[];
  held: ReadonlySet<CurveKey>;
  caption: string;
}

/** Each column is coloured as far up as its share of the power goes to the ambience. */
function drawHistogram(context: CanvasRenderingContext2D, picture: CurvePicture): void {
  const { size, histogram } = picture;
  // The square root keeps the ambience in sight beside a loud direct sound.
  const tallest = Math.sqrt(Math.max(...histogram, 0.1));
  for (const [index, share] of histogram.entries()) {
    const top = onPlot(size, index / histogram.length, Math.sqrt(share) / tallest);
    const foot = onPlot(size, (index + 1) / histogram.length, 0);
    const [width, height] = [foot.x - top.x - 1, foot.y - top.y];
    const gain = picture.isBypassed
      ? 0
      : ambientGain(picture.curve, (index + 0.5) / histogram.length);
    context.fillStyle = colors.cabinetEdge;
    context.fillRect(top.x, top.y, width, height);
    context.globalAlpha = 0.7;
    context.fillStyle = picture.color;
    context.fillRect(top.x, foot.y, width, -height * gain ** 2);
    context.globalAlpha = 1;
  }
}

function drawCaptions(context: CanvasRenderingContext2D, { size, caption }: CurvePicture): void {
  context.font = font(11);
  context.fillStyle = colors.dimText;
  context.textAlign = "left";
  context.fillText("Diffuse", 10, size.height - 12);
  context.textAlign = "right";
  context.fillText("Coherent", size.width - 10, size.height - 12);
  context.font = font(12, 500);
  context.fillStyle = colors.text;
  context.fillText(caption, size.width - 10, 15);
}

export function drawCurve(context: CanvasRenderingContext2D, picture: CurvePicture): void {
  const { size, curve } = picture;
  const color = picture.isBypassed ? colors.faintText : picture.color;
  context.fillStyle = colors.floor;
  context.fillRect(0, 0, size.width, size.height);
  context.lineWidth = 1;
  context.strokeStyle = colors.grid;
  for (const gain of [0, 0.5, 1]) strokeLine(context, onPlot(size, 0, gain), onPlot(size, 1, gain));
  drawHistogram(context, picture);
  drawCaptions(context, picture);

  context.lineWidth = 2;
  context.strokeStyle = color;
  context.beginPath();
  for (let step = 0; step <= 128; step += 1) {
    const { x, y } = onPlot(size, step / 128, ambientGain(curve, step / 128));
    context.lineTo(x, y);
  }
  context.stroke();

  const handles = handlesOf(size, curve);
  for (const key of curveKeys) {
    const isHeld = picture.held.has(key);
    const radius = (key === "threshold" ? 10 : 7) + (isHeld ? 3 : 0);
    context.fillStyle = key === "threshold" || isHeld ? color : colors.floor;
    fillCircle(context, handles[key], radius);
    strokeCircle(context, handles[key], radius);
  }
}
