import { ChevronDown } from "lucide-preact";
import type { VNode } from "preact";
import { labelFor } from "./wording";

interface Props {
  label: string;
  choices: readonly string[];
  value: string;
  onChange(choice: string): void;
}

/** More than this many do not fit side by side at a finger's width. */
const mostSegments = 3;

function Segments({ label, choices, value, onChange }: Props): VNode {
  return (
    <fieldset class="field segments" aria-label={label}>
      <span class="field-label">{label}</span>
      {choices.map((choice) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === value}
          onClick={() => choice !== value && onChange(choice)}
        >
          {labelFor(choice)}
        </button>
      ))}
    </fieldset>
  );
}

function Menu({ label, choices, value, onChange }: Props): VNode {
  return (
    <div class="field menu">
      <span class="field-label">{label}</span>
      <span class="field-value">{labelFor(value)}</span>
      <ChevronDown size={16} />
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => {
          const choice = currentTarget.value;
          // The choice may be refused or abandoned; only a new `value` moves the menu.
          currentTarget.value = value;
          onChange(choice);
        }}
      >
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {labelFor(choice)}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Choice(props: Props): VNode {
  return props.choices.length > mostSegments ? <Menu {...props} /> : <Segments {...props} />;
}
