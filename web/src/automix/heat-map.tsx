import type { VNode } from "preact";
import { inkOn } from "../controls/color";
import { clamp } from "../protocol/space";
import { select, selectedSource } from "../state/selection";
import { sourceName } from "../state/show";
import { Card, Hint } from "./card";
import { colorOf } from "./curves";
import { brightnessOf, cellsByBrightness, nearestTo } from "./likeness";
import { evidence, wantOfEvidence } from "./readings";
import { type Evidence, percent } from "./report";

/** With more tracks, a cell is too small to write in. */
const mostLabelled = 12;

function Numbers({ tracks, similarity }: Evidence): VNode {
  return (
    <g font-size={Math.min(0.42, 0.075 * tracks.length)}>
      {tracks.map(({ source }, row) =>
        similarity[row]?.map((value, column) => {
          const ink = brightnessOf(value) > 0.5 ? "var(--floor)" : "var(--text)";
          const isOwn = row === column;
          return (
            <text
              key={`${source} ${tracks[column]?.source}`}
              x={column + 0.5}
              y={row + 0.5}
              dy="0.36em"
              fill={isOwn ? inkOn(colorOf(source)) : ink}
              font-weight={isOwn ? 700 : 400}
              opacity={isOwn || value >= 0.1 ? 1 : 0.45}
            >
              {isOwn ? source : Math.round(100 * value)}
            </text>
          );
        }),
      )}
    </g>
  );
}

function Matrix(measured: Evidence): VNode {
  const { tracks, similarity } = measured;
  const count = tracks.length;
  const gap = count > 24 ? 0 : 0.008 * count;
  const edge = 0.025 * count; // the width of the strips of source colours
  const chosen = tracks.findIndex(({ source }) => source === selectedSource.value);

  function chooseRow({ currentTarget, clientX, clientY }: PointerEvent): void {
    const toCells = (currentTarget as SVGSVGElement).getScreenCTM()?.inverse();
    const { y } = new DOMPoint(clientX, clientY).matrixTransform(toCells);
    const track = tracks[clamp(Math.floor(y), 0, count - 1)];
    if (track) select({ kind: "source", number: track.source });
  }

  return (
    <svg
      viewBox={`${-1.6 * edge} ${-1.6 * edge} ${count + 1.8 * edge} ${count + 1.8 * edge}`}
      role="img"
      aria-label="Similarity of each pair of tracks"
      onPointerUp={chooseRow}
    >
      {cellsByBrightness(similarity, gap).map(([brightness, cells]) => (
        <path key={brightness} d={cells} class="cells" opacity={0.04 + 0.96 * brightness} />
      ))}
      {tracks.map(({ source }, index) => (
        <g key={source} fill={colorOf(source)}>
          <rect x={-1.6 * edge} y={index + gap / 2} width={edge} height={1 - gap} />
          <rect y={-1.6 * edge} x={index + gap / 2} height={edge} width={1 - gap} />
          <circle cx={index + 0.5} cy={index + 0.5} r={Math.min(0.44, 0.08 * count)} />
        </g>
      ))}
      {count <= mostLabelled && <Numbers {...measured} />}
      {chosen >= 0 && <rect class="chosen-row" y={chosen} width={count} height={1} />}
    </svg>
  );
}

function caption({ tracks, similarity }: Evidence, source: number): string {
  const nearest = nearestTo(source);
  if (nearest === undefined) return `${sourceName(source)} is like no other`;
  const indexOf = (wanted: number): number => tracks.findIndex((track) => track.source === wanted);
  const value = similarity[indexOf(source)]?.[indexOf(nearest)] ?? 0;
  return `${source} is ${percent(value)} like ${nearest}, ${sourceName(nearest)}`;
}

export function HeatMap(): VNode {
  const measured = evidence.value;
  const source = selectedSource.value;
  return (
    <Card
      title="Similarity"
      kind="heat-map"
      help="How alike each pair of tracks is, in percent. Bright pairs compete. Tap a row to choose its track."
    >
      {measured ? <Matrix {...measured} /> : <Hint>{wantOfEvidence.value}</Hint>}
      {measured && source !== undefined && <p class="automix-note">{caption(measured, source)}</p>}
    </Card>
  );
}
