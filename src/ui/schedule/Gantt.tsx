import { type MouseEvent, type PointerEvent, useEffect, useMemo, useRef } from 'react';
import { setDayTime, useDay } from '../../features/inspect/day';
import { useInspectOptions, visibleRoutes } from '../../features/inspect/options';
import { type Inspected, vehicleAt } from '../../features/inspect/screen';
import { focusOf, hover, select, useFocus } from '../../session/focus';
import type { Sheet } from '../drawing/sheet';
import { usePainting } from '../drawing/use-painting';
import { MARGINS, timeScale } from '../timetable/time-axis';
import { paintGantt, targetInRow } from './paint-gantt';

/** In rem. Rows that would be thinner scroll instead. */
const ROW = { least: 0.95, most: 3.6 };

/** The canvas stays in view while an empty block scrolls, so only the rows in view are painted. */
export function Gantt({ shown }: { readonly shown: Inspected }) {
  const hidden = useInspectOptions((state) => state.hidden);
  const routes = useMemo(() => visibleRoutes(shown, hidden), [shown, hidden]);
  const selected = useFocus((state) => vehicleAt(shown, state.selected));
  const canvas = useRef<HTMLCanvasElement>(null);
  const scroll = useRef(0);
  const roomIn = ({ height, palette }: Sheet) => height - MARGINS.axis * palette.rem;
  const rowHeightIn = (sheet: Sheet) =>
    Math.min(ROW.most * sheet.palette.rem, Math.max(ROW.least * sheet.palette.rem, roomIn(sheet) / routes.length));
  const painting = usePainting(
    canvas,
    (sheet) =>
      paintGantt(sheet, {
        shown,
        routes,
        rowHeight: rowHeightIn(sheet),
        scroll: scroll.current,
        focus: focusOf(useFocus.getState()),
        cursor: useDay.getState().time,
      }),
    useDay,
  );

  const selectedRow = routes.findIndex(({ vehicle }) => vehicle === selected);
  useEffect(() => {
    const { sheet } = painting;
    if (!sheet || selectedRow < 0) return;
    const row = ROW.least * sheet.palette.rem;
    const [top, room] = [selectedRow * row, sheet.height - MARGINS.axis * sheet.palette.rem];
    if (top >= scroll.current && top + row <= scroll.current + room) return;
    canvas.current?.parentElement?.scrollTo({ top: top - (room - row) / 2 });
  }, [painting, selectedRow]);

  const targetOf = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent) => {
    const { sheet } = painting;
    const route =
      sheet && offsetY < roomIn(sheet) && routes[Math.floor((offsetY + scroll.current) / rowHeightIn(sheet))];
    return sheet && route ? targetInRow(timeScale(sheet, shown.day), route, offsetX) : null;
  };
  /** Along the axis, a press or a drag sets the clock. */
  const point = (event: PointerEvent) => {
    const { currentTarget, pointerId, type, nativeEvent } = event;
    const { sheet } = painting;
    if (!sheet) return;
    if (type === 'pointerdown' && nativeEvent.offsetY >= roomIn(sheet)) currentTarget.setPointerCapture(pointerId);
    if (event.pointerType !== 'touch' && currentTarget.hasPointerCapture(pointerId)) {
      setDayTime(timeScale(sheet, shown.day).time(nativeEvent.offsetX));
    } else hover(targetOf(event), event.currentTarget);
  };
  return (
    <section
      className="gantt"
      aria-label="Gantt chart"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls it
      tabIndex={0}
      onScroll={({ currentTarget }) => {
        scroll.current = currentTarget.scrollTop;
        painting.repaint();
      }}
    >
      <canvas
        ref={canvas}
        role="img"
        aria-label="Each vehicle’s travel, waiting and service. The tables of routes and stops give the figures."
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={() => hover(null)}
        onClick={(event) => targetOf(event) && select(targetOf(event))}
      />
      <div style={{ height: `calc(${routes.length * ROW.least + MARGINS.axis}rem - 100%)` }} />
    </section>
  );
}
