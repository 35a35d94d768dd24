import { type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { useDisplay } from '../../session/display';
import { useFocus } from '../../session/focus';
import { readPalette } from '../common/palette';
import type { Sheet } from './sheet';
import { fillBox } from './sheet';

export interface Subscribable {
  subscribe(listener: () => void): () => void;
  /** True while its changes can wait for the next frame. */
  canWait?(): boolean;
}

/** A painter gives true while it is in the middle of an animation. */
type Painter = (sheet: Sheet) => unknown;

/**
 * Paints a canvas at most once a frame: after a render, and outside React when the focus, the theme, the size or
 * the store `source` changes. The sheet is there for pointing at things.
 */
export function usePainting(canvas: RefObject<HTMLCanvasElement | null>, paint: Painter, source?: Subscribable) {
  const painting = useRef<{ sheet: Sheet | null; repaint(): void }>({ sheet: null, repaint: () => {} }).current;
  const paintLatest = useEffectEvent(paint);
  useEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    let request = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancel = () => {
      cancelAnimationFrame(request);
      clearTimeout(timer);
      request = 0;
    };
    const draw = () => {
      cancel();
      painting.sheet ??= setUpSheet(element);
      fillBox(painting.sheet, [0, 0, element.width, element.height], painting.sheet.palette.surface);
      if (paintLatest(painting.sheet) === true) painting.repaint();
    };
    const redraw = () => {
      painting.sheet = null;
      draw();
    };
    // In the map's frame, the two together would be one long task.
    const drawAfterFrame = () => {
      timer = setTimeout(draw);
    };
    painting.repaint = () => {
      request ||= requestAnimationFrame(source?.canWait?.() ? drawAfterFrame : draw);
    };
    const observer = new ResizeObserver(redraw);
    observer.observe(element);
    document.fonts.ready.then(() => element.isConnected && painting.repaint());
    const subscriptions = [
      useFocus.subscribe(painting.repaint),
      source?.subscribe(painting.repaint),
      useDisplay.subscribe(redraw),
    ];
    return () => {
      observer.disconnect();
      cancel();
      for (const unsubscribe of subscriptions) unsubscribe?.();
    };
  }, [canvas, painting, source]);
  useEffect(() => painting.repaint());
  return painting;
}

function setUpSheet(canvas: HTMLCanvasElement): Sheet {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) });
  const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  return { context, palette: readPalette(), width, height };
}
