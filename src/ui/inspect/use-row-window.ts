import { type RefObject, useEffect, useState, useSyncExternalStore } from 'react';

/** The rows drawn change this many at a time. */
const STRIDE = 6;
/** No table is taller than this share of the window, and no row lower than this many pixels. */
const TALLEST = 0.5;
const LOWEST_ROW = 24;

function onResize(listener: () => void) {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

const rowHeightIn = (scroller: HTMLElement) =>
  scroller.querySelector('tbody th')?.parentElement?.getBoundingClientRect().height || 1;

/** The rows near the scroll position, of a table whose rows are equally high. Scrolls the `current` row into view, unless it is −1. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, count: number, current: number) {
  const [top, setTop] = useState(0);
  const windowHeight = useSyncExternalStore(onResize, () => innerHeight);
  useEffect(() => {
    if (current < 0) return;
    // Just before the paint, the layout that this reads is needed anyway.
    const request = requestAnimationFrame(() => {
      const element = scroller.current;
      if (!element) return;
      const height = rowHeightIn(element);
      const room = element.clientHeight - (element.querySelector('thead')?.offsetHeight ?? 0) - height;
      const offset = current * height - element.scrollTop;
      // A row that is partly in view was clicked or walked to, and must not jump.
      const isNear = offset >= -height && offset <= room + height;
      element.scrollTop = current * height - (isNear ? Math.min(room, Math.max(0, offset)) : room / 2);
    });
    return () => cancelAnimationFrame(request);
  }, [scroller, current]);
  const onScroll = () => {
    if (scroller.current)
      setTop(STRIDE * Math.floor(scroller.current.scrollTop / rowHeightIn(scroller.current) / STRIDE));
  };
  const most = Math.ceil((TALLEST * windowHeight) / LOWEST_ROW) + 3 * STRIDE;
  const first = Math.max(0, Math.min(top - STRIDE, count - most));
  return { first, last: Math.min(count, first + most), onScroll };
}
