import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** From `first` up to, but not including, `end`. */
interface Span {
  first: number;
  end: number;
}

interface InView {
  scroller: RefObject<HTMLDivElement | null>;
  columns: Span;
  rows: Span;
}

/** Drawn beyond each edge, so that a scroll shows no gap and Tab has somewhere to go. */
const spare = 2;

function spanOf(scrolled: number, extent: number, step: number): Span {
  return {
    first: Math.max(Math.floor(scrolled / step) - spare, 0),
    end: Math.ceil((scrolled + extent) / step) + spare,
  };
}

/** Which cells of this size, in pixels, can be seen in the element that is given `scroller`. */
export function useInView(cellWidth: number, cellHeight = Infinity): InView {
  const scroller = useRef<HTMLDivElement | null>(null);
  const seen = useSignal({ columns: { first: 0, end: 0 }, rows: { first: 0, end: 0 } });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => {
      const columns = spanOf(element.scrollLeft, element.clientWidth, cellWidth);
      const rows = spanOf(element.scrollTop, element.clientHeight, cellHeight);
      if (JSON.stringify({ columns, rows }) === JSON.stringify(seen.peek())) return;
      seen.value = { columns, rows };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure);
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [cellWidth, cellHeight]);
  return { scroller, ...seen.value };
}

/** The items in a span, each with its index among them all. */
export function within<Item>(items: readonly Item[], { first, end }: Span): [Item, number][] {
  return items.slice(first, end).map((item, index) => [item, first + index]);
}
