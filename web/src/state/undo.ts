// The steps are kept by the server, in one list for all engineers.

import { computed, signal } from "@preact/signals";
import { type Change, keysOf } from "../protocol/tree";
import { call } from "./connection";
import { flushMoves, lastGesture, tryEdit } from "./edits";
import { type EditNote, newGesture } from "./gestures";
import { hasRole } from "./grant";
import { type Notice, notice, notify, reportFailure } from "./notices";
import { select } from "./selection";
import { status } from "./show";

const announced = signal<{ note: EditNote; notice: Notice } | undefined>(undefined);

/** While a notice offers to undo the last thing done here, Undo means that, whatever others did. */
const offered = computed(() => {
  const last = announced.value;
  const isOffered = last?.notice === notice.value && last?.note.gesture === lastGesture.value;
  return isOffered ? last?.note : undefined;
});

/** In words; empty when there is nothing. */
export const nextUndo = computed(() => offered.value?.label ?? status.value.undo ?? "");
export const nextRedo = computed(() => status.value.redo ?? "");

function selectRestored(addresses: readonly string[]): void {
  for (const [kind, number, inner] of addresses.map(keysOf)) {
    if (inner !== undefined || (kind !== "source" && kind !== "group")) continue;
    select({ kind, number: Number(number) });
    return;
  }
}

async function travel(way: "undo" | "redo", gesture?: string): Promise<void> {
  flushMoves();
  announced.value = undefined;
  try {
    const step = (await call(way, { gesture })) as { label: string; restored: string[] };
    selectRestored(step.restored);
    notify({ tone: "done", text: `${way === "undo" ? "Undone" : "Redone"}: ${step.label}` });
  } catch (error) {
    reportFailure(error);
  }
}

export function undo(): Promise<void> {
  return travel("undo", offered.value?.gesture);
}

export function redo(): Promise<void> {
  return travel("redo");
}

/** Tells of an edit that has been made, and offers to undo that very one. */
export function announceStep(note: EditNote): void {
  const run = (): unknown => announced.value?.note === note && travel("undo", note.gesture);
  const told: Notice = { tone: "done", text: note.label ?? "" };
  if (hasRole("engineer")) told.action = { label: "Undo", run };
  announced.value = { note, notice: told };
  notify(told);
}

/** `label` says what was done, such as "Removed Voice". */
export async function editUndoably(changes: Change[], label: string): Promise<void> {
  const note = newGesture(label);
  if (await tryEdit(changes, note)) announceStep(note);
}
