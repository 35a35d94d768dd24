import { visibleRoutes } from '../../features/inspect/options';
import { type Inspected, routeAt } from '../../features/inspect/screen';
import {
  captionOf,
  describeWatchedRun,
  faultLines,
  hiddenLines,
  runInspected,
} from '../../features/inspect/solution-words';
import { stopOf, useFocus } from '../../session/focus';
import { useNavigation } from '../../session/navigation';
import { routeNumber } from '../../session/route-looks';
import type { Sheet } from '../drawing/sheet';
import { paintPart } from '../drawing/sheet';
import { paintGantt } from '../schedule/paint-gantt';
import { paintRouteTimetable } from '../timetable/paint-route-timetable';
import { MARGINS } from '../timetable/time-axis';
import type { Picture } from './picture';
import { SLIDE } from './picture';

/** In rem. With more routes than fit a slide, the picture grows. */
const THINNEST_ROW = 0.85;

/** The Gantt chart, with the selected route's windows and load beside it. */
export function schedulePicture(title: string, shown: Inspected): Picture {
  const { view } = useNavigation.getState();
  const routes = view === 'inspect' ? visibleRoutes(shown) : shown.routes;
  const focus = useFocus.getState().selected;
  const route = routeAt(shown, focus);
  const height = Math.max(SLIDE.height, Math.ceil(2 * SLIDE.header + routes.length * THINNEST_ROW * SLIDE.rem));
  const paint = (sheet: Sheet) => {
    const width = route ? sheet.width * 0.55 : sheet.width;
    const rowHeight = (sheet.height - MARGINS.axis * SLIDE.rem) / Math.max(1, routes.length);
    paintGantt({ ...sheet, width }, { shown, routes, rowHeight, scroll: 0, focus, cursor: null });
    if (!route) return;
    paintPart(
      sheet,
      [width + SLIDE.rem, 0, sheet.width - width - SLIDE.rem, sheet.height - height + SLIDE.height],
      (part) => paintRouteTimetable(part, { instance: shown.instance, route, day: shown.day, focus: stopOf(focus) }),
    );
  };
  const beside = route
    ? ` Right: route ${routeNumber(route.vehicle)} through its windows, and its load against the capacity.`
    : '';
  const key = `A row per route. Line: travel. Hollow bar: waiting. Block: service.${beside}`;
  const run = view === 'inspect' ? runInspected() : view === 'watch' ? [`Run: ${describeWatchedRun()}.`] : [];
  const caption = [captionOf(shown.instance, shown.label, shown.verdict), ...run].join('. ');
  const warnings = [...faultLines(shown), ...(view === 'inspect' ? hiddenLines(shown) : [])];
  return { title, caption, warnings, key, background: 'surface', height, paint };
}
