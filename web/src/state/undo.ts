import { signal } from "@preact/signals";
import type { Change } from "../protocol/tree";
import { tryEdit } from "./edits";
import { notify } from "./notices";
import { read } from "./show";

export interface Step {
  /** What was done, such as "Removed Voice". */
  label: string;
  /** Worked out at the time of undoing, because others may have edited the show since. */
  reversal(): Change[];
}

const mostSteps = 50;

/** What this page did that can be taken back, oldest first. */
export const undoSteps = signal<readonly Step[]>([]);

/** For what is done too often, and too plainly, to be announced each time. */
export function recordStep(step: Step): void {
  undoSteps.value = [...undoSteps.value, step].slice(-mostSteps);
}

export function announceStep(step: Step): void {
  recordStep(step);
  notify({ tone: "done", text: step.label, action: { label: "Undo", run: undo } });
}

export async function editUndoably(changes: Change[], step: Step): Promise<void> {
  if (await tryEdit(changes)) announceStep(step);
}

/** Notes these keys of an object as they are now; the result gives the change that puts them back. */
export function keepValues(address: string, keys: readonly string[]): () => Change[] {
  const value = Object.fromEntries(keys.map((key) => [key, read(`${address}/${key}`)]));
  return () => (read(address) === undefined ? [] : [{ address, value }]);
}

export async function undo(): Promise<void> {
  const step = undoSteps.value.at(-1);
  if (!step) return;
  // Taken off first, so that a double tap cannot undo it twice.
  undoSteps.value = undoSteps.value.slice(0, -1);
  if (await tryEdit(step.reversal())) notify({ tone: "done", text: `Undone: ${step.label}` });
  // A step that failed is kept, but behind the others, so that it cannot block them.
  else undoSteps.value = [step, ...undoSteps.value];
}
