import { useComputed } from "@preact/signals";
import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Meter } from "../controls/meter";
import { SourceBadge } from "../controls/source-badge";
import { GroupRow } from "../groups/membership";
import type { SourceInput } from "../protocol/show.generated";
import { toggle } from "../state/actions";
import { setValue } from "../state/edits";
import { addingSource, onPhone } from "../state/interface";
import { notify } from "../state/notices";
import { select, selectedSource } from "../state/selection";
import { groupNumbers, read, sourceName, sourceNumbers } from "../state/show";

/** The one thing most worth knowing about a source, in a word or two. */
function summary(address: string): string {
  const input = read<SourceInput>(`${address}/input`);
  const shape = read<string>(`${address}/motion/shape`);
  if (input?.type !== "jack" && !input?.playing) return "paused";
  if (shape && shape !== "none") return read(`${address}/motion/paused`) ? "held" : shape;
  if (read(`${address}/node/split/type`) === "ambience") return "upmix";
  if (read(`${address}/node/out/type`) === "scatter") return "spectral";
  return input.type === "jack" ? `in ${input.channels.join(", ")}` : input.type;
}

function toggleSolo(address: string): void {
  toggle(`${address}/solo`);
  if (!read(`${address}/solo`) || read("/headphones/mode") !== "off") return;
  notify({
    tone: "done",
    text: "Solo is heard only on the headphones, and they are off.",
    action: { label: "Turn on", run: () => setValue("/headphones/mode", "hrtf") },
  });
}

function SourceRow({ number }: { number: number }): VNode {
  const address = `/source/${number}`;
  const row = useRef<HTMLLIElement>(null);
  const isSelected = useComputed(() => selectedSource.value === number).value;
  const name = sourceName(number);
  const note = summary(address);
  const isMuted = read<boolean>(`${address}/mute`);

  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isSelected]);

  return (
    <li ref={row} class="source-row" data-selected={isSelected} data-muted={isMuted}>
      <button
        type="button"
        class="source-select"
        aria-current={isSelected}
        onClick={() => select({ kind: "source", number })}
      >
        <SourceBadge number={number} />
        <span class="source-text">
          <span class="source-title">
            {name} {note !== name.toLowerCase() && <small>{note}</small>}
          </span>
          <Meter level={(frame) => frame.sources.get(number)?.level} />
        </span>
      </button>
      {!onPhone.value && (
        <button
          type="button"
          class="source-mute source-solo"
          aria-label={`Solo ${name}`}
          aria-pressed={read<boolean>(`${address}/solo`)}
          onClick={() => toggleSolo(address)}
        >
          <span>S</span>
        </button>
      )}
      <button
        type="button"
        class="source-mute"
        aria-label={`Mute ${name}`}
        aria-pressed={isMuted}
        onClick={() => toggle(`${address}/mute`)}
      >
        <span>M</span>
      </button>
    </li>
  );
}

export function SourceList(): VNode {
  return (
    <section class="source-list" aria-label="Sources">
      <ul>
        {sourceNumbers.value.map((number) => (
          <SourceRow key={number} number={number} />
        ))}
        {groupNumbers.value.map((number) => (
          <GroupRow key={`group ${number}`} number={number} />
        ))}
      </ul>
      <button
        type="button"
        class="button add-source"
        onClick={() => {
          addingSource.value = true;
        }}
      >
        <Plus size={18} /> <span class="caption">Add source</span>
      </button>
    </section>
  );
}
