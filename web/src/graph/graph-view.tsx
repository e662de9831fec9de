import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../protocol/space";
import { BoxView } from "./box-view";
import { camera, isOverview, toView } from "./camera";
import { layout, picked, refusal, viewSize } from "./choices";
import { drawnWires, followFingers } from "./gestures";
import { boxWidth } from "./layout";
import { DrawnWires, Wires } from "./wires";

// Pixels.
const refusalWidth = 250;
const refusalRoom = 100;

/** By itself, so that panning does not render the boxes again. */
function World({ children }: { children: ComponentChildren }): VNode {
  const { x, y, scale } = camera.value;
  const waiting = drawnWires.value[0]?.from.port ?? picked.value.port;
  return (
    <div
      class="graph-world"
      data-overview={isOverview.value}
      data-seeking={waiting && ("entry" in waiting ? "inlet" : "outlet")}
      style={{ transform: `translate(${x}px, ${y}px) scale(${scale})` }}
    >
      {children}
    </div>
  );
}

/** Under the box that it concerns, or over it where there is no room. */
function RefusalNote(): VNode | null {
  const box = layout.value.boxes.find(({ id }) => id === refusal.value?.box);
  if (!box) return null;
  const { width, height } = viewSize.value;
  const foot = toView({ x: box.x + boxWidth / 2, y: box.y + box.height });
  const place =
    foot.y + refusalRoom < height
      ? { top: `${Math.max(foot.y, 0) + 8}px` }
      : { bottom: `${clamp(height - toView(box).y, 0, height - refusalRoom) + 8}px` };
  const left = clamp(foot.x - refusalWidth / 2, 8, width - refusalWidth - 8);
  return (
    <p
      class="graph-refusal"
      role="alert"
      style={{ ...place, left: `${left}px`, width: `${refusalWidth}px` }}
    >
      {refusal.value?.text}
    </p>
  );
}

export function GraphView({ source }: { source: number }): VNode {
  const view = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = view.current;
    if (!element) return;
    const measure = (): void => {
      viewSize.value = { width: element.clientWidth, height: element.clientHeight };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    followFingers(element);
    return () => {
      observer.disconnect();
      drawnWires.value = [];
    };
  }, []);
  return (
    <section ref={view} class="graph-view" aria-label="Nodes and wires">
      <World>
        <Wires source={source} />
        {layout.value.boxes.map((box) => (
          <BoxView key={box.id} source={source} box={box} />
        ))}
        <DrawnWires />
      </World>
      <RefusalNote />
    </section>
  );
}
