import { ChevronDown } from "lucide-preact";
import type { VNode } from "preact";
import { labelFor } from "./wording";

interface Props {
  label: string;
  choices: readonly string[];
  value: string;
  /** How a choice reads, if not as `labelFor` has it. */
  wording?(choice: string): string;
  onChange(choice: string): void;
}

/** More than this many do not fit side by side at a finger's width. */
const mostSegments = 3;

function Segments({
  label,
  choices,
  value,
  wording = labelFor,
  onChange,
  isBare,
}: Props & { isBare?: boolean }): VNode {
  return (
    <fieldset class={isBare ? "field segments bare" : "field segments"} aria-label={label}>
      {!isBare && <span class="field-label">{label}</span>}
      {choices.map((choice) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === value}
          onClick={() => choice !== value && onChange(choice)}
        >
          {wording(choice)}
        </button>
      ))}
    </fieldset>
  );
}

/** Choices that speak for themselves, side by side with no label before them. */
export function Tabs(props: Props): VNode {
  return <Segments {...props} isBare />;
}

export function Menu({ label, choices, value, wording = labelFor, onChange }: Props): VNode {
  return (
    <div class="field menu">
      <span class="field-label">{label}</span>
      <span class="field-value">{wording(value)}</span>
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
            {wording(choice)}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Choice(props: Props): VNode {
  return props.choices.length > mostSegments ? <Menu {...props} /> : <Segments {...props} />;
}
