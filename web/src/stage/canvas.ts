import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../protocol/space";
import { link } from "../state/connection";
import type { Point, Size } from "./projection";

/** What one pointer does, from the moment it lands. */
export interface Gesture {
  move(point: Point): void;
  /** Called once an animation frame, even while the pointer rests. */
  tick?(time: number): void;
  /** `isCancelled` when the pointer did not lift but was taken away. */
  end?(isCancelled: boolean): void;
}

export interface Surface {
  resize(size: Size): void;
  /** In CSS pixels; `time` is in ms. */
  draw(context: CanvasRenderingContext2D, time: number): void;
  press(point: Point): Gesture | undefined;
}

/** Finer than this costs fill rate and cannot be seen at arm's length. */
const mostPixelRatio = 2;

function followPointers(canvas: HTMLCanvasElement, surface: Surface): Map<number, Gesture> {
  const gestures = new Map<number, Gesture>();

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return { x: clamp(clientX - left, 0, width), y: clamp(clientY - top, 0, height) };
  }

  function end(event: PointerEvent): void {
    gestures.get(event.pointerId)?.end?.(event.type !== "pointerup");
    gestures.delete(event.pointerId);
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    // The arrow keys now move the source, not whichever slider had them.
    canvas.focus({ preventScroll: true });
    const gesture = surface.press(pointOf(event));
    if (!gesture) return;
    canvas.setPointerCapture(event.pointerId);
    gestures.set(event.pointerId, gesture);
  });
  canvas.addEventListener("pointermove", (event) => {
    gestures.get(event.pointerId)?.move(pointOf(event));
  });
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const) {
    canvas.addEventListener(type, end);
  }
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  return gestures;
}

function run(canvas: HTMLCanvasElement, surface: Surface): () => void {
  const context = canvas.getContext("2d", { alpha: false });
  const gestures = followPointers(canvas, surface);
  let request = 0;

  function cancelGestures(): void {
    for (const gesture of gestures.values()) gesture.end?.(true);
    gestures.clear();
  }

  function draw(): void {
    if (context) surface.draw(context, performance.now());
  }

  function animate(): void {
    request = requestAnimationFrame(animate);
    for (const gesture of gestures.values()) gesture.tick?.(performance.now());
    draw();
  }

  const observer = new ResizeObserver(() => {
    const size = { width: canvas.clientWidth, height: canvas.clientHeight };
    const ratio = Math.min(devicePixelRatio, mostPixelRatio);
    canvas.width = Math.round(size.width * ratio);
    canvas.height = Math.round(size.height * ratio);
    context?.scale(ratio, ratio);
    if (context) context.textBaseline = "middle";
    surface.resize(size);
    draw();
  });
  observer.observe(canvas);
  request = requestAnimationFrame(animate);
  const unsubscribe = link.subscribe(cancelGestures);
  return () => {
    unsubscribe();
    cancelGestures();
    observer.disconnect();
    cancelAnimationFrame(request);
  };
}

/** Draws a surface on every animation frame, outside Preact, and gives each pointer a gesture. */
export function useSurface(surface: Surface): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement | null>(null);
  useLayoutEffect(() => (canvas.current ? run(canvas.current, surface) : undefined), [surface]);
  return canvas;
}
