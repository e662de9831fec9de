import { useSignal } from "@preact/signals";
import { GripHorizontal, ListPlus, X } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { countOf } from "../controls/wording";
import { baseName } from "./folders";
import { SeveralFilesPicker } from "./pickers";
import { moveItem, useReorder } from "./reorder";

interface Props {
  label: string;
  files: readonly string[];
  /** From 1. */
  playing?: number | undefined;
  onPlay?(entry: number): void;
  /** `deed` says what was done, such as "Removed Intro.wav". */
  onChange(files: string[], deed: string): void;
}

export function FileList({ label, files, playing, onPlay, onChange }: Props): VNode {
  const isPicking = useSignal(false);
  const reorder = useReorder(files.length, (from, to) =>
    onChange(moveItem(files, from, to), `Moved ${baseName(files[from] ?? "")}`),
  );

  function togglePicker(): void {
    isPicking.value = !isPicking.value;
  }

  function row(file: string, index: number): VNode {
    const name = baseName(file);
    const others = files.filter((_, each) => each !== index);
    return (
      <li
        key={index}
        class={reorder.held === index ? "held" : undefined}
        aria-current={playing === index + 1}
        style={{ transform: `translateY(${100 * reorder.shift(index)}%)` }}
      >
        <button type="button" class="grip" aria-label={`Move ${name}`} {...reorder.grip(index)}>
          <GripHorizontal size={16} />
        </button>
        <button
          type="button"
          class="entry"
          title={file}
          aria-label={`Play ${name}`}
          disabled={!onPlay}
          onClick={() => onPlay?.(index + 1)}
        >
          <small>{index + 1}</small>
          <span>{name}</span>
        </button>
        <IconButton
          label={`Remove ${name}`}
          icon={X}
          onClick={() => onChange(others, `Removed ${name}`)}
        />
      </li>
    );
  }

  return (
    <div class="stack">
      {files.length > 0 && (
        <div class="file-list-window">
          <ol class="file-list" aria-label={label}>
            {files.map(row)}
          </ol>
        </div>
      )}
      <button type="button" class="button" aria-haspopup="dialog" onClick={togglePicker}>
        <ListPlus size={16} /> Add files
      </button>
      {isPicking.value && (
        <SeveralFilesPicker
          onChoose={(added) =>
            onChange([...files, ...added], `Added ${countOf(added.length, "file")}`)
          }
          onClose={togglePicker}
        />
      )}
    </div>
  );
}
