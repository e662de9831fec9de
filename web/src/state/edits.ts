import { effect } from "@preact/signals";
import type { Change } from "../protocol/tree";
import { call, link, longestSilence } from "./connection";
import { reportFailure } from "./notices";
import { createOutbox } from "./outbox";
import { unconfirmed } from "./show";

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

const outbox = createOutbox(
  {
    send: (address, value) => call("set", { address, value }).catch(reportFailure),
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
  outbox.put(address, value);
}

/** For a tap: shown and sent at once. */
export function setValue(address: string, value: unknown): void {
  outbox.put(address, value);
  outbox.flush();
}

/** Applies the changes whole or not at all, and rejects if the server would not. */
export async function edit(changes: Change[]): Promise<void> {
  outbox.flush();
  await call("edit", { changes });
}

/** Like `edit`, but tells the user of a failure, and gives whether it worked. */
export async function tryEdit(changes: Change[]): Promise<boolean> {
  try {
    await edit(changes);
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}
