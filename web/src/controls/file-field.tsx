import { useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import type { VNode } from "preact";
import { FilePicker } from "../files/pickers";
import type { FieldProps } from "./fields";

/** By key: what plays while a file that may be left out is. */
const standIns = new Map([
  ["sofa", "Built-in KEMAR"],
  ["response", "None"],
]);

export function FileField({ label, parameter, value, onChange }: FieldProps<string>): VNode {
  const isOpen = useSignal(false);
  const without = standIns.get(parameter.key);
  function toggle(): void {
    isOpen.value = !isOpen.value;
  }
  return (
    <>
      <button type="button" class="field" aria-haspopup="dialog" onClick={toggle}>
        <span class="field-label">{label}</span>
        <span class="field-value">{value.split("/").at(-1) || without || "Choose…"}</span>
        <FolderOpen size={16} />
      </button>
      {isOpen.value && (
        <FilePicker
          current={value}
          kind={parameter.key === "sofa" ? "sofa" : "audio"}
          without={without}
          onChoose={onChange}
          onClose={toggle}
        />
      )}
    </>
  );
}
