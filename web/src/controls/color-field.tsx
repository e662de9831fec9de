import { Pipette } from "lucide-preact";
import type { VNode } from "preact";
import type { FieldProps } from "./fields";

const swatches = [
  ["Amber", "#ffb454"],
  ["Sky", "#5ccfe6"],
  ["Violet", "#c39bff"],
  ["Rose", "#ff7a93"],
  ["Green", "#8fdc7a"],
  ["Yellow", "#f0e07a"],
  ["Blue", "#7aa2ff"],
  ["Teal", "#5fe0c0"],
  ["White", "#e8ebf2"],
] as const;

export function ColorField({ label, value, onChange }: FieldProps<string>): VNode {
  return (
    <fieldset class="swatches" aria-label={label}>
      {swatches.map(([name, color]) => (
        <button
          key={color}
          type="button"
          aria-label={name}
          aria-pressed={color === value}
          style={{ "--swatch": color }}
          onClick={() => onChange(color)}
        />
      ))}
      <label>
        <Pipette size={18} />
        <input
          type="color"
          aria-label="Another colour"
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      </label>
    </fieldset>
  );
}
