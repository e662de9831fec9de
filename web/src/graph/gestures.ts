import { signal } from "@preact/signals";
import { tapSlop } from "../controls/slide";
import type { Point } from "../stage/projection";
import { join } from "./actions";
import { camera, carry, isOverview, toLayout } from "./camera";
import { layout, type Port, palette, pick } from "./choices";
import { nearestWire } from "./curves";
import { boxAt, type PlacedPort, portNear } from "./ports";

/** Pixels on the screen: half a finger. */
const reach = 22;
const zoomPerWheelPixel = 0.003;

interface Finger {
  start: Point;
  at: Point;
  isDragging: boolean;
  isOnButton: boolean;
  /** Set if it draws a wire; otherwise it moves the view. */
  from: PlacedPort | undefined;
}

/** The wires being drawn, in the layout's pixels. */
export const drawnWires = signal<readonly { from: PlacedPort; to: Point }[]>([]);

/** The port that a wire would join if it were let go here: a near one, or the box's nearest. */
function targetOf(from: Port, at: Point): PlacedPort | undefined {
  const point = toLayout(at);
  const side = "entry" in from ? "inlet" : "outlet";
  const { boxes } = layout.value;
  const near = portNear(boxes, point, (1.4 * reach) / camera.value.scale, side);
  const box = boxAt(boxes, point);
  const own =
    "entry" in from
      ? box?.outlets.some(({ entry }) => entry === from.entry)
      : box?.id === from.node;
  return near ?? (box && !own ? portNear([box], point, Infinity, side) : undefined);
}

function drop({ port }: PlacedPort, { at, start }: Finger): void {
  const target = targetOf(port, at);
  const isFar = Math.hypot(at.x - start.x, at.y - start.y) > 2 * reach;
  if (target) join(port, target.port);
  else if ("entry" in port && isFar && !boxAt(layout.value.boxes, toLayout(at))) {
    palette.value = { entry: port.entry };
  }
}

function tapFloor(at: Point): void {
  const wire = nearestWire(layout.value.wires, toLayout(at), reach / camera.value.scale);
  if (isOverview.value) carry(at, at, 1 / camera.value.scale);
  else pick(wire ? { box: wire.node, wire } : {});
}

/** Lets every finger draw a wire or move the view; two that move it pinch. Buttons take taps. */
export function followFingers(view: HTMLElement): void {
  const fingers = new Map<number, Finger>();
  let wasDrag = false;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = view.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function showWires(): void {
    const drawn = [...fingers.values()].flatMap(({ from, at, isDragging }) =>
      from && isDragging ? [{ from, to: targetOf(from.port, at) ?? toLayout(at) }] : [],
    );
    if (drawn.length + drawnWires.value.length > 0) drawnWires.value = drawn;
  }

  function moveView(finger: Finger, to: Point): void {
    const other = [...fingers.values()].find((each) => each !== finger && !each.from);
    if (!other) {
      carry(finger.at, to);
      return;
    }
    other.isDragging = true;
    const span = ({ x, y }: Point) => Math.max(Math.hypot(x - other.at.x, y - other.at.y), 1);
    const between = ({ x, y }: Point) => ({ x: (x + other.at.x) / 2, y: (y + other.at.y) / 2 });
    carry(between(finger.at), between(to), span(to) / span(finger.at));
  }

  view.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !(event.target instanceof Element)) return;
    const at = pointOf(event);
    const isOnPort = event.target.closest(".port") !== null;
    const from = isOnPort ? portNear(layout.value.boxes, toLayout(at), Infinity) : undefined;
    const isOnButton = event.target.closest("button") !== null;
    fingers.set(event.pointerId, { start: at, at, isDragging: false, isOnButton, from });
    if (!isOnButton) view.setPointerCapture(event.pointerId);
  });
  view.addEventListener("pointermove", (event) => {
    const finger = fingers.get(event.pointerId);
    if (!finger) return;
    const to = pointOf(event);
    finger.isDragging ||= Math.hypot(to.x - finger.start.x, to.y - finger.start.y) > 2 * tapSlop;
    if (!finger.isDragging) return;
    view.setPointerCapture(event.pointerId);
    if (!finger.from) moveView(finger, to);
    finger.at = to;
    showWires();
  });
  for (const type of ["pointerup", "pointercancel", "pointerleave"] as const) {
    view.addEventListener(type, (event) => {
      const finger = fingers.get(event.pointerId);
      if (!finger) return;
      fingers.delete(event.pointerId);
      showWires();
      wasDrag = finger.isDragging;
      if (type !== "pointerup") return;
      if (finger.isDragging && finger.from) drop(finger.from, finger);
      else if (!finger.isDragging && !finger.isOnButton) tapFloor(finger.at);
    });
  }
  // A short drag may still make a click. One from the keyboard has no `detail`.
  view.addEventListener(
    "click",
    (event) => wasDrag && event.detail > 0 && event.stopPropagation(),
    {
      capture: true,
    },
  );
  // Chromium otherwise takes a quick drag for a fling, and spends the next tap on stopping it.
  view.addEventListener("touchmove", (event) => {
    if ([...fingers.values()].some(({ isDragging }) => isDragging)) event.preventDefault();
  });
  view.addEventListener("wheel", (event) => {
    event.preventDefault();
    carry(pointOf(event), pointOf(event), Math.exp(-event.deltaY * zoomPerWheelPixel));
  });
}
