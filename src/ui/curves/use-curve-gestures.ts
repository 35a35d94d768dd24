import type { KeyboardEvent, PointerEvent, RefObject } from 'react';
import { useCallback, useEffect, useRef } from 'react';
import { usePictures } from '../../session/pictures';
import { player } from '../../session/watch';
import type { Sheet } from '../drawing/sheet';
import { curvesShown } from './curves-view';
import { plotSpan } from './paint-curves';
import { rangeOf, spanAfter } from './step-axis';

/** In pixels. A shorter way is a click. */
const DRAG_THRESHOLD = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.003;

export function changeSpan(change: Parameters<typeof spanAfter>[2]): void {
  usePictures.setState(({ span }) => ({ span: spanAfter(player.state, span, change) }));
}

/** Zooms about the step on screen, which keeps its place. */
export function zoomBy(factor: number): void {
  const { from, to } = rangeOf(player.state, usePictures.getState().span);
  const share = ((player.state.frame?.step ?? 0) - from) / (to - from);
  changeSpan({ factor, share: share >= 0 && share <= 1 ? share : 0.5 });
}

/** The wheel zooms, and a click goes to a step. A drag pans a zoomed picture, and moves the step in a whole one. */
export function useCurveGestures(
  canvas: RefObject<HTMLCanvasElement | null>,
  painting: { readonly sheet: Sheet | null },
) {
  const press = useRef({ x: 0, isDrag: false }).current;
  const shareAt = useCallback(
    (x: number) => {
      const { left, width } = painting.sheet ? plotSpan(painting.sheet) : { left: 0, width: 1 };
      return (x - left) / width;
    },
    [painting],
  );
  useEffect(() => {
    const element = canvas.current;
    const onWheel = (event: WheelEvent) => {
      if (!player.state.frame) return;
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      const share = Math.min(1, Math.max(0, shareAt(event.offsetX)));
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY))
        changeSpan({ shift: shareAt(event.deltaX * pixels) - shareAt(0) });
      else changeSpan({ factor: Math.exp(event.deltaY * pixels * ZOOM_PER_WHEEL_PIXEL), share });
    };
    // React's own wheel listener is passive, and could not keep the page from scrolling.
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [canvas, shareAt]);

  const seek = (x: number) => {
    const range = curvesShown()?.range;
    if (range && shareAt(x) >= 0 && !usePictures.getState().staging?.isAsking)
      player.seekStep(Math.round(range.from + shareAt(x) * (range.to - range.from)));
  };
  return {
    onPointerDown({ currentTarget, pointerId, nativeEvent }: PointerEvent) {
      currentTarget.setPointerCapture(pointerId);
      Object.assign(press, { x: nativeEvent.offsetX, isDrag: false });
    },
    onPointerMove({ currentTarget, pointerId, nativeEvent: { offsetX } }: PointerEvent) {
      if (
        !currentTarget.hasPointerCapture(pointerId) ||
        (!press.isDrag && Math.abs(offsetX - press.x) < DRAG_THRESHOLD)
      )
        return;
      if (usePictures.getState().span === 'whole') seek(offsetX);
      else changeSpan({ shift: shareAt(press.x) - shareAt(offsetX) });
      Object.assign(press, { x: offsetX, isDrag: true });
    },
    onPointerUp: ({ nativeEvent }: PointerEvent) => press.isDrag || seek(nativeEvent.offsetX),
    onKeyDown(event: KeyboardEvent) {
      const shift = event.shiftKey && { ArrowLeft: -0.25, ArrowRight: 0.25 }[event.key];
      if (!shift) return;
      event.preventDefault();
      changeSpan({ shift });
    },
  };
}
