// A table with named columns, and a row per stop or a row per request.
import { caveatsField } from '../../model/caveats';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { withTravel } from '../../model/travel';
import { firstFew } from '../../model/wording';
import type { InstanceReading } from '../common/reading';
import { checkFleet, checkOnEarth, checkSpeed, linkStops, type StopRow } from '../common/stop-rows';
import { layoutOf as drawingOf } from '../matrix/layout';
import { travelFrom } from '../matrix/travel';
import { ignoredText } from '../text/rows';
import { UncomputedCell } from '../text/uncomputed';
import { TIME_UNITS } from '../text/units';
import { quoted } from '../text/words';
import { figureIn, readFigure } from './fleet';
import type { TableOptions } from './options';
import type { Table } from './parse';
import { implausible, summaryOf } from './summary';
import {
  assumptionsOf,
  layoutOf,
  type Missing,
  nameOfColumn,
  type TableLayout,
  tasksOf,
  unusedColumnsText,
} from './survey';
import type { Task } from './tasks';
import { usualColumns } from './usual-names';
import { closeWindows } from './windows';

export class IncompleteTable extends InputError {
  constructor(readonly missing: readonly Missing[]) {
    super(`The table does not give the ${missing.join(' or the ')}.`);
  }
}

/** A guess never keeps a table from opening that its usual headings describe in full. It becomes a doubt instead. */
export function readTable(table: Table, options: TableOptions = {}): InstanceReading {
  const layout = layoutOf(table, options);
  try {
    return readLayout(layout, options);
  } catch (error) {
    const isFinal =
      !(error instanceof InputError) || error instanceof IncompleteTable || error instanceof UncomputedCell;
    if (isFinal || options.columns || options.named?.length || options.matrices?.some(({ isFound }) => !isFound))
      throw error;
    const simpler: TableOptions[] = [
      ...(options.matrices?.length ? [{ ...options, matrices: [] }] : []),
      { ...options, matrices: [], columns: usualColumns(table.names) },
    ];
    for (const each of simpler) {
      try {
        const plainer = layoutOf(table, each);
        const dropped = [...table.names.keys()].filter((at) => layout.cells.columns[at] && !plainer.cells.columns[at]);
        const suspects = [...new Set([...layout.suspects, ...dropped])];
        return readLayout(
          { ...plainer, suspects, doubts: [`Part of the file is not used. ${messageOf(error)}`, ...plainer.doubts] },
          each,
        );
      } catch (other) {
        if (!(other instanceof InputError)) throw other;
      }
    }
    throw error;
  }
}

