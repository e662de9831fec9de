import { effect } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../protocol/space";
import { useSpectrum } from "../state/meter-requests";
import { spectrumOf } from "../state/meters";
import { frequencyColor } from "./frequency-color";

const lowestHertz = 20;
const octaves = 10;
const levelCount = 12 * octaves;
const quietestLevel = -90; // dBFS
const loudestLevel = -6;
const marks = [
  [100, "100"],
  [1000, "1k"],
  [10000, "10k"],
] as const;

/** How far across the picture a frequency lies, from 0 to 1. */
export function shareOfHertz(hertz: number): number {
  return Math.log2(hertz / lowestHertz) / octaves;
}

export function hertzOfShare(share: number): number {
  return lowestHertz * 2 ** (share * octaves);
}

const hues = Array.from({ length: levelCount }, (_, index) =>
  frequencyColor(hertzOfShare((index + 0.5) / levelCount)),
);

function draw(canvas: HTMLCanvasElement, levels: readonly number[]): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const step = canvas.width / levelCount;
  context.clearRect(0, 0, canvas.width, canvas.height);
  for (const [index, level] of levels.entries()) {
    const share = clamp((level - quietestLevel) / (loudestLevel - quietestLevel), 0, 1);
    context.fillStyle = hues[index] ?? "";
    context.fillRect(index * step, (1 - share) * canvas.height, step, share * canvas.height);
  }
}

interface Props {
  /** Of a source, a node or a speaker. */
  address: string;
  label: string;
  /** Laid over the picture. */
  children?: ComponentChildren;
}

/** A live spectrum, as wide as its place. It follows the meter frames without rendering again. */
export function SpectrumView({ address, label, children }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSpectrum(address);
  useLayoutEffect(
    () =>
      effect(() => {
        if (canvas.current) draw(canvas.current, spectrumOf(address));
      }),
    [address],
  );
  return (
    <div class="spectrum-view">
      <canvas ref={canvas} width={4 * levelCount} height={168} role="img" aria-label={label} />
      {marks.map(([hertz, text]) => (
        <small key={hertz} style={{ left: `${100 * shareOfHertz(hertz)}%` }}>
          {text}
        </small>
      ))}
      {children}
    </div>
  );
}
