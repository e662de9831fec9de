import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { clamp, type Vector } from "../protocol/space";
import type { Point, Size } from "../stage/projection";
import { rigRadius } from "../state/show";
import { placedSpeakers, preview } from "./speakers";

type Axis = 0 | 1 | 2;

/** The metres in the middle of a view, and its pixels to a metre. */
interface Framing {
  across: number;
  up: number;
  scale: number;
}

const margin = 34; // pixels
const scales = [0.1, 2000] as const;

/** Looks at the hall along one axis. It shows the whole rig until the user zooms or pans. */
export class Camera {
  readonly size = signal<Size>({ width: 1, height: 1 });
  /** How many pointers are down. The picture never shifts under one. */
  readonly touches = signal(0);
  private readonly kept = signal<(Framing & { isChosen: boolean }) | undefined>(undefined);

  readonly framing: ReadonlySignal<Framing> = computed(() => {
    const kept = this.kept.value;
    if (kept && (kept.isChosen || this.touches.value > 0)) return kept;
    const { width, height } = this.size.value;
    const isSeen = ({ x, y }: Point): boolean => x >= 0 && x <= width && y >= 0 && y <= height;
    const showsAll = kept && placedSpeakers.value.every(({ xyz }) => isSeen(this.at(xyz, kept)));
    return showsAll ? kept : this.fitting();
  });

  /** `foot` is the pixels that buttons take from the top and from the bottom. */
  constructor(
    private readonly across: Axis,
    private readonly up: Axis,
    private readonly foot: number,
  ) {}

  private fitting(): Framing {
    const speakers = [...placedSpeakers.value, ...(preview.value ?? [])];
    const least = speakers.length > 1 ? 0.5 : rigRadius();
    const [wide, tall] = [this.across, this.up].map((axis) => {
      const parts = speakers.map(({ xyz }) => xyz[axis]);
      const [low, high] = [Math.min(-least, ...parts), Math.max(least, ...parts)];
      return { middle: (low + high) / 2, span: high - low };
    }) as [{ middle: number; span: number }, { middle: number; span: number }];
    const { width, height } = this.size.value;
    const room = Math.max(height - 2 * margin - 2 * this.foot, height / 2);
    const scale = Math.min((width - 2 * margin) / wide.span, room / tall.span);
    return { across: wide.middle, up: tall.middle, scale: clamp(scale, ...scales) };
  }

  at(place: Vector, { across, up, scale } = this.framing.value): Point {
    const { width, height } = this.size.value;
    return {
      x: width / 2 + (place[this.across] - across) * scale,
      y: height / 2 - (place[this.up] - up) * scale,
    };
  }

  /** Where a place comes to, to the centimetre, when it is dragged by these pixels. */
  dragged(place: Vector, by: Point): Vector {
    const { scale } = this.framing.value;
    const moved: [number, number, number] = [...place];
    moved[this.across] = Math.round(100 * (place[this.across] + by.x / scale)) / 100 + 0;
    moved[this.up] = Math.round(100 * (place[this.up] - by.y / scale)) / 100 + 0;
    return moved;
  }

  hold(): void {
    this.kept.value = { isChosen: false, ...this.framing.value };
    this.touches.value += 1;
  }

  release(): void {
    this.touches.value -= 1;
  }

  /** Magnifies by `factor`, and slides the view so that what was at `from` comes to `to`. */
  zoomAndPan(factor: number, from: Point, to = from): void {
    const before = this.framing.value;
    const { width, height } = this.size.value;
    const scale = clamp(before.scale * factor, ...scales);
    this.kept.value = {
      across: before.across + (from.x - width / 2) / before.scale - (to.x - width / 2) / scale,
      up: before.up - (from.y - height / 2) / before.scale + (to.y - height / 2) / scale,
      scale,
      isChosen: true,
    };
  }

  fit(): void {
    this.kept.value = undefined;
  }
}

export const planCamera = new Camera(0, 1, 22);
/** From the right-hand wall, so the front is on the right. */
export const sideCamera = new Camera(1, 2, -8);

export function fitViews(): void {
  planCamera.fit();
  sideCamera.fit();
}
