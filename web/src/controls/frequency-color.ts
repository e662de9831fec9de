import { type Banding, frequencyAt, shareAt } from "../protocol/bands";
import type { NodeDots } from "../protocol/meter-frame";
import { blend, clamp } from "../protocol/space";
import { bandingOf } from "../state/banding";

/** From the lowest frequency to the highest, evenly spaced to the ear and about equally light. */
const stops = [
  0xff7a7a, 0xff9440, 0xe8b21a, 0xb4c832, 0x5fd070, 0x14d2b4, 0x14c4e8, 0x4aaeff, 0x96a0ff,
  0xcf94ff,
];
const hearing = { scale: "erb", top: 20000 } as const;

/** The one hue scale for frequency, as "#rrggbb". */
export function frequencyColor(hertz: number): string {
  const place = clamp(shareAt(hearing, hertz), 0, 1) * (stops.length - 1);
  const below = stops[Math.floor(place)] ?? 0;
  const above = stops[Math.ceil(place)] ?? 0;
  const channel = (shift: number): string =>
    Math.round(blend((below >> shift) & 255, (above >> shift) & 255, place % 1))
      .toString(16)
      .padStart(2, "0");
  return `#${channel(16)}${channel(8)}${channel(0)}`;
}

const mostPalettes = 64;
const palettes = new Map<string, readonly string[]>();

/** The colours of `count` equal runs of a node's bands. Cheap enough to ask for on every frame. */
export function bandColors(banding: Banding, count: number): readonly string[] {
  const key = `${banding.scale} ${banding.top} ${count}`;
  let palette = palettes.get(key);
  if (!palette) {
    if (palettes.size >= mostPalettes) palettes.clear();
    palette = Array.from({ length: count }, (_, run) =>
      frequencyColor(frequencyAt(banding, (run + 0.5) / count)),
    );
    palettes.set(key, palette);
  }
  return palette;
}

/** A colour for each of a node's dots. */
export function dotColors({ source, node, dots }: NodeDots): readonly string[] {
  return bandColors(bandingOf(`/source/${source}/node/${node}`), dots.length);
}
