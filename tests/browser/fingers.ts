import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { until } from "../support/until.ts";
import { amber } from "./shows.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Hand {
  /** Puts down more fingers. They are numbered in the order that they land. */
  press(...points: Point[]): Promise<void>;
  /** Slides the fingers to these points, together. */
  slide(...points: Point[]): Promise<void>;
  /** Taps with one more finger while the others stay down. */
  tap(point: Point): Promise<void>;
  lift(): Promise<void>;
}

const twoFrames = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))";

/** Real touch events, several at once, which Playwright's own touchscreen cannot make. */
export async function handOn(page: Page): Promise<Hand> {
  const session = await page.context().newCDPSession(page);
  let fingers: Point[] = [];

  async function send(type: "touchStart" | "touchMove" | "touchEnd", points: Point[], from = 0) {
    const touchPoints = points.map((point, id) => ({ ...point, id })).slice(from);
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
  }

  return {
    async press(...points) {
      // A hand aims at what is drawn, so the picture must have caught up with the show.
      if (fingers.length === 0) await page.evaluate(twoFrames);
      fingers = [...fingers, ...points];
      await send("touchStart", fingers);
    },
    async slide(...targets) {
      for (let stepsLeft = 8; stepsLeft > 0; stepsLeft -= 1) {
        fingers = fingers.map(({ x, y }, index) => {
          const target = targets[index] ?? { x, y };
          return { x: x + (target.x - x) / stepsLeft, y: y + (target.y - y) / stepsLeft };
        });
        await send("touchMove", fingers);
      }
    },
    async tap(point) {
      await send("touchStart", [...fingers, point]);
      await send("touchEnd", [...fingers, point], fingers.length);
    },
    async lift() {
      fingers = [];
      await send("touchEnd", []);
    },
  };
}

export async function drag(page: Page, from: Point, to: Point): Promise<void> {
  const hand = await handOn(page);
  await hand.press(from);
  await hand.slide(to);
  await hand.lift();
}

/** A drag that the browser takes to have lasted 70 ms, however slow the machine. */
export async function flick(page: Page, from: Point, to: Point): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (let step = 0; step <= 9; step += 1) {
    const point = {
      x: from.x + ((to.x - from.x) * step) / 8,
      y: from.y + ((to.y - from.y) * step) / 8,
    };
    await session.send("Input.dispatchTouchEvent", {
      type: step === 0 ? "touchStart" : step === 9 ? "touchEnd" : "touchMove",
      touchPoints: step === 9 ? [] : [point],
      timestamp: start + 0.008 * step,
    });
  }
}

/** The point that lies `share` of the way across an element. */
export async function pointIn(locator: Locator, share = 0.5): Promise<Point> {
  const box = await locator.boundingBox();
  assert.ok(box);
  return { x: box.x + share * box.width, y: box.y + box.height / 2 };
}

export function plan(page: Page): Locator {
  return page.getByLabel(/^The room from above/);
}

export function heights(page: Page): Locator {
  return page.getByLabel(/^Heights/);
}

/** Finds a source as the eye does: the middle of the pixels that have its colour. */
export function findPuck(canvas: Locator, color: string): Promise<Point> {
  const look = () =>
    canvas.evaluate(
      (element: HTMLCanvasElement, wanted) => {
        const { width, height } = element;
        const bytes = element.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
        const sum = { x: 0, y: 0, count: 0 };
        for (let pixel = 0; pixel < width * height; pixel += 1) {
          // Only the inside of a solid area counts, and not a line or a handle in the same colour.
          const solid = [0, -2, 2, -2 * width, 2 * width].every((offset) => {
            const at = 4 * (pixel + offset);
            return (
              (((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0)) ===
              wanted
            );
          });
          if (!solid) continue;
          sum.x += pixel % width;
          sum.y += Math.floor(pixel / width);
          sum.count += 1;
        }
        const { left, top } = element.getBoundingClientRect();
        return sum.count > 50 && { x: left + sum.x / sum.count, y: top + sum.y / sum.count };
      },
      Number.parseInt(color.slice(1), 16),
    );
  return until(look, `a source coloured ${color}`);
}

export async function untilPuckAt(canvas: Locator, color: string, wanted: Point): Promise<void> {
  let seen: Point | undefined;
  await until(
    async () => {
      seen = await findPuck(canvas, color);
      return Math.hypot(seen.x - wanted.x, seen.y - wanted.y) < 4;
    },
    () => `${color} at ${JSON.stringify(wanted)}; it is at ${JSON.stringify(seen)}`,
  );
}

/** Gives the point on the screen for a place in metres. Call it while `duet` stands as it began. */
export async function rulerOn(page: Page): Promise<(x: number, y: number) => Point> {
  const middle = await pointIn(plan(page));
  const voice = await findPuck(plan(page), amber);
  const pixelsPerMetre = Math.hypot(voice.x - middle.x, voice.y - middle.y) / 3;
  return (x, y) => ({ x: middle.x + x * pixelsPerMetre, y: middle.y - y * pixelsPerMetre });
}
