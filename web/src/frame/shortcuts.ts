import { signal } from "@preact/signals";
import { removeSource, saveShow, toggle } from "../state/actions";
import { addingSource, helpShown } from "../state/interface";
import { select, selectedSource } from "../state/selection";
import { sourceNumbers } from "../state/show";
import { redo, undo } from "../state/undo";

export interface Shortcut {
  /** As `KeyboardEvent.key` has them, with "Ctrl+" in front for Control or Command. */
  keys: readonly string[];
  /** How the list of keys writes them. */
  caption: string;
  help: string;
  /** Whether holding the key down does it again. */
  repeats?: boolean;
  run(event: KeyboardEvent): void;
}

/** The keys of a view that is open within the page. They replace the page's of the same caption. */
export const viewShortcuts = signal<readonly Shortcut[]>([]);

export function withSelectedSource(action: (number: number) => void): void {
  if (selectedSource.value !== undefined) action(selectedSource.value);
}

function selectNeighbour(step: number): void {
  const numbers = sourceNumbers.value;
  const number = numbers.at((numbers.indexOf(selectedSource.value ?? 0) + step) % numbers.length);
  if (number !== undefined) select({ kind: "source", number });
}

/** The keys that work on every page. */
export const frameShortcuts: readonly Shortcut[] = [
  {
    keys: [..."123456789"],
    caption: "1 to 9",
    help: "Select that source",
    run({ key }) {
      const number = Number(key);
      if (sourceNumbers.value.includes(number)) select({ kind: "source", number });
    },
  },
  {
    keys: ["[", "]"],
    caption: "[ ]",
    help: "Previous or next source",
    repeats: true,
    run: ({ key }) => selectNeighbour(key === "]" ? 1 : -1),
  },
  {
    keys: ["m"],
    caption: "M",
    help: "Mute the source; with Shift, mute all",
    run({ shiftKey }) {
      if (shiftKey) toggle("/master/mute");
      else withSelectedSource((number) => toggle(`/source/${number}/mute`));
    },
  },
  {
    keys: ["n"],
    caption: "N",
    help: "Add a source",
    run() {
      addingSource.value = true;
    },
  },
  {
    keys: ["Delete"],
    caption: "Delete",
    help: "Remove the source",
    run: () => withSelectedSource(removeSource),
  },
  {
    keys: ["Ctrl+z"],
    caption: "Ctrl Z",
    help: "Undo; with Shift, redo",
    run: ({ shiftKey }) => (shiftKey ? redo() : undo()),
  },
  { keys: ["Ctrl+y"], caption: "Ctrl Y", help: "Redo", run: redo },
  { keys: ["Ctrl+s"], caption: "Ctrl S", help: "Save", run: saveShow },
  {
    keys: ["?"],
    caption: "?",
    help: "Show or hide help",
    run() {
      helpShown.value = !helpShown.value;
    },
  },
];
