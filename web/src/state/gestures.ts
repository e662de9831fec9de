// The server undoes together the edits that carry one gesture's name. Here each finger's touch,
// and each press of a key, is a gesture, so no control has to say where its drag begins or ends.

/** What goes with an edit. A label says what was done, such as "Moved Voice". */
export interface EditNote {
  gesture: string;
  label?: string | undefined;
}

/** `crypto.randomUUID` is missing over plain HTTP. */
const pageName = crypto.getRandomValues(new Uint32Array(2)).join("-");
let gestureCount = 0;

export function newGesture(label?: string): EditNote {
  gestureCount += 1;
  return { gesture: `${pageName}-${gestureCount}`, label };
}

let current = newGesture();

/** The pointers that are down, with the addresses that each was the first to set. */
const touches = new Map<number, { note: EditNote; addresses: Set<string> }>();

/** A value stays with the first finger that set it, whichever finger has moved last. */
export function gestureFor(address: string): EditNote {
  const down = [...touches.values()];
  const touch =
    down.find(({ addresses }) => addresses.has(address)) ??
    down.find(({ note }) => note === current);
  touch?.addresses.add(address);
  return touch?.note ?? current;
}

/** Says what the gesture under way does; otherwise the server finds words for it. */
export function nameGesture(label: string | undefined): EditNote {
  current.label = label;
  return current;
}

function beginAfresh(): void {
  current = newGesture();
}

function followPointer({ type, pointerId }: PointerEvent): void {
  if (type === "pointerdown") touches.set(pointerId, { note: newGesture(), addresses: new Set() });
  current = touches.get(pointerId)?.note ?? current;
  if (type === "pointerup" || type === "pointercancel") touches.delete(pointerId);
}

const early = { capture: true };
for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
  addEventListener(type, followPointer, early);
}
addEventListener("keydown", ({ repeat }) => repeat || beginAfresh(), early);
addEventListener("change", beginAfresh, early);
// A screen reader clicks with neither a pointer nor a key.
addEventListener("click", ({ detail }) => detail > 0 || beginAfresh(), early);
// What was typed is entered by the next touch, but is no part of it.
addEventListener(
  "blur",
  ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    const interrupted = current;
    beginAfresh();
    queueMicrotask(() => {
      current = interrupted;
    });
  },
  early,
);
