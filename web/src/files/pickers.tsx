import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { countOf } from "../controls/wording";
import { FileBrowser } from "./browser";
import type { FileKind } from "./folders";

interface OneProps {
  current: string;
  kind?: FileKind;
  /** What having no file means, where that is a choice. */
  without?: string | undefined;
  onChoose(file: string): void;
  onClose(): void;
}

export function FilePicker({
  current,
  kind = "audio",
  without,
  onChoose,
  onClose,
}: OneProps): VNode {
  return (
    <FileBrowser
      title="Choose a file"
      kind={kind}
      chosen={[current]}
      without={without}
      onTap={(file) => {
        onChoose(file);
        onClose();
      }}
      onClose={onClose}
    />
  );
}

interface SeveralProps {
  /** In the order in which they were tapped. */
  onChoose(files: string[]): void;
  onClose(): void;
}

export function SeveralFilesPicker({ onChoose, onClose }: SeveralProps): VNode {
  const chosen = useSignal<string[]>([]);

  function toggle(file: string): void {
    const others = chosen.value.filter((each) => each !== file);
    chosen.value = others.length < chosen.value.length ? others : [...others, file];
  }

  function footer(shown: readonly string[]): VNode {
    const rest = shown.filter((file) => !chosen.value.includes(file));
    const count = chosen.value.length;
    return (
      <>
        <button
          type="button"
          class="button"
          disabled={rest.length === 0}
          onClick={() => {
            chosen.value = [...chosen.value, ...rest];
          }}
        >
          Select all
        </button>
        <button
          type="button"
          class="button primary"
          disabled={count === 0}
          onClick={() => {
            onChoose(chosen.value);
            onClose();
          }}
        >
          {count === 0 ? "Add" : `Add ${countOf(count, "file")}`}
        </button>
      </>
    );
  }

  return (
    <FileBrowser
      title="Add files"
      kind="audio"
      chosen={chosen.value}
      numbered
      footer={footer}
      onTap={toggle}
      onClose={onClose}
    />
  );
}
