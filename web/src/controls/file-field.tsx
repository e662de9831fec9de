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
  onChoose(file: string): void;
  onClose(): void;
}

/** Long enough a list to be worth a search box. */
const manyFiles = 8;

export function FilePicker({ current, onChoose, onClose }: PickerProps): VNode {
  const files = useSignal<string[]>([]);
  const note = useSignal("Looking for files…");
  const search = useSignal("");

  useEffect(() => {
    call("files").then(
      (found) => {
        files.value = found as string[];
        note.value = "There are no audio files under the show’s folder. Copy some there first.";
      },
      (error) => {
        note.value = failureInWords(error);
      },
    );
  }, []);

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
      {matches.map((file) => (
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
          {file}
        </button>
      ))}
    </Dialog>,
    document.body,
  );
}

export function FileField({ label, value, onChange }: FieldProps<string>): VNode {
  const isOpen = useSignal(false);
  function toggle(): void {
    isOpen.value = !isOpen.value;
  }
  return (
    <>
      <button type="button" class="field" aria-haspopup="dialog" onClick={toggle}>
        <span class="field-label">{label}</span>
        <span class="field-value">{value.split("/").at(-1) || "Choose…"}</span>
        <FolderOpen size={16} />
      </button>
      {isOpen.value && <FilePicker current={value} onChoose={onChange} onClose={toggle} />}
    </>
  );
}
