import type { VNode } from "preact";
import { Explained } from "../controls/control";
import { SourceBadge } from "../controls/source-badge";
import { labelFor } from "../controls/wording";
import type { Group, Parameter } from "../protocol/schema";
import { toggle } from "../state/actions";
import { setValue } from "../state/edits";
import { read, sourceName, sourceNumbers } from "../state/show";

export function ScopeEditor({ address, group }: { address: string; group: Group }): VNode {
  const listed = read<number[]>(`${address}/sources`) ?? [];

  function kind(parameter: Parameter): VNode {
    const own = `${address}/${parameter.key}`;
    return (
      <Explained key={own} address={own} parameter={parameter}>
        <button
          type="button"
          class="button"
          aria-pressed={read<boolean>(own)}
          onClick={() => toggle(own)}
        >
          {labelFor(parameter.key)}
        </button>
      </Explained>
    );
  }

  // From "All", a tap picks that source alone; taking away the last one returns to "All".
  function source(number: number): VNode {
    const isListed = listed.includes(number);
    const next = isListed ? listed.filter((each) => each !== number) : [...listed, number];
    return (
      <button
        key={number}
        type="button"
        class="button icon-button"
        aria-label={`Only ${sourceName(number)}`}
        aria-pressed={isListed}
        data-dimmed={!isListed && listed.length > 0}
        onClick={() => setValue(`${address}/sources`, next)}
      >
        <SourceBadge number={number} />
      </button>
    );
  }

  return (
    <section class="section" aria-label="Recall scope">
      <header>
        <h3>Recall scope</h3>
      </header>
      <div class="stack">
        <div class="scope-kinds">
          {group.parameters.filter(({ type }) => type === "boolean").map(kind)}
        </div>
        <div class="scope-sources">
          <button
            type="button"
            class="button"
            aria-pressed={listed.length === 0}
            onClick={() => setValue(`${address}/sources`, [])}
          >
            All sources
          </button>
          {sourceNumbers.value.map(source)}
        </div>
      </div>
    </section>
  );
}
