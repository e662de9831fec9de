import { tapSlop } from "../controls/slide";
import { type Hold, holdSource } from "../motion/hold";
import { blend, clamp, toMillimetre } from "../protocol/space";
import { isGranted } from "../state/rights";
import { select } from "../state/selection";
import { findSource, findSpeaker, rigRadius, speakerNumbers } from "../state/show";
import { projection } from "./camera";
import type { Gesture, Surface } from "./canvas";
import { drawPuck } from "./draw-puck";
import { crowd } from "./draw-sources";
import { outputOf } from "./draw-speakers";
import { colors, font, metresText, strokeLine } from "./paint";
import { type Point, roundStep, type Size, toScreen } from "./projection";
import { type Grip, grips, isProminent, type Puck, puckNear, pucksAt } from "./pucks";

const inset = 22; // pixels above the highest and below the lowest
const earLevelSnap = 4; // pixels

let size: Size = { width: 1, height: 1 };

/** Metres. It follows the rig alone, so that it holds still under a finger. */
function heightRange(): { lowest: number; highest: number } {
  const heights = speakerNumbers.value.map((number) => findSpeaker(number)?.xyz[2] ?? 0);
  const radius = Math.max(rigRadius(), 0.5);
  return { lowest: Math.min(-radius / 3, ...heights), highest: Math.max(radius, ...heights) };
}

/** Turns heights in metres into pixels down the canvas, and back. */
function heightScale(): { toY(height: number): number; toHeight(y: number): number } {
  const { lowest, highest } = heightRange();
  const span = size.height - 2 * inset;
  return {
    toY: (height) => inset + span * clamp((highest - height) / (highest - lowest), 0, 1),
    toHeight: (y) => blend(highest, lowest, clamp((y - inset) / span, 0, 1)),
  };
}

function place(puck: Puck, toY: (height: number) => number): Point {
  const { x } = toScreen(projection.value, puck.position);
  return { x: clamp(x, inset, size.width - inset), y: toY(puck.position[2]) };
}

function drawGrid(context: CanvasRenderingContext2D, toY: (height: number) => number): void {
  const { lowest, highest } = heightRange();
  const step = roundStep(((highest - lowest) * 18) / Math.max(size.height - 2 * inset, 20));
  context.fillStyle = colors.wall;
  context.fillRect(0, 0, size.width, size.height);
  context.font = font(11);
  context.textAlign = "left";
  context.fillStyle = colors.faintText;
  context.lineWidth = 1;
  for (let line = Math.ceil(lowest / step - 0.01); line * step <= highest * 1.01; line += 1) {
    const y = Math.round(toY(line * step)) + 0.5;
    context.strokeStyle = line === 0 ? colors.cabinet : colors.faintGrid;
    strokeLine(context, { x: 48, y }, { x: size.width, y });
    context.fillText(line === 0 ? "Ears" : metresText(line * step), 12, y);
  }
  context.textAlign = "right";
  context.fillText("H E I G H T", size.width - 12, 12);
}

function drawSpeakers(context: CanvasRenderingContext2D, toY: (height: number) => number): void {
  for (const number of speakerNumbers.value) {
    const speaker = findSpeaker(number);
    if (!speaker) continue;
    const { level, color } = outputOf(number);
    context.beginPath();
    context.roundRect(
      toScreen(projection.value, speaker.xyz).x - 7,
      toY(speaker.xyz[2]) - 6,
      14,
      12,
      3,
    );
    context.fillStyle = colors.cabinet;
    context.fill();
    context.globalAlpha = level ** 2;
    context.fillStyle = color;
    context.fill();
    context.globalAlpha = 1;
  }
}

function dragHeight(puck: Puck, start: Point): Gesture {
  const { number } = puck;
  const { toY, toHeight } = heightScale();
  const grip: Grip = { number, axes: "z", position: puck.position };
  let hold: Hold | undefined;
  select({ kind: "source", number });
  return {
    move(point) {
      if (!findSource(number) || !isGranted(number) || hold?.isLost()) return;
      if (!grips.has(grip) && Math.abs(point.y - start.y) < tapSlop) return;
      const y = toY(puck.position[2]) + point.y - start.y;
      const height = Math.abs(y - toY(0)) < earLevelSnap ? 0 : toMillimetre(toHeight(y));
      grip.position = [0, 0, height];
      grips.add(grip);
      hold ??= holdSource(number, "z");
      hold.moveTo(grip.position);
    },
    tick() {
      if (hold?.isLost()) grips.delete(grip);
    },
    end() {
      grip.releasedAt = performance.now();
      hold?.release();
    },
  };
}

/** The room from behind, lined up under the plan. Each source slides up and down like a fader. */
export const heights: Surface = {
  resize(next) {
    size = next;
  },
  draw(context, time) {
    const { toY } = heightScale();
    const pucks = pucksAt(time);
    drawGrid(context, toY);
    drawSpeakers(context, toY);
    context.textAlign = "center";
    for (const puck of pucks) {
      const at = place(puck, toY);
      const isDetailed = pucks.length <= crowd || isProminent(puck);
      context.strokeStyle = `${puck.source.color}70`;
      context.lineWidth = 2;
      if (isDetailed) strokeLine(context, { x: at.x, y: toY(0) }, at);
      drawPuck(context, puck, at, isDetailed ? 13 : 4);
    }
  },
  press(point) {
    const { toY } = heightScale();
    const puck = puckNear(point, "z", (each) => place(each, toY));
    return puck && dragHeight(puck, point);
  },
};
