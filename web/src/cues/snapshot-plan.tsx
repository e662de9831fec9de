import type { VNode } from "preact";
import { inkOn } from "../controls/color";
import type { Snapshot } from "../protocol/show.generated";
import { toRadians } from "../protocol/space";
import { read, rigRadius, sourceNumbers, speakerNumbers } from "../state/show";

interface StoredSource {
  xyz?: number[];
  xy?: number[];
  aed?: number[];
  azimuth?: number;
  mute?: boolean;
}

/** Metres right and to the front; undefined if the snapshot does not place it. */
function groundPoint({ xyz, xy, aed, azimuth }: StoredSource): number[] | undefined {
  const [turn = azimuth, elevation = 0, distance = rigRadius()] = aed ?? [];
  if (xyz || xy || turn === undefined) return xyz ?? xy;
  const reach = distance * Math.cos(toRadians(elevation));
  return [-reach * Math.sin(toRadians(turn)), reach * Math.cos(toRadians(turn))];
}

/** Where a snapshot puts each source, from above. Muted ones are hollow, unrecalled ones faint. */
export function SnapshotPlan({ snapshot, isSmall }: { snapshot: Snapshot; isSmall?: true }): VNode {
  const stored = (snapshot.values as { source?: Record<string, StoredSource> }).source ?? {};
  const { position, sources } = snapshot.scope;
  const placed = sourceNumbers.value.flatMap((number) => {
    const [x, y = 0] = groundPoint(stored[number] ?? {}) ?? [];
    return x === undefined ? [] : [{ number, x, y }];
  });
  const farthest = Math.max(rigRadius(), ...placed.map(({ x, y }) => Math.hypot(x, y)));
  const scale = 42 / farthest; // of the picture's 100 units, per metre
  const radius = placed.length > 24 ? 3 : isSmall ? 7.5 : 6;

  function speaker(number: number): VNode {
    const [x = 0, y = 0] = read<number[]>(`/speaker/${number}/xyz`) ?? [];
    return <rect key={number} x={x * scale - 1.5} y={-y * scale - 1.5} width={3} height={3} />;
  }

  function source({ number, x, y }: (typeof placed)[number]): VNode {
    const color = read<string>(`/source/${number}/color`) ?? "";
    const isMuted = stored[number]?.mute;
    const isRecalled = position && (sources.length === 0 || sources.includes(number));
    return (
      <g
        key={number}
        transform={`translate(${x * scale} ${-y * scale})`}
        opacity={isRecalled ? 1 : 0.3}
      >
        <circle r={radius} fill={isMuted ? "none" : color} stroke={color} />
        {!isSmall && radius > 3 && <text fill={isMuted ? color : inkOn(color)}>{number}</text>}
      </g>
    );
  }

  return (
    <svg
      class="snapshot-plan"
      viewBox="-50 -50 100 100"
      role="img"
      aria-label={`Plan of ${placed.length} sources`}
    >
      <circle class="rim" r={rigRadius() * scale} />
      {!isSmall && speakerNumbers.value.map(speaker)}
      {placed.map(source)}
    </svg>
  );
}
