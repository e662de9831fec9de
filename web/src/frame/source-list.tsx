import { useComputed } from "@preact/signals";
import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Meter } from "../controls/meter";
import { SourceBadge } from "../controls/source-badge";
import { GroupRow } from "../groups/membership";
import { Holder } from "../people/hold-note";
import type { SourceInput } from "../protocol/show.generated";
import { isPanPattern } from "../protocol/templates";
import { toggle } from "../state/actions";
import { setValue } from "../state/edits";
import { heldByOther } from "../state/holds";
import { addingSource, onPhone } from "../state/interface";
import { notify } from "../state/notices";
import { isEngineer, maySet, selectableSources } from "../state/rights";
import { maySelect, select, selectedSource } from "../state/selection";
import { groupNumbers, read, sourceName, sourceNumbers } from "../state/show";

/** The one thing most worth knowing about a source, in a word or two. */
function summary(address: string): string {
  const input = read<SourceInput>(`${address}/input`);
  const shape = read<string>(`${address}/motion/shape`);
  if (input?.type !== "jack" && !input?.playing) return "paused";
  if (shape && shape !== "none") return read(`${address}/motion/paused`) ? "still" : shape;
  if (read(`${address}/node/split/type`) === "ambience") return "upmix";
  if (isPanPattern(read(`${address}/node/out/pattern`))) return "unmask";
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
  const holder = useComputed(() => heldByOther(number)).value;
  const isMuted = read<boolean>(`${address}/mute`);

  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isSelected]);

  const face = (
    <>
      <SourceBadge number={number} />
      <span class="source-text">
        <span class="source-title">
          {name} {holder === undefined && note !== name.toLowerCase() && <small>{note}</small>}
        </span>
        {holder !== undefined && <Holder name={holder} />}
        <Meter level={(frame) => frame.sources.get(number)?.level} />
      </span>
    </>
  );
  return (
    <li ref={row} class="source-row" data-selected={isSelected} data-muted={isMuted}>
      {maySelect({ kind: "source", number }) ? (
        <button
          type="button"
          class="source-select"
          aria-current={isSelected}
          onClick={() => select({ kind: "source", number })}
        >
          {face}
        </button>
      ) : (
        <span class="source-select foreign">{face}</span>
      )}
      {!onPhone.value && maySet(`${address}/solo`) && (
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
      {maySet(`${address}/mute`) && (
        <button
          type="button"
          class="source-mute"
          aria-label={`Mute ${name}`}
          aria-pressed={isMuted}
          onClick={() => toggle(`${address}/mute`)}
        >
          <span>M</span>
        </button>
      )}
    </li>
  );
}

export function SourceList(): VNode {
  // A performer's own come first, and a phone has room for no others.
  const own = selectableSources.value;
  const others = onPhone.value ? [] : sourceNumbers.value.filter((each) => !own.includes(each));
  return (
    <section class="source-list" aria-label="Sources">
      <ul>
        {[...own, ...others].map((number) => (
          <SourceRow key={number} number={number} />
        ))}
        {isEngineer() &&
          groupNumbers.value.map((number) => <GroupRow key={`group ${number}`} number={number} />)}
      </ul>
      {isEngineer() && (
        <button
          type="button"
          class="button add-source"
          onClick={() => {
            addingSource.value = true;
          }}
        >
          <Plus size={18} /> <span class="caption">Add source</span>
        </button>
      )}
    </section>
  );
}
