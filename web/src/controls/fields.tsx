import type { VNode } from "preact";
import type { Parameter } from "../protocol/schema";
import { notify } from "../state/notices";
import { TextEntry } from "./text-entry";
import { parseNumbers, splitList } from "./wording";

export interface FieldProps<Value> {
  label: string;
  parameter: Parameter;
  value: Value;
  onChange(value: Value): void;
}

export function Toggle({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <button
      type="button"
      class="field"
      role="switch"
      aria-checked={value}
      onClick={() => onChange(!value)}
    >
      <span class="field-label">{label}</span>
      <span class="switch" />
    </button>
  );
}

export function TextField({ label, parameter, value, onChange }: FieldProps<string>): VNode {
  const isList = parameter.type !== "text";
  return (
    <div class="field text-field">
      <span class="field-label">{label}</span>
      <TextEntry
        label={label}
        text={value}
        placeholder="—"
        longest={isList ? undefined : parameter.longest}
        onEnter={onChange}
      />
      {parameter.unit && <span class="field-unit">{parameter.unit}</span>}
    </div>
  );
}

export function ListField(props: FieldProps<(number | string)[]>): VNode {
  function enter(text: string): void {
    const items = props.parameter.type === "texts" ? splitList(text) : parseNumbers(text);
    if (items) props.onChange(items);
    else {
      const problem = `${props.label} needs numbers with commas between, not “${text}”.`;
      notify({ tone: "problem", text: problem });
    }
  }
  const items = props.value.map((item) =>
    typeof item === "number" ? Number(item.toFixed(3)) : item,
  );
  return <TextField {...props} value={items.join(", ")} onChange={enter} />;
}

export function Readout({ label, text }: { label: string; text: string }): VNode {
  return (
    <div class="readout">
      <span>{label}</span>
      <span class="field-value">{text}</span>
    </div>
  );
}
