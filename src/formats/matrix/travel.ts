// Gives a table's stops their travel times and distances from matrix files.

import { InputError } from '../../model/input-error';
import type { TravelMatrices } from '../../model/instance';
import { counted } from '../../model/wording';
import type { TimeUnit } from '../text/units';
import { quoted } from '../text/words';
import { type MatrixStop, matchStops, type TableShape } from './match-stops';
import { UNITS } from './meaning';
import { type Matrix, type MatrixFile, readMatrices } from './read-matrix';

interface Context extends TableShape {
  /** For a matrix that states no unit itself. */
  readonly timeUnit?: TimeUnit;
  /** In km/h if the table is geographic, else in its unit of distance a minute. */
  readonly speed?: number;
  /** The same speed, if the table states its unit. */
  readonly kmh?: number;
  readonly areTimesMinutes?: boolean;
}

/** In minutes and kilometres: how far below 0 a routing service may come out for two places on one piece of road. */
const SLIGHT = { time: 1 / 6, distance: 0.05 };

/** No vehicle on a road covers more kilometres or miles in a minute. */
const FASTEST = 4;

const nameOf = ({ path }: MatrixFile) => quoted(path.replace(/^.*[\\/]/, ''));

function about<T>(file: MatrixFile, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) error.message = `In the matrix ${nameOf(file)}: ${error.message}`;
    throw error;
  }
}

/** One matrix is both distance and time. Of two, each must say which it is. */
export function travelFrom(files: readonly MatrixFile[], stops: readonly MatrixStop[], context: Context) {
  const all = files.flatMap((file) => about(file, () => readMatrices(file)).map((matrix) => ({ file, matrix })));
  const distance = all.find(({ matrix }) => matrix.measures === 'distance');
  const time = all.find(({ matrix }) => matrix.measures === 'time') ?? all.find(({ matrix }) => !matrix.measures);
  if (all.length > Number(!!time) + Number(!!distance))
    throw new InputError(`There are ${all.length} matrices. Give one, or two whose names say “time” and “distance”.`);
  const [notes, doubts]: string[][] = [[], []];
  const [times, distances] = [time, distance].map((found) => {
    if (!found) return undefined;
    const { file, matrix } = found;
    const unit = matrix.unit ?? (found === time ? (context.timeUnit ?? 'minutes') : undefined);
    const { rows, how, isDoubtful } = about(file, () => matchStops(matrix, stops, context));
    // Off the globe nothing else is in kilometres, and the speed is in the user's own unit.
    const keepsMiles = unit === 'miles' && !context.geographic;
    const scale = unit && !keepsMiles ? UNITS[unit] : 1;
    const inUnit = keepsMiles ? ', in miles' : `, in kilometres${scale === 1 ? '' : ` (converted from ${unit})`}`;
    const { cells, remarks } = about(file, () => cellsAmong(matrix, rows, scale, stops));
    const what =
      found === time
        ? `Travel times come from ${nameOf(file)}, read as ${unit}`
        : `Distances come from ${nameOf(file)}${unit ? inUnit : ''}`;
    (isDoubtful ? doubts : notes).push(`${what}. Its rows were matched to the stops ${how}.`);
    notes.push(...remarks);
    return cells;
  });
  const { speed, geographic } = context;
  if (times && !distances) notes.push('The distance of a leg is its travel time in minutes.');
  if (times && speed !== undefined) notes.push('Ignored the speed, as the matrix gives the travel times.');
  if (!times && speed === undefined)
    doubts.push('The matrix gives distances, and there is no speed: a unit of distance takes a minute.');
  if (!times && speed !== undefined && geographic && !distance?.matrix.unit)
    notes.push('The distances were read as kilometres. If they are miles or metres, put that in the file’s name.');
  const kmh = geographic ? speed : distance?.matrix.unit && context.kmh;
  const kmInLeg = !geographic && distance?.matrix.unit === 'miles' ? UNITS.miles : 1;
  const isHourly = !times && !kmh && !!distance?.matrix.unit && context.areTimesMinutes && (speed ?? 0) > FASTEST;
  if (isHourly) notes.push(`Took the speed for ${speed} ${kmInLeg === 1 ? 'km/h' : 'mph'}.`);
  const timePerUnit = kmh ? (60 * kmInLeg) / kmh : (isHourly ? 60 : 1) / (speed ?? 1);
  const legs = (distances ?? times) as Float64Array;
  const matrices: TravelMatrices = {
    distance: legs,
    time: times ?? (timePerUnit === 1 ? legs : legs.map((leg) => leg * timePerUnit)),
  };
  const usual = matrices.time[1 + (stops.length >> 1)];
  if (geographic && time && !time.matrix.unit && !context.timeUnit && usual > 600)
    doubts.push('The matrix was read as minutes, but a leg of more than ten hours suggests seconds or metres.');
  if (time && !time.matrix.unit && context.timeUnit === 'seconds' && matrices.time.every((leg) => leg < 3))
    doubts.push(
      'The matrix was read as seconds, like the table, so no leg takes three minutes. If it holds minutes, put “minutes” in its file’s name.',
    );
  return { matrices, notes, doubts };
}

/** The user's own word for a stop, or else the matrix's. */
function stopName({ id, labels }: MatrixStop, isDepot: boolean, rowLabel = ''): string {
  const name = labels.place || [labels.id, rowLabel].find((label) => /\D/.test(label));
  if (name) return quoted(name);
  return isDepot ? 'the depot' : `stop ${labels.id || id}`;
}

function cellsAmong(matrix: Matrix, rows: readonly number[], scale: number, stops: readonly MatrixStop[]) {
  const { cells: all, size, labels, measures, isResponse } = matrix;
  const cells = new Float64Array(rows.length ** 2);
  const legName = (...ends: number[]) =>
    `from ${ends.map((at) => stopName(stops[at], at === 0, labels?.[rows[at]])).join(' to ')}`;
  const raised: number[] = [];
  let isMirrored = false;
  // Only a file that never gives both directions leaves the way back to us. In any other, a gap is a missing road.
  const isOneWay = all.every(
    (value, cell) =>
      cell % (size + 1) === 0 || Number.isNaN(value + all[(cell % size) * size + Math.floor(cell / size)]),
  );
  for (const [from, a] of rows.entries()) {
    for (let to = 0; to < rows.length; to++) {
      const b = rows[to];
      let value = a === b ? 0 : all[a * size + b];
      if (Number.isNaN(value) && isOneWay) [value, isMirrored] = [all[b * size + a], true];
      if (Number.isNaN(value)) throw new InputError(`There is no value ${legName(from, to)}.`);
      if (value < 0) {
        // Many a program writes -1 where there is no road.
        if (-value * scale > SLIGHT[measures ?? 'time'] || (value === -1 && !isResponse))
          throw new InputError(`The value ${legName(from, to)} is negative: ${value}.`);
        raised.push(from * rows.length + to);
      } else cells[from * rows.length + to] = value * scale;
    }
  }
  const remarks = isMirrored ? ['Where the matrix gives only one direction, the way back takes as long.'] : [];
  if (raised.length > 0) {
    const first = legName(Math.floor(raised[0] / rows.length), raised[0] % rows.length);
    const count = counted(raised.length, `slightly negative ${measures ?? 'value'}`);
    remarks.push(`Read ${count} as 0, ${raised.length > 1 ? 'the first ' : ''}${first}.`);
  }
  return { cells, remarks };
}
