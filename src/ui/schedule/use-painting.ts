import { type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { useDay } from '../../features/inspect/day';
import { useDisplay } from '../../session/display';
import { useFocus } from '../../session/focus';
import { readPalette } from '../common/palette';
import type { Sheet } from './time-axis';

/**
 * Paints a canvas at most once a frame: after a render, and outside React when the focus, the
 * day's clock, the theme or the size changes. The sheet is there for pointing at things.
 */
export function usePainting(canvas: RefObject<HTMLCanvasElement | null>, paint: (sheet: Sheet) => void) {
  const painting = useRef<{ sheet: Sheet | null; repaint(): void }>({ sheet: null, repaint: () => {} }).current;
  const paintLatest = useEffectEvent(paint);
  useEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    let request = 0;
    const draw = () => {
      cancelAnimationFrame(request);
      request = 0;
      painting.sheet ??= setUpSheet(element);
      painting.sheet.context.clearRect(0, 0, element.width, element.height);
      paintLatest(painting.sheet);
    };
    const redraw = () => {
      painting.sheet = null;
      draw();
    };
    painting.repaint = () => {
      request ||= requestAnimationFrame(draw);
    };
    const observer = new ResizeObserver(redraw);
    observer.observe(element);
    const subscriptions = [
      useFocus.subscribe(painting.repaint),
      useDay.subscribe(painting.repaint),
      useDisplay.subscribe(redraw),
    ];
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [canvas, painting]);
  useEffect(() => painting.repaint());
  return painting;
}

function setUpSheet(canvas: HTMLCanvasElement): Sheet {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  return { context, palette: readPalette(), width, height };
}
