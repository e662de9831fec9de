import type { Point } from "../stage/projection";
import type { Port } from "./choices";
import { boxWidth, type PlacedBox, portDown } from "./layout";

export type Side = "inlet" | "outlet";

export interface PlacedPort extends Point {
  port: Port;
  side: Side;
  label: string;
  /** Whether it is the only one on its side. */
  isLone: boolean;
}

export function portsOf({ id, x, y, inlets, outlets }: PlacedBox): PlacedPort[] {
  return [
    ...inlets.map((label, inlet) => ({
      port: { node: id, inlet },
      side: "inlet" as const,
      label,
      isLone: inlets.length === 1,
      x,
      y: y + portDown(inlet, inlets.length),
    })),
    ...outlets.map(({ entry, label }, index) => ({
      port: { entry },
      side: "outlet" as const,
      label,
      isLone: outlets.length === 1,
      x: x + boxWidth,
      y: y + portDown(index, outlets.length),
    })),
  ];
}

export function portNear(
  boxes: readonly PlacedBox[],
  point: Point,
  reach: number,
  side?: Side,
): PlacedPort | undefined {
  const distance = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y);
  return boxes
    .flatMap(portsOf)
    .filter((port) => port.side === (side ?? port.side) && distance(port) <= reach)
    .sort((first, second) => distance(first) - distance(second))[0];
}

export function boxAt(boxes: readonly PlacedBox[], { x, y }: Point): PlacedBox | undefined {
  return boxes.find(
    (box) => x >= box.x && x <= box.x + boxWidth && y >= box.y && y <= box.y + box.height,
  );
}
