import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { tapSlop } from "../controls/slide";
import { labelFor } from "../controls/wording";
import { blend } from "../protocol/space";
import { type Gesture, type Surface, useSurface } from "../stage/canvas";
import { distanceBetween, type Point, type Size } from "../stage/projection";
import { touchRadius } from "../stage/pucks";
import { call } from "../state/connection";
import { moveValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { keepFetching } from "../state/polling";
import { read } from "../state/show";
import { type Curve, type CurveKey, curveKeys, draggedValue, handlesOf } from "./curve";
import { drawCurve } from "./draw-curve";
import { nodeAddress, type Upmix } from "./parts";

interface Measured {
  histogram: number[];
  share: number;
}

const pollInterval = 100; // ms
const easingTime = 150; // ms

function curveAt(address: string): Curve {
  return Object.fromEntries(curveKeys.map((key) => [key, read(`${address}/${key}`) ?? 0])) as Curve;
}

/** A finger that is on no handle takes the threshold. */
function keyNear(size: Size, curve: Curve, point: Point): CurveKey {
  const handles = handlesOf(size, curve);
  const distance = (key: CurveKey): number => distanceBetween(point, handles[key]);
  const near = curveKeys.filter((key) => distance(key) <= touchRadius);
  return near.sort((first, second) => distance(first) - distance(second))[0] ?? "threshold";
}

function captionFor(curve: Curve, [key]: ReadonlySet<CurveKey>, share: number): string {
  if (!key) return `${Math.round(100 * share)} % goes to the ambience`;
  const value = key === "slope" ? curve.slope.toFixed(1) : `${Math.round(100 * curve[key])} %`;
  return `${labelFor(key)} ${value}`;
}

function curveSurface(source: number, address: string, measured: Measured): Surface {
  const held = new Set<CurveKey>();
  let size: Size = { width: 0, height: 0 };
  let histogram: number[] = [];
  let drawnAt = 0;

  function press(start: Point): Gesture | undefined {
    const before = curveAt(address);
    const key = keyNear(size, before, start);
    if (held.has(key)) return undefined;
    let hasMoved = false;
    held.add(key);
    return {
      move(point) {
        hasMoved ||= distanceBetween(start, point) >= tapSlop;
        if (!hasMoved) return;
        const value = draggedValue(size, key, before[key], {
          x: point.x - start.x,
          y: point.y - start.y,
        });
        nameGesture(`Changed the upmix’s ${key}`);
        moveValue(`${address}/${key}`, Number(value.toFixed(2)));
      },
      end() {
        held.delete(key);
      },
    };
  }

  return {
    press,
    resize(next) {
      size = next;
    },
    draw(context, time) {
      const step = 1 - Math.exp((drawnAt - time) / easingTime);
      drawnAt = time;
      histogram = measured.histogram.map((share, index) =>
        blend(histogram[index] ?? 0, share, step),
      );
      const curve = curveAt(address);
      const color = read<string>(`/source/${source}/color`) ?? "";
      const isBypassed = Boolean(read(`${address}/bypass`));
      const caption = captionFor(curve, held, measured.share);
      drawCurve(context, { size, curve, color, isBypassed, histogram, held, caption });
    },
  };
}

/** The mapping curve over the live coherence. */
export function CurveView({ upmix }: { upmix: Upmix }): VNode {
  const address = nodeAddress(upmix, upmix.split);
  const measured = useMemo<Measured>(() => ({ histogram: [], share: 0 }), [address]);
  const surface = useMemo(() => curveSurface(upmix.source, address, measured), [address]);
  useEffect(
    () =>
      keepFetching(async () => {
        const [histogram, share] = await Promise.all(
          ["histogram", "share"].map((key) => call("get", { address: `${address}/${key}` })),
        );
        Object.assign(measured, { histogram: histogram ?? [], share: share ?? 0 });
      }, pollInterval),
    [address],
  );
  return (
    <canvas
      ref={useSurface(surface)}
      class="upmix-curve"
      aria-label="The gain into the ambience, by coherence. Its sliders are under More."
    />
  );
}
