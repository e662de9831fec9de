function takesEveryDrag(element: Element | null): boolean {
  if (!element) return false;
  return getComputedStyle(element).touchAction === "none" || takesEveryDrag(element.parentElement);
}

function keepFromBrowser(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

/**
 * Chromium takes a quick stroke for a fling even where nothing scrolls, and spends the next tap on
 * stopping it. That tap may be for Mute all.
 */
export function keepTapsAfterFlicks(): void {
  addEventListener(
    "pointerdown",
    ({ target }) => {
      // What can be tapped is left alone, as a finger that trembles on it would make no click.
      if (!(target instanceof Element) || target.closest("button:not(.grip), .graph-view")) return;
      if (!takesEveryDrag(target)) return;
      target.addEventListener("touchmove", keepFromBrowser, { passive: false });
    },
    { capture: true },
  );
}
