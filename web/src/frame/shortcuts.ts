import { signal } from "@preact/signals";
import type { Role } from "../protocol/schema";
import { removeSource, saveShow, toggle } from "../state/actions";
import { addingSource, helpShown } from "../state/interface";
import { isEngineer, selectableSources } from "../state/rights";
import { select, selectedSource } from "../state/selection";
import { sourceNumbers } from "../state/show";
import { redo, undo } from "../state/undo";

export interface Shortcut {
  /** As `KeyboardEvent.key` has them, with "Ctrl+" in front for Control or Command. */
  keys: readonly string[];
  /** How the list of keys writes them. */
  caption: string;
  help: string;
  /** The least that has it; anybody, if left out. */
  role?: Role;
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
  const numbers = selectableSources.value;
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
    get help() {
      return isEngineer() ? "Mute the source; with Shift, mute all" : "Mute the source";
    },
    role: "performer",
    run({ shiftKey }) {
      if (shiftKey && isEngineer()) toggle("/master/mute");
      else withSelectedSource((number) => toggle(`/source/${number}/mute`));
    },
  },
  {
    keys: ["n"],
    caption: "N",
    help: "Add a source",
    role: "engineer",
    run() {
      addingSource.value = true;
    },
  },
  {
    keys: ["Delete"],
    caption: "Delete",
    help: "Remove the source",
    role: "engineer",
    run: () => withSelectedSource(removeSource),
  },
  {
    keys: ["Ctrl+z"],
    caption: "Ctrl Z",
    help: "Undo; with Shift, redo",
    role: "engineer",
    run: ({ shiftKey }) => (shiftKey ? redo() : undo()),
  },
  { keys: ["Ctrl+y"], caption: "Ctrl Y", help: "Redo", role: "engineer", run: redo },
  { keys: ["Ctrl+s"], caption: "Ctrl S", help: "Save", role: "engineer", run: saveShow },
  {
    keys: ["?"],
    caption: "?",
    help: "Show or hide help",
    run() {
      helpShown.value = !helpShown.value;
    },
  },
];
