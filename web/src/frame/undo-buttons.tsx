import { Redo2, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { nextRedo, nextUndo, redo, undo } from "../state/undo";

export function UndoButtons(): VNode {
  return (
    <>
      <button
        type="button"
        class="button undo"
        aria-label="Undo"
        title={nextUndo.value}
        disabled={!nextUndo.value}
        onClick={undo}
      >
        <Undo2 size={18} />
        <span class="caption" data-step={nextUndo.value}>
          Undo
        </span>
      </button>
      <button
        type="button"
        class="button icon-button"
        aria-label="Redo"
        title={nextRedo.value}
        disabled={!nextRedo.value}
        onClick={redo}
      >
        <Redo2 size={18} />
      </button>
    </>
  );
}
