import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useWireLevels } from "../state/meter-requests";
import { meterShare } from "../state/meters";
import { read } from "../state/show";
import { isSameWire, layout, picked } from "./choices";
import { pathThrough } from "./curves";
import { boxOf, foreignSource } from "./diagram";
import { drawnWires } from "./gestures";
import type { PlacedWire } from "./layout";
import { entryLevel } from "./levels";

const hotLevel = -3; // dBFS
/** A wire's width moves in steps, so that a steady level does not paint it again. */
const widthSteps = 12;

function WireView({ source, wire }: { source: number; wire: PlacedWire }): VNode {
  const glow = useRef<SVGPathElement>(null);
  useLayoutEffect(
    () =>
      effect(() => {
        const level = entryLevel(source, wire.entry);
        const share = Math.round(meterShare(level) * widthSteps) / widthSteps;
        glow.current?.style.setProperty("--level", share.toFixed(2));
        glow.current?.classList.toggle("hot", level > hotLevel);
      }),
    [source, wire.entry],
  );
  const path = pathThrough(wire.points);
  const foreign = foreignSource(boxOf(wire.entry));
  return (
    <g
      class={foreign ? "wire foreign" : "wire"}
      data-wire={`${wire.entry} ${wire.node}`}
      style={{ "--accent": foreign && read<string>(`/source/${foreign}/color`) }}
    >
      {isSameWire(wire, picked.value.wire) && <path class="halo" d={path} />}
      <path d={path} />
      <path ref={glow} class="glow" d={path} />
    </g>
  );
}

export function Wires({ source }: { source: number }): VNode {
  useWireLevels();
  return (
    <svg class="wires" aria-hidden="true">
      {layout.value.wires.map((wire) => (
        <WireView key={`${wire.node} ${wire.slot}`} source={source} wire={wire} />
      ))}
    </svg>
  );
}

/** The wires that fingers are drawing, above the boxes. */
export function DrawnWires(): VNode {
  return (
    <svg class="wires drawn" aria-hidden="true">
      {drawnWires.value.map(({ from, to }) => (
        <g key={`${from.x} ${from.y}`}>
          <path d={pathThrough([from, to])} />
          <circle cx={to.x} cy={to.y} r={10} />
        </g>
      ))}
    </svg>
  );
}
