import { signal } from "@preact/signals";
import type { Shortcut } from "../frame/shortcuts";
import { tryEdit } from "../state/edits";

/** A second tap within this many ms is a bounce or a slip, and not a second cue. */
const doubleTapInterval = 600;

/** True for a moment after GO or Back, while neither can be pressed. */
export const isGuarded = signal(false);

export function fire(address: string): Promise<boolean> {
  return tryEdit([{ address, value: 1 }]);
}

function fireGuarded(address: string): void {
  if (isGuarded.value) return;
  isGuarded.value = true;
  setTimeout(() => {
    isGuarded.value = false;
  }, doubleTapInterval);
  fire(address);
}

export const go = (): void => fireGuarded("/cue/go");
export const back = (): void => fireGuarded("/cue/back");
export const stop = (): void => void fire("/cue/stop");

export const cueShortcuts: readonly Shortcut[] = [
  { keys: [" "], caption: "Space", help: "GO", run: go },
  { keys: ["b"], caption: "B", help: "Back one cue", run: back },
  { keys: ["Escape"], caption: "Esc", help: "Stop fades and follows", run: stop },
];
