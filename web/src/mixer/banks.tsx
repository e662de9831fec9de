import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { VNode } from "preact";
import { SourceBadge } from "../controls/source-badge";
import { countOf, labelFor } from "../controls/wording";
import { useWireLevels } from "../state/meter-requests";
import { select } from "../state/selection";
import { read, schema, sourceName, sourceNumbers, speakerNumbers } from "../state/show";
import { chosenStem, speakerName, stemTitle, toggleFold, unfolded } from "./choices";
import { useInView, within } from "./in-view";
import { nodeTable, type Stem, stemLevel, stemsBySource } from "./stems";
import { Strip } from "./strip";
import { Limiting } from "./strip-meter";

const stripWidth = 98; // pixels

function selectSource(number: number, stemAddress = ""): void {
  chosenStem.value = stemAddress;
  select({ kind: "source", number });
}

function SourceStrip({ number }: { number: number }): VNode {
  const name = sourceName(number);
  const stemCount = stemsBySource.value[number]?.length ?? 0;
  const isUnfolded = unfolded.value.has(number);
  return (
    <Strip
      kind="source"
      address={`/source/${number}`}
      table={schema.value?.groups.source}
      title={name}
      caption={name}
      color={read<string>(`/source/${number}/color`)}
      badge={<SourceBadge number={number} />}
      level={(frame) => frame.sources.get(number)?.level}
      onSelect={() => selectSource(number)}
    >
      {stemCount > 0 && (
        <button
          type="button"
          aria-label={`Stems of ${name}`}
          aria-expanded={isUnfolded}
          onClick={() => toggleFold(number)}
        >
          {countOf(stemCount, "stem")}
          {isUnfolded ? <ChevronLeft size={14} /> : <ChevronRight size={14} />}
        </button>
      )}
    </Strip>
  );
}

/** Where a stem goes, in a word or two. */
function destination({ address, type }: Stem): string {
  if (type === "direct") return `Out ${read(`${address}/output`)}`;
  if (type !== "place") return labelFor(type);
  const outputs = read<number[]>(`${address}/outputs`) ?? [];
  if (outputs.length > 0) return `Out ${outputs.join(", ")}`;
  const azimuth = read<number[]>(`${address}/offset`)?.[0] ?? 0;
  const degrees = Math.round(Math.abs(azimuth));
  return degrees === 0 ? "Panned" : `${degrees}° ${azimuth > 0 ? "left" : "right"}`;
}

function StemStrip({ stem }: { stem: Stem }): VNode {
  useWireLevels();
  return (
    <Strip
      kind="stem"
      address={stem.address}
      table={nodeTable(stem.type)}
      title={stemTitle(stem)}
      caption={labelFor(stem.name)}
      color={read<string>(`/source/${stem.source}/color`)}
      badge={<span class="badge stem-badge">{stem.source}</span>}
      level={(frame) => stemLevel(frame, stem)}
      onSelect={() => selectSource(stem.source, stem.address)}
    >
      <span>{destination(stem)}</span>
    </Strip>
  );
}

function SpeakerStrip({ number }: { number: number }): VNode {
  const name = speakerName(number);
  return (
    <Strip
      kind="speaker"
      address={`/speaker/${number}`}
      table={schema.value?.groups.speaker}
      title={name}
      caption={name}
      badge={<span class="badge speaker-badge">{number}</span>}
      level={(frame) => frame.outputs[number - 1]?.level}
      onSelect={() => select({ kind: "speaker", number })}
    >
      <Limiting output={number} />
    </Strip>
  );
}

/** A row of keyed strips that scrolls sideways. Only those in view are mounted. */
function Bank({ label, strips }: { label: string; strips: readonly VNode[] }): VNode {
  const { scroller, columns } = useInView(stripWidth);
  return (
    <div ref={scroller} class="bank">
      <ul aria-label={label} style={{ width: `${strips.length * stripWidth}px` }}>
        {within(strips, columns).map(([strip, index]) => (
          <li key={strip.key} style={{ left: `${index * stripWidth}px`, width: `${stripWidth}px` }}>
            {strip}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function SourceBank(): VNode {
  const strips = sourceNumbers.value.flatMap((number) => {
    const stems = (unfolded.value.has(number) && stemsBySource.value[number]) || [];
    return [
      <SourceStrip key={number} number={number} />,
      ...stems.map((stem) => <StemStrip key={stem.address} stem={stem} />),
    ];
  });
  return <Bank label="Source faders" strips={strips} />;
}

export function SpeakerBank(): VNode {
  const strips = speakerNumbers.value.map((number) => (
    <SpeakerStrip key={number} number={number} />
  ));
  return <Bank label="Speaker faders" strips={strips} />;
}
