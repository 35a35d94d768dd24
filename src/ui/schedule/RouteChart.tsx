import { type MouseEvent, useRef } from 'react';
import { useDay } from '../../features/inspect/day';
import type { Inspected } from '../../features/inspect/screen';
import type { RouteReport } from '../../model/analysis';
import { focusOf, hover, select, stopOf, type Target, useFocus } from '../../session/focus';
import { laneHeight, paintRouteChart } from './paint-route-chart';
import { usePainting } from './use-painting';

export function RouteChart({ shown, route }: { readonly shown: Inspected; readonly route: RouteReport }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painting = usePainting(canvas, (sheet) =>
    paintRouteChart(sheet, {
      shown,
      route,
      stop: stopOf(focusOf(useFocus.getState())),
      cursor: useDay.getState().time,
    }),
  );
  const targetOf = ({ nativeEvent }: MouseEvent): Target => {
    const stop = painting.sheet && route.stops[Math.floor(nativeEvent.offsetY / laneHeight(painting.sheet, route))];
    return stop ? { stop } : { vehicle: route.vehicle };
  };
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={`The windows and load of route ${route.vehicle + 1}. Its table of stops gives the figures.`}
      onPointerMove={(event) => hover(targetOf(event))}
      onPointerLeave={() => hover(null)}
      onClick={(event) => select(targetOf(event))}
    />
  );
}
