import type { MouseEvent } from 'react';
import { useRef } from 'react';
import { useDay } from '../../features/inspect/day';
import type { Inspected } from '../../features/inspect/screen';
import type { RouteReport } from '../../model/analysis';
import type { Target } from '../../session/focus';
import { focusOf, hover, select, stopOf, useFocus } from '../../session/focus';
import { routeNumber } from '../../session/route-looks';
import type { HitArea, Sheet } from '../drawing/sheet';
import { subjectAt } from '../drawing/sheet';
import { usePainting } from '../drawing/use-painting';
import { paintRouteTimetable } from '../timetable/paint-route-timetable';

export function RouteChart({
  shown: { instance, day },
  route,
}: {
  readonly shown: Inspected;
  readonly route: RouteReport;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const areas = useRef<HitArea<Target>[]>([]);
  const paint = (sheet: Sheet) => {
    const focus = stopOf(focusOf(useFocus.getState()));
    areas.current = paintRouteTimetable(sheet, { instance, route, day, focus, cursor: useDay.getState().time });
  };
  usePainting(canvas, paint, useDay);
  const targetOf = ({ nativeEvent }: MouseEvent) => subjectAt(areas.current, nativeEvent) ?? { vehicle: route.vehicle };
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={`The windows and load of route ${routeNumber(route.vehicle)}. Its table of stops gives the figures.`}
      onPointerMove={(event) => hover(targetOf(event), event.currentTarget)}
      onPointerLeave={() => hover(null)}
      onClick={(event) => select(targetOf(event))}
    />
  );
}
