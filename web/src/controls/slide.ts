import type { TargetedPointerEvent } from "preact";
import { useRef } from "preact/hooks";
import { fromTravel, limitTravel, type Range, toTravel } from "./scale";

type Pointer = TargetedPointerEvent<HTMLElement>;

export interface SlideHandlers {
  onPointerDown(event: Pointer): void;
  onPointerMove(event: Pointer): void;
  onPointerUp(event: Pointer): void;
  onPointerCancel(event: Pointer): void;
  onTouchMove(event: TouchEvent): void;
}

/** A finger that moves less than this many pixels has tapped. */
export const tapSlop = 6;

/** Dragging that moves a value by as far as the pointer moves, wherever it lands. */
export function useSlide(
  range: Range,
  value: number,
  onChange: (value: number) => void,
  onRelease?: () => void,
  isUpright = false,
): SlideHandlers {
  const slide = useRef<{ pointer: number; at: number; travel?: number } | undefined>(undefined);

  const along = (event: Pointer): number => (isUpright ? -event.clientY : event.clientX);
  // An upright slider's track is shorter than it is, to leave room for the value.
  const lengthOf = (slider: HTMLElement): number =>
    isUpright ? (slider.firstElementChild ?? slider).clientHeight : slider.clientWidth;

  function end(event: Pointer): void {
    if (slide.current?.pointer !== event.pointerId) return;
    if (slide.current.travel !== undefined) onRelease?.();
    slide.current = undefined;
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0 || slide.current?.travel !== undefined) return;
      slide.current = { pointer: event.pointerId, at: along(event) };
    },
    onPointerMove(event) {
      const current = slide.current;
      if (current?.pointer !== event.pointerId) return;
      if (event.buttons === 0) return end(event);
      const moved = along(event) - current.at;
      if (current.travel === undefined) {
        if (Math.abs(moved) < tapSlop) return;
        // Captured only now, so that a tap still reaches the value's button.
        event.currentTarget.setPointerCapture(event.pointerId);
        current.travel = toTravel(range, value);
      }
      const share = moved / lengthOf(event.currentTarget) / (event.shiftKey ? 10 : 1);
      current.travel = limitTravel(range, current.travel + share);
      current.at = along(event);
      onChange(fromTravel(range, current.travel));
    },
    onPointerUp: end,
    onPointerCancel: end,
    // Chromium otherwise takes a quick slide for a fling, and spends the next tap on stopping it.
    onTouchMove(event) {
      if (slide.current?.travel !== undefined && event.cancelable) event.preventDefault();
    },
  };
}
