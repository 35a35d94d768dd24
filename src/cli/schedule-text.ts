import { momentText } from '../model/clock';
import { DEPOT, type Instance } from '../model/instance';
import { scheduleRoute } from '../model/schedule';
import type { Solution } from '../model/solution';
import { plain } from '../model/wording';

/** Each vehicle's day in the table's own names and times. No line starts with “Route”, which scripts look for. */
export function scheduleText(instance: Instance, solution: Solution): string {
  const moment = (time: number) => momentText(instance, time);
  const nameOf = (stop: number) =>
    instance.stops[stop].name?.replace(/[\s\p{Cc}]+/gu, ' ') ??
    (stop === DEPOT ? '' : `stop ${instance.stops[stop].id}`);
  const days = solution
    .filter(({ stops }) => stops.length > 0)
    .map(({ stops }) => {
      const { visits } = scheduleRoute(instance, stops);
      // The vehicle need not leave before its first stop opens.
      const leaves = instance.stops[DEPOT].early + visits[0].start - visits[0].arrival;
      const rows = visits.map(({ stop, start, load }) => {
        const { kind, early, late } = instance.stops[stop];
        if (kind === 'depot') return [moment(start), 'return', nameOf(stop)];
        return [moment(start), kind, nameOf(stop), `window ${moment(early)} to ${moment(late)}`, `load ${plain(load)}`];
      });
      return [[moment(leaves), 'leave', nameOf(DEPOT)], ...rows];
    });
  const widths = [0, 1, 2, 3].map((column) => Math.max(...days.flat().map((row) => row[column]?.length ?? 0)));
  const lineOf = ([time, ...rest]: string[]) =>
    `  ${[time.padStart(widths[0]), ...rest.map((cell, column) => cell.padEnd(widths[column + 1] ?? 0))].join('  ')}`.trimEnd();
  return days.map((rows, index) => `\nVehicle ${index + 1}\n${rows.map(lineOf).join('\n')}`).join('\n');
}
