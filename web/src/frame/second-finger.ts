import { tapSlop } from "../controls/slide";

interface Touch {
  button: HTMLButtonElement | null;
  x: number;
  y: number;
  hadCompany: boolean;
}

/** A browser's own click comes within this many ms of the finger lifting. */
const clickDelay = 100;

/**
 * Browsers make no click from a tap while another finger is down, yet Mute all must work in the
 * middle of a drag. This makes that click.
 */
export function acceptSecondFingerTaps(): void {
  const touches = new Map<number, Touch>();
  let made: { button: HTMLButtonElement; time: number } | undefined;

  addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch" || !(event.target instanceof Element)) return;
    if (event.isPrimary) touches.clear();
    const button = event.target.closest("button");
    touches.set(event.pointerId, { button, x: event.clientX, y: event.clientY, hadCompany: false });
    for (const touch of touches.values()) touch.hadCompany ||= touches.size > 1;
  });
  addEventListener("pointercancel", (event) => touches.delete(event.pointerId));
  addEventListener("pointerup", (event) => {
    const touch = touches.get(event.pointerId);
    touches.delete(event.pointerId);
    if (!touch?.button || !touch.hadCompany) return;
    if (Math.hypot(event.clientX - touch.x, event.clientY - touch.y) > 2 * tapSlop) return;
    made = { button: touch.button, time: event.timeStamp };
    touch.button.click();
  });
  // Should a browser make the click after all, a toggle must not be thrown twice.
  addEventListener(
    "click",
    (event) => {
      if (!event.isTrusted || !made || event.timeStamp - made.time > clickDelay) return;
      if (event.composedPath().includes(made.button)) event.stopPropagation();
    },
    { capture: true },
  );
}
