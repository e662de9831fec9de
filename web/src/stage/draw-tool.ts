import { findSource } from "../state/show";
import { projection } from "./camera";
import { placeOnPlan } from "./draw-sources";
import { colors, strokeCircle, traceCurve } from "./paint";
import { type Puck, touchRadius } from "./pucks";
import { stroke, tool } from "./tool";

/** The stroke so far, and a ring round each source that is picked for a group. */
export function drawTool(context: CanvasRenderingContext2D, pucks: readonly Puck[]): void {
  const inHand = tool.value;
  if (!inHand) return;
  context.save();
  context.lineWidth = 3;
  context.lineCap = "round";
  context.strokeStyle = colors.signal;
  if (inHand.kind === "group") {
    for (const puck of pucks.filter(({ number }) => inHand.members.includes(number))) {
      strokeCircle(context, placeOnPlan(projection.value, puck), touchRadius - 1);
    }
    context.setLineDash([2, 8]);
  } else context.strokeStyle = findSource(inHand.number)?.color ?? colors.text;
  traceCurve(context, stroke);
  context.stroke();
  context.restore();
}
