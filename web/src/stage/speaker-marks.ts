import { computed } from "@preact/signals";
import type { Speaker } from "../protocol/show.generated";
import { clamp, groundDistance } from "../protocol/space";
import { read, rigRadius } from "../state/show";
import { projection } from "./camera";
import { distanceBetween, type Point, toScreen } from "./projection";

/** A speaker's place on the plan. */
export interface SpeakerMark {
  number: number;
  speaker: Speaker;
  at: Point;
  /** Radians clockwise from the front. */
  bearing: number;
}

export interface SpeakerMarks {
  marks: SpeakerMark[];
  /** Half a cabinet's width, in pixels. */
  half: number;
  /** Whether all are at one height, so that there is room for numbers outside them. */
  isFlat: boolean;
}

/** Metres of height within which speakers count as one layer. */
const layerDepth = 0.3;

/** Moves a point away from the listener, or towards them by a negative number of pixels. */
export function outwards(at: Point, bearing: number, pixels: number): Point {
  return { x: at.x + pixels * Math.sin(bearing), y: at.y - pixels * Math.cos(bearing) };
}

function inOneLayer(first: Speaker, second: Speaker): boolean {
  return Math.abs(first.xyz[2] - second.xyz[2]) < layerDepth;
}

/**
 * Seen from above, one layer of speakers hides another. Those nearest ear level keep their true
 * places; a higher one steps inwards until it shows, and a lower one outwards.
 */
export const speakerMarks = computed<SpeakerMarks>(() => {
  const speakers = Object.entries(read<Record<string, Speaker>>("/speaker") ?? {});
  speakers.sort(([, first], [, second]) => Math.abs(first.xyz[2]) - Math.abs(second.xyz[2]));
  const circumference = 2 * Math.PI * rigRadius() * projection.value.pixelsPerMetre;
  const half = clamp((0.33 * circumference) / speakers.length, 5, 16);
  const marks: SpeakerMark[] = [];
  for (const [key, speaker] of speakers) {
    const [x, y, z] = speaker.xyz;
    const bearing = groundDistance(speaker.xyz) < 0.01 ? 0 : Math.atan2(x, y);
    let at = toScreen(projection.value, speaker.xyz);
    const hides = (other: SpeakerMark): boolean =>
      (speaker.kind !== other.speaker.kind || !inOneLayer(speaker, other.speaker)) &&
      distanceBetween(at, other.at) < 1.9 * half;
    for (let step = 0; step < 15 && marks.some(hides); step += 1) {
      at = outwards(at, bearing, (z > 0 ? -half : half) / 3);
    }
    marks.push({ number: Number(key), speaker, at, bearing });
  }
  const isFlat = marks.every(({ speaker }) => inOneLayer(speaker, marks[0]?.speaker ?? speaker));
  return { marks, half, isFlat };
});
