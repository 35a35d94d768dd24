import { writeCsv } from '../formats/text/csv';
import { caveatColumn } from '../model/caveats';
import type { Instance } from '../model/instance';
import { Mark } from '../solver/events';
import { type Curves, SERIES, type SeriesName } from './trace';

/** The curves are kept in single precision. */
const DIGITS = 7;

const COSTS: readonly SeriesName[] = ['cost', 'partialCost', 'bestCost'];

const columnOf = (name: string) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
const cell = (value: number) => (Number.isNaN(value) ? undefined : Number(value.toPrecision(DIGITS)));

/** A row per bucket of steps, with each curve's least and greatest value there, and the events that it holds. */
export function writeTraceCsv({ width, steps, series, marks }: Curves, instance: Instance): string {
  const caveats = caveatColumn(instance);
  const rows = [...marks].map((flags, bucket) => {
    const extremesOf = (name: SeriesName) => {
      const pair = series[name].subarray(2 * bucket, 2 * bucket + 2);
      return [
        [`${columnOf(name)}_min`, cell(Math.min(...pair))],
        [`${columnOf(name)}_max`, cell(Math.max(...pair))],
      ];
    };
    const extremes = SERIES.filter((name) => !COSTS.includes(name)).flatMap(extremesOf);
    const events = Object.entries(Mark).map(([name, flag]) => [columnOf(name), flags & flag ? 1 : 0]);
    return {
      first_step: bucket * width + 1,
      last_step: Math.min(steps, (bucket + 1) * width),
      ...Object.fromEntries([...extremes, ...events]),
      ...caveats,
      ...Object.fromEntries(instance.vehicleCost ? COSTS.flatMap(extremesOf) : []),
    };
  });
  return writeCsv(rows);
}
