import { type RefObject, useEffect, useState } from 'react';

/** A longer table draws only the rows near its scroll position. */
const MOST_ROWS = 120;
const STRIDE = 20;

const rowHeightIn = (scroller: HTMLElement) =>
  scroller.querySelector('tbody th')?.parentElement?.getBoundingClientRect().height || 1;

/** The rows to draw of a table whose rows are equally high. Scrolls the `current` row into view, unless it is −1. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, count: number, current: number) {
  const [top, setTop] = useState(0);
  useEffect(() => {
    if (current < 0) return;
    // Just before the paint, the layout that this reads is needed anyway.
    const request = requestAnimationFrame(() => {
      const element = scroller.current;
      if (!element) return;
      const height = rowHeightIn(element);
      const bottom = (element.querySelector('thead')?.offsetHeight ?? 0) + (current + 1) * height;
      element.scrollTop = Math.min(current * height, Math.max(element.scrollTop, bottom - element.clientHeight));
    });
    return () => cancelAnimationFrame(request);
  }, [scroller, current]);
  const onScroll = () => {
    if (scroller.current)
      setTop(STRIDE * Math.floor(scroller.current.scrollTop / rowHeightIn(scroller.current) / STRIDE));
  };
  const first = Math.max(0, Math.min(top - STRIDE, count - MOST_ROWS));
  return { first, last: Math.min(count, first + MOST_ROWS), onScroll };
}
