import { computed, signal } from "@preact/signals";
import type { Speaker } from "../protocol/show.generated";
import { toMillimetre, toRadians, type Vector } from "../protocol/space";
import { read } from "../state/show";

/** A speaker as the views draw it. */
export interface Placed {
  number: number;
  kind: Speaker["kind"];
  xyz: Vector;
  isSilent?: boolean;
}

/** Where fingers have put speakers, until the server has caught up. */
export const heldPlaces = signal<ReadonlyMap<number, Vector>>(new Map());

/** Speakers that are not in the show yet; the views draw them over those that are. */
export const preview = signal<readonly Placed[] | undefined>(undefined);

export function placedFrom(speakers: Record<string, Speaker>): Placed[] {
  return Object.entries(speakers).map(([key, { kind, xyz, mute, enabled }]) => ({
    number: Number(key),
    kind,
    xyz,
    isSilent: mute || !enabled,
  }));
}

export const placedSpeakers = computed<Placed[]>(() =>
  placedFrom(read<Record<string, Speaker>>("/speaker") ?? {}).map((speaker) => ({
    ...speaker,
    xyz: heldPlaces.value.get(speaker.number) ?? speaker.xyz,
  })),
);

export function ofKind(speakers: readonly Placed[], kind: Placed["kind"]): Placed[] {
  return speakers.filter((speaker) => speaker.kind === kind);
}

export function rounded([x, y, z]: Vector): Vector {
  return [toMillimetre(x), toMillimetre(y), toMillimetre(z)];
}

/** Degrees, with azimuth rising to the left, and metres. */
export function fromPolar(azimuth: number, elevation: number, distance: number): Vector {
  const level = distance * Math.cos(toRadians(elevation));
  return [
    -level * Math.sin(toRadians(azimuth)),
    level * Math.cos(toRadians(azimuth)),
    distance * Math.sin(toRadians(elevation)),
  ];
}
