import { Upload } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  caption: string;
  onChoose(files: File[]): void;
}

/** A button that asks for files from this device. */
export function ChooseFiles({ caption, onChoose }: Props): VNode {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="button" onClick={() => chooser.current?.click()}>
        <Upload size={16} /> {caption}
      </button>
      {/* With `accept`, iPadOS greys out files whose type it does not know. */}
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onChoose(Array.from(currentTarget.files ?? []));
          currentTarget.value = "";
        }}
      />
    </>
  );
}
