import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "../stage/projection";
import { link } from "../state/connection";
import type { Camera } from "./camera";
import { Floor, Origin } from "./floor";
import { beginDrag, type Drag } from "./gestures";
import { Marks } from "./marks";

/** Gives each pointer a drag, until the result is called. */
function followPointers(view: HTMLElement, camera: Camera): () => void {
  const drags = new Map<number, { start: Point; drag: Drag }>();
  const ending = new AbortController();
  const options = { signal: ending.signal, passive: false };

  // A drag may leave the view, which then widens when the finger lifts.
  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = view.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    view.setPointerCapture(event.pointerId);
    camera.hold();
    drags.set(event.pointerId, { start: pointOf(event), drag: beginDrag(camera, pointOf(event)) });
  }

  function move(event: PointerEvent): void {
    const [held, { x, y }] = [drags.get(event.pointerId), pointOf(event)];
    held?.drag.move({ x: x - held.start.x, y: y - held.start.y });
  }

  function end(pointer: number, isCancelled: boolean): void {
    drags.get(pointer)?.drag.end(isCancelled);
    if (drags.delete(pointer)) camera.release();
  }

  function cancelAll(): void {
    for (const pointer of drags.keys()) end(pointer, true);
  }

  function zoom(event: WheelEvent): void {
    event.preventDefault();
    camera.zoomAndPan(Math.exp(-event.deltaY / 600), pointOf(event));
  }

  view.addEventListener("pointerdown", press, options);
  view.addEventListener("pointermove", move, options);
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const) {
    view.addEventListener(type, ({ pointerId }) => end(pointerId, type !== "pointerup"), options);
  }
  view.addEventListener("wheel", zoom, options);
  // Chromium otherwise takes a quick stroke for a fling, and spends the next tap on stopping it.
  view.addEventListener("touchmove", (event) => event.preventDefault(), options);
  view.addEventListener("contextmenu", (event) => event.preventDefault(), options);
  const observer = new ResizeObserver(() => {
    camera.size.value = { width: view.clientWidth, height: view.clientHeight };
  });
  observer.observe(view);
  const unsubscribe = link.subscribe(cancelAll);
  return () => {
    unsubscribe();
    cancelAll();
    observer.disconnect();
    ending.abort();
  };
}

interface Props {
  label: string;
  camera: Camera;
  /** Drawn on the floor, under the speakers. */
  children?: ComponentChildren;
}

/** The hall from one side, with speakers to drag. */
export function RigView({ label, camera, children }: Props): VNode {
  const view = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => (view.current ? followPointers(view.current, camera) : undefined),
    [camera],
  );
  return (
    <div ref={view} class="rig-view">
      <svg role="img" aria-label={label}>
        <Floor camera={camera} />
        {children}
        <Origin camera={camera} />
        <Marks camera={camera} />
      </svg>
    </div>
  );
}
