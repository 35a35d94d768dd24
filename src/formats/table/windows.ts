import { clockText } from '../../model/clock';
import { plain } from '../../model/wording';
import type { StopRow } from '../common/stop-rows';
import { DAY } from './calendar';
import type { Task } from './tasks';

/** No degree of latitude or longitude is longer. */
const KM_PER_DEGREE = 112;

/** Fills the windows that a table leaves open, with times that constrain nothing. The depot comes first. */
export function closeWindows(
  stops: readonly Task[],
  {
    geographic,
    clock,
    speed = 1,
    longestDrive,
  }: { geographic: boolean; clock: boolean; speed?: number; longestDrive?: number },
  warnings: string[],
): StopRow[] {
  const [depot, ...tasks] = stops;
  const span = (values: number[]) => Math.max(...values) - Math.min(...values);
  const across = span(stops.map(({ x }) => x)) + span(stops.map(({ y }) => y));
  const longestLeg =
    (longestDrive ?? (across * (geographic ? KM_PER_DEGREE * 60 : 1)) / speed) +
    Math.max(...stops.map(({ service }) => service));
  const lastStated = stops.reduce((last, { early = 0, late = 0 }) => Math.max(last, early, late), 0);
  const openEnded = tasks.filter(({ late }) => late === undefined).length;
  const horizon = depot.late ?? Math.max(clock ? DAY : 0, Math.ceil(lastStated + (openEnded + 1) * longestLeg));
  // A day on a clock starts just in time for the first stop, or the night would count as waiting.
  const firstOpening = Math.min(...tasks.map(({ early = 0 }) => early));
  const opening =
    depot.early ?? Math.min(horizon, clock ? Math.max(0, Math.floor((firstOpening - longestLeg) / 60) * 60) : 0);
  const shown = clock ? clockText : plain;
  if (depot.early === undefined || depot.late === undefined)
    warnings.push(`The depot's hours are not given in full: it is open from ${shown(opening)} to ${shown(horizon)}.`);
  return stops.map(({ line, id, name, x, y, demand, early, late, service, pickup, delivery, labels }) => ({
    line,
    id,
    name,
    order: labels.request,
    x,
    y,
    demand,
    service,
    pickup,
    delivery,
    early: early ?? Math.min(opening, late ?? opening),
    late: late ?? Math.max(horizon, early ?? horizon),
  }));
}
