import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { TextField, Toggle } from "../controls/fields";
import { SliderSentOnRelease } from "../controls/slider";
import { SourceBadge } from "../controls/source-badge";
import { pickParameters, type Role } from "../protocol/schema";
import { roles, type Terms } from "../state/grant";
import { schema, sourceName, sourceNumbers } from "../state/show";
import { roleHelp } from "./wording";

interface Props {
  terms: Terms;
  onChange(change: Partial<Terms>): void;
}

function SourcePicker({ terms: { sources }, onChange }: Props): VNode {
  const chosen = sources === "all" ? sourceNumbers.value : sources;
  function toggle(number: number): void {
    const others = chosen.filter((each) => each !== number);
    const next = chosen.includes(number) ? others : [...others, number];
    onChange({ sources: next.sort((first, second) => first - second) });
  }
  return (
    <fieldset class="source-picker" aria-label="Sources to play">
      <button
        type="button"
        class="button all"
        aria-pressed={sources === "all"}
        onClick={() => onChange({ sources: sources === "all" ? [] : "all" })}
      >
        All sources, and any added later
      </button>
      {sourceNumbers.value.map((number) => (
        <button
          key={number}
          type="button"
          class="button"
          aria-pressed={chosen.includes(number)}
          onClick={() => toggle(number)}
        >
          <SourceBadge number={number} /> <span class="field-value">{sourceName(number)}</span>
        </button>
      ))}
    </fieldset>
  );
}

/** A name, a role, and for a performer the sources and the cap. */
export function TermsForm({ terms, onChange }: Props): VNode | null {
  const [name, gain] = pickParameters(schema.value?.groups.source, ["name", "gain"]);
  if (!name || !gain) return null;
  return (
    <>
      <TextField
        label="Name"
        parameter={name}
        value={terms.name}
        onChange={(text) => onChange({ name: text })}
      />
      <Tabs
        label="Role"
        choices={roles}
        value={terms.role}
        onChange={(role) => onChange({ role: role as Role })}
      />
      <p class="note">{roleHelp[terms.role]}</p>
      {terms.role === "performer" && (
        <>
          <SourcePicker terms={terms} onChange={onChange} />
          <Toggle
            label="Cap the level"
            parameter={gain}
            value={terms.cap !== null}
            onChange={(isCapped) => onChange({ cap: isCapped ? 0 : null })}
          />
          {terms.cap !== null && (
            <SliderSentOnRelease
              label="Loudest"
              range={gain}
              value={terms.cap}
              onChange={(cap) => onChange({ cap })}
            />
          )}
        </>
      )}
    </>
  );
}