function readLayout(layout: TableLayout, options: TableOptions): InstanceReading {
  const { cells, missing, suspects } = layout;
  const { table, columns, geographic, times } = cells;
  const tasks = tasksOf(layout);
  const unanswered = missing.filter((key) => options[key] === undefined);
  if (unanswered.length > 0) throw new IncompleteTable(unanswered);

  const warnings = notesOn(layout);
  const doubts = [...layout.doubts, ...implausible(tasks, cells)];
  // Seconds since midnight are times of day too, if the depot's hours are.
  const clock = times.clock || (times.isConverted && !!options.depot?.clock);
  const speed = options.speed ?? readFigure(table, columns, 'speed');
  if (speed !== undefined) checkSpeed(speed);
  const depot = readDepot(layout, options, tasks, warnings);
  const sorted = [depot, ...tasks.toSorted((a, b) => a.id - b.id)];
  const road = options.matrices?.length
    ? travelFrom(options.matrices, sorted, { ...options, ...cells, speed })
    : undefined;
  if (road) {
    warnings.push(...road.notes);
    doubts.push(...road.doubts);
  } else if (geographic)
    warnings.push(`Distances are great-circle kilometres, driven at ${speed} km/h. Times are minutes.`);
  else if ((clock || times.isConverted) && speed === undefined)
    warnings.push('No speed is given: a unit of distance takes a minute.');

  const longestDrive = road?.matrices.time.reduce((a, b) => Math.max(a, b));
  const [first, ...rest] = closeWindows([depot, ...tasks], { geographic, clock, speed, longestDrive }, warnings);
  if (geographic) checkOnEarth([first, ...rest]);
  const others = [...columns.keys()].filter(
    (column) => !columns[column] && table.rows.some(({ cells }) => cells[column]),
  );
  const rowAt = new Map(table.rows.map(({ line, cells }) => [line, cells]));
  const withOthers = (stop: StopRow): StopRow => {
    const otherCells = others.map((column) => rowAt.get(stop.line ?? 0)?.[column] ?? '');
    return otherCells.some(Boolean) ? { ...stop, otherCells } : stop;
  };
  const stops = linkStops(withOthers(first), rest.map(withOthers));
  const drawing = road && !cells.hasCoordinates ? drawingOf(road.matrices.distance, stops.length) : undefined;
  const unusedColumns = suspects.map((column) => nameOfColumn(table, column));
  const instance: Instance = withTravel({
    ...checkFleet(
      readFigure(table, columns, 'fleet') ?? null,
      options.capacity ?? readFigure(table, columns, 'capacity') ?? NaN,
    ),
    stops: drawing ? stops.map((stop, index) => ({ ...stop, ...drawing[index] })) : stops,
    ...((geographic || drawing) && { coordinates: drawing ? 'layout' : 'geographic' }),
    ...(road ? { matrices: road.matrices } : (geographic || (speed ?? 1) !== 1) && { speed }),
    ...(clock && { clock }),
    ...caveatsField({ unusedColumns, doubts }),
    ...(others.length > 0 && { otherColumns: others.map((column) => nameOfColumn(table, column)) }),
  });
  return {
    instance,
    warnings: [...(suspects.length > 0 ? [unusedColumnsText(unusedColumns)] : []), ...doubts, ...warnings],
    table: { summary: summaryOf(tasks, clock), unusedColumns, doubts },
  };
}

/** What was ignored or assumed without doubt. */
function notesOn({ cells, suspects, depots }: TableLayout): string[] {
  const { table, columns } = cells;
  const notes = [...ignoredText(table.preamble.filter((row) => !figureIn(row))), ...table.warnings];
  const ignored = table.names.filter(
    (name, column) =>
      !columns[column] && !suspects.includes(column) && (name || table.rows.some((row) => row.cells[column])),
  );
  if (ignored.length > 0) notes.push(`Ignored the columns ${firstFew(ignored.map(quoted), 8, ', ')}.`);
  if (depots.length > 1) notes.push(`Dropped line ${depots[1].line}, which repeats the depot.`);
  if (!cells.has('demand')) notes.push('There is no demand column: each request has a load of 1.');
  return [...notes, ...assumptionsOf(cells)];
}

function readDepot(
  { cells, depots: [row] }: TableLayout,
  options: TableOptions,
  tasks: readonly Task[],
  warnings: string[],
): Task {
  const { depot: given, timeUnit = 'minutes' } = options;
  const label = row ? cells.text(row, 'id') : '';
  const keepsId = /^\d{1,15}$/.test(label) && !tasks.some(({ id }) => id === Number(label));
  const stated = row && cells.place(row, 'depot');
  if (row && (stated?.service || cells.load(row)))
    warnings.push(`Ignored the depot's demand and service time on line ${row.line}.`);
  if (given && !given.at.every(Number.isFinite)) throw new InputError("The depot's coordinates must be numbers.");
  const [x, y] = given ? (cells.geographic ? given.at.toReversed() : given.at) : [stated?.x ?? 0, stated?.y ?? 0];
  // Hours that would end before any stop opens are minutes already.
  const isInUnit =
    !given?.clock &&
    tasks.some(
      ({ early = 0, late = early }) => Math.max(early, late / 2) <= (given?.late ?? Infinity) * TIME_UNITS[timeUnit],
    );
  const inMinutes = (time?: number) => time && time * (isInUnit ? TIME_UNITS[timeUnit] : 1);
  return {
    line: stated?.line,
    name: stated?.name ?? '',
    x,
    y,
    early: inMinutes(given?.early) ?? stated?.early,
    late: inMinutes(given?.late) ?? stated?.late,
    id: keepsId ? Number(label) : 0,
    service: 0,
    demand: 0,
    pickup: 0,
    delivery: 0,
    labels: { id: label, place: stated?.name ?? '', request: '' },
  };
}
