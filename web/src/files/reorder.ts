import { useSignal } from "@preact/signals";
import type { TargetedPointerEvent } from "preact";

type Pointer = TargetedPointerEvent<HTMLElement>;

interface GripHandlers {
  onPointerDown(event: Pointer): void;
  onPointerMove(event: Pointer): void;
  onPointerUp(event: Pointer): void;
  onPointerCancel(): void;
  onTouchMove(event: TouchEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

interface Reorder {
  /** The row that a finger holds, if any. */
  held: number | undefined;
  /** How far, in rows, to draw a row from its place. */
  shift(row: number): number;
  grip(row: number): GripHandlers;
}

export function moveItem<Item>(items: readonly Item[], from: number, to: number): Item[] {
  const moved = [...items];
  moved.splice(to, 0, ...moved.splice(from, 1));
  return moved;
}

/** Dragging the equally tall rows of an `ol` by their grips; the arrow keys do it too. */
export function useReorder(count: number, onMove: (from: number, to: number) => void): Reorder {
  const drag = useSignal<{ pointer: number; from: number; at: number } | undefined>(undefined);

  function move(from: number, to: number): void {
    if (to !== from && to >= 0 && to < count) onMove(from, to);
  }

  function grip(row: number): GripHandlers {
    return {
      onPointerDown(event) {
        if (event.button !== 0 || drag.value) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.value = { pointer: event.pointerId, from: row, at: row };
      },
      onPointerMove(event) {
        const list = event.currentTarget.closest("ol")?.getBoundingClientRect();
        if (!list || drag.value?.pointer !== event.pointerId) return;
        const at = ((event.clientY - list.top) / list.height) * count - 0.5;
        drag.value = { ...drag.value, at: Math.min(Math.max(at, 0), count - 1) };
      },
      onPointerUp(event) {
        if (drag.value?.pointer !== event.pointerId) return;
        move(drag.value.from, Math.round(drag.value.at));
        drag.value = undefined;
      },
      onPointerCancel() {
        drag.value = undefined;
      },
      // Chromium otherwise takes a quick drag for a fling, and spends the next tap on stopping it.
      onTouchMove(event) {
        if (event.cancelable) event.preventDefault();
      },
      onKeyDown(event) {
        if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
        event.preventDefault();
        event.stopPropagation();
        const to = row + (event.key === "ArrowUp" ? -1 : 1);
        move(row, to);
        const list = (event.currentTarget as HTMLElement).closest("ol");
        list?.querySelectorAll<HTMLElement>(".grip")[to]?.focus();
      },
    };
  }

  function shift(row: number): number {
    if (!drag.value) return 0;
    const { from, at } = drag.value;
    if (row === from) return at - from;
    if (row > from) return row <= Math.round(at) ? -1 : 0;
    return row >= Math.round(at) ? 1 : 0;
  }

  return { held: drag.value?.from, shift, grip };
}
