import { orderKeys } from '../formats/solution/order-keys';
import { leavingOf } from '../formats/solution/schedule-csv';
import { asLiteral, asProse } from '../formats/solution/user-text';
import { analyse } from '../model/analysis';
import { momentText } from '../model/clock';
import { DEPOT, type Instance } from '../model/instance';
import { renumbered } from '../model/route-numbers';
import type { Solution } from '../model/solution';
import { plain } from '../model/wording';

/**
 * Each vehicle's day in the table's own names and times. No line starts with “Route”, which scripts look for.
 * `saved-plan.ts` reads the stops' orders back.
 */
export function scheduleText(instance: Instance, solution: Solution): string {
  const { stops, otherColumns = [] } = instance;
  const moment = (time: number) => momentText(instance, time);
  const nameOf = (stop: number) => asProse(stops[stop].name ?? (stop === DEPOT ? '' : `stop ${stops[stop].id}`));
  const keys = orderKeys(instance);
  const orderOf = (stop: number) =>
    keys.has(stop) ? [`stop ${stops[stop].id} of order ${asLiteral(keys.get(stop) ?? '')}`] : [];
  const notesOf = (stop: number) =>
    asProse(
      (stops[stop].otherCells ?? []).flatMap((cell, at) => (cell ? `${otherColumns[at]}: ${cell}` : [])).join('; '),
    );
  const days = analyse(instance, renumbered(solution)).routes.map((route) => {
    const { time, unhurried } = leavingOf(instance, route);
    const later = moment(unhurried) === moment(time) ? '' : `or ${moment(unhurried)} without wait`;
    const rows = route.visits.map(({ stop, start, load }) => {
      const { kind, early, late } = stops[stop];
      if (kind === 'depot') return [moment(start), 'return', nameOf(stop)];
      const window = `window ${moment(early)} to ${moment(late)}`;
      return [moment(start), kind, nameOf(stop), window, `load ${plain(load)}`, ...orderOf(stop), notesOf(stop)];
    });
    return [[moment(time), 'leave', nameOf(DEPOT), later, notesOf(DEPOT)], ...rows];
  });
  const visits = days.flat();
  // A row's last cell is free to run on.
  const widths = [0, 1, 2, 3, 4, 5].map((column) =>
    Math.max(...visits.map((row) => (column < Math.max(4, row.length - 1) ? (row[column]?.length ?? 0) : 0))),
  );
  const lineOf = ([time, ...rest]: string[]) =>
    `  ${[time.padStart(widths[0]), ...rest.map((cell, column) => cell.padEnd(widths[column + 1] ?? 0))].join('  ')}`.trimEnd();
  return days.map((rows, index) => `\nVehicle ${index + 1}\n${rows.map(lineOf).join('\n')}`).join('\n');
}
