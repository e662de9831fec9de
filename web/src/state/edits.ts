import { effect, signal } from "@preact/signals";
import type { Change } from "../protocol/tree";
import { call, link, longestSilence } from "./connection";
import { type EditNote, gestureFor, newGesture } from "./gestures";
import { reportFailure } from "./notices";
import { createOutbox } from "./outbox";
import { unconfirmed } from "./show";

/** The gesture that this page's latest edit was part of. */
export const lastGesture = signal("");

let isScheduled = false;

function flush(): void {
  isScheduled = false;
  outbox.flush();
}

function schedule(): void {
  // A hidden page gets no animation frames.
  if (document.hidden) queueMicrotask(flush);
  else if (!isScheduled) requestAnimationFrame(flush);
  isScheduled = true;
}

const outbox = createOutbox<EditNote>(
  {
    send: (address, value, note) => call("set", { address, value, ...note }).catch(reportFailure),
    schedule,
    publish: (values) => {
      unconfirmed.value = values;
    },
    now: Date.now,
  },
  longestSilence,
);

document.addEventListener("visibilitychange", flush);
effect(() => {
  if (link.value !== "live") outbox.discard();
});

/** For one step of a drag: shown at once, and sent with the next animation frame. */
export function moveValue(address: string, value: unknown): void {
  const note = gestureFor(address);
  lastGesture.value = note.gesture;
  outbox.put(address, value, note);
}

/** Sends now what would have waited for the next animation frame. */
export function flushMoves(): void {
  outbox.flush();
}

/** For a tap: shown and sent at once. */
export function setValue(address: string, value: unknown): void {
  moveValue(address, value);
  outbox.flush();
}

/** Applies the changes whole or not at all, and rejects if the server would not. */
export async function edit(changes: Change[], note = newGesture()): Promise<void> {
  outbox.flush();
  lastGesture.value = note.gesture;
  await call("edit", { changes, ...note });
}

/** Like `edit`, but tells the user of a failure, and gives whether it worked. */
export async function tryEdit(changes: Change[], note?: EditNote): Promise<boolean> {
  try {
    await edit(changes, note);
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}
