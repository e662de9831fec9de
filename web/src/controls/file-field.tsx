import { useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import { createPortal, type VNode } from "preact";
import { useEffect } from "preact/hooks";
import { call } from "../state/connection";
import { failureInWords } from "../state/notices";
import { Dialog } from "./dialog";
import type { FieldProps } from "./fields";

interface PickerProps {
  current: string;
  kind?: "audio" | "sofa";
  /** What having no file means, where that is a choice. */
  without?: string | undefined;
  onChoose(file: string): void;
  onClose(): void;
}

/** Long enough a list to be worth a search box. */
const manyFiles = 8;

export function FilePicker(props: PickerProps): VNode {
  const { current, kind = "audio", without, onChoose, onClose } = props;
  const files = useSignal<string[]>([]);
  const note = useSignal("Looking for files…");
  const search = useSignal("");

  useEffect(() => {
    call("files", { kind }).then(
      (found) => {
        files.value = found as string[];
        const name = kind === "sofa" ? "SOFA" : kind;
        note.value = `There are no ${name} files under the show’s folder. Copy some there first.`;
      },
      (error) => {
        note.value = failureInWords(error);
      },
    );
  }, [kind]);

  const wanted = search.value.toLowerCase();
  const matches = files.value.filter((file) => file.toLowerCase().includes(wanted));
  return createPortal(
    <Dialog title="Choose a file" onClose={onClose}>
      {files.value.length > manyFiles && (
        <input
          class="text-box"
          type="search"
          aria-label="Search the files"
          placeholder="Search"
          onInput={(event) => {
            search.value = event.currentTarget.value;
          }}
        />
      )}
      {matches.length === 0 && <p class="note">{wanted ? "No file matches." : note.value}</p>}
      {[...(without ? [""] : []), ...matches].map((file) => (
        <button
          key={file}
          type="button"
          class="button file"
          aria-pressed={file === current}
          onClick={() => {
            onChoose(file);
            onClose();
          }}
        >
          {file || without}
        </button>
      ))}
    </Dialog>,
    document.body,
  );
}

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
