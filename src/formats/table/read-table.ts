// A table with named columns, and a row per stop or a row per request.
import { caveatsField } from '../../model/caveats';
import { InputError } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { withTravel } from '../../model/travel';
import { firstFew } from '../../model/wording';
import { type InstanceReading, withNegativeLegsNoted } from '../common/reading';
import { checkFleet, checkOnEarth, checkSpeed, linkStops, type StopRow } from '../common/stop-rows';
import { layoutOf as drawingOf } from '../matrix/layout';
import { travelFrom } from '../matrix/travel';
import { ignoredText } from '../text/rows';
import { isUncomputed } from '../text/uncomputed';
import { quoted } from '../text/words';
import { describeCell, nameOfColumn, nameOfOrder } from './cell-fault';
import { figuresIn } from './figure-rows';
import { layoutOf, type Missing, type TableLayout } from './layout';
import type { TableOptions } from './options';
import type { Table } from './parse';
import { assumptionsOf, ignoredIn, readStops } from './stops';
import { summaryOf } from './summary';
import { unitOf } from './times';
import { closeWindows } from './windows';

export class IncompleteTable extends InputError {
  constructor(readonly missing: readonly Missing[]) {
    super(`The table does not give the ${missing.join(' or the ')}.`);
  }
}

/** An instance, or what the user must settle first, or why the table gives no instance although all is settled. */
export type TableOutcome =
  | { readonly reading: InstanceReading }
  | { readonly questions: readonly InputError[] }
  | { readonly refusal: InputError };

/** Besides what it must ask. A doubt that is not asked about becomes a warning. */
export type Asking = 'nothing' | 'doubts' | 'always';

function orFault<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** It is read as the preview shows it. No fault makes it do without a column. Throws if it cannot even be previewed. */
export function readTable(given: Table, options: TableOptions = {}, asking: Asking = 'nothing'): TableOutcome {
  const layout = layoutOf(given, options);
  const stops = orFault(() => readStops(layout, options));
  if (stops instanceof InputError) return { questions: [stops] };
  const answers = { ...options, depot: options.depot?.at ?? options.depot?.name };
  const unanswered = layout.missing.filter((key) => answers[key] === undefined);
  if (unanswered.length > 0) return { questions: [new IncompleteTable(unanswered)] };
  const doubts = [...ignoredIn(layout).sentences, ...layout.doubts, ...stops.doubts];
  if (asking === 'always' || (asking === 'doubts' && doubts.length > 0))
    return { questions: doubts.map((doubt) => new InputError(doubt)) };
  const reading = orFault(() => readingOf(given, layout, stops, options));
  return reading instanceof InputError ? { refusal: reading } : { reading: withNegativeLegsNoted(reading) };
}

/** Where nobody can be asked, the first question is thrown. */
export function readingFrom(outcome: TableOutcome): InstanceReading {
  if ('reading' in outcome) return outcome.reading;
  throw 'refusal' in outcome ? outcome.refusal : outcome.questions[0];
}

function readingOf(
  given: Table,
  layout: TableLayout,
  { depot, tasks, clock, speed, kmh, capacity = NaN, fleet, ...remarks }: ReturnType<typeof readStops>,
  options: TableOptions,
): InstanceReading {
  const { cells } = layout;
  const { geographic, times } = cells;
  if (speed !== undefined) checkSpeed(speed);

  const warnings = [...notesOn(layout, options), ...correctionsIn(given, options), ...remarks.notes];
  const doubts = [...layout.doubts, ...remarks.doubts];
  const sorted = [depot, ...tasks.toSorted((a, b) => a.id - b.id)];
  const road = options.matrices?.length
    ? travelFrom(options.matrices, sorted, {
        ...cells,
        timeUnit: unitOf(options.timeUnit),
        speed,
        kmh,
        areTimesMinutes: clock || times.unit === 'minutes',
      })
    : undefined;
  if (road) {
    warnings.push(...road.notes);
    doubts.push(...road.doubts);
  } else if (geographic)
    warnings.push(
      `Distances are great-circle kilometres, driven at ${Number(speed?.toFixed(2))} km/h. Times are minutes.`,
    );
  else if ((clock || times.isConverted) && speed === undefined)
    warnings.push('No speed is given: a unit of distance takes a minute.');

  const longestDrive = road?.matrices.time.reduce((a, b) => Math.max(a, b));
  const { otherColumns, withOtherCells } = otherColumnsOf(layout);
  const closed = closeWindows([depot, ...tasks], { geographic, clock, speed, longestDrive }, warnings);
  const [first, ...rest] = closed.map(withOtherCells);
  if (geographic) checkOnEarth([first]);
  const stops = linkStops(first, rest);
  const drawing = road && !cells.hasCoordinates ? drawingOf(road.matrices.distance, stops.length) : undefined;
  const { unused, ignoredRules, sentences } = ignoredIn(layout);
  const unusedColumns = unused.map(({ name }) => name);
  const instance: Instance = withTravel({
    ...checkFleet(fleet, capacity),
    stops: drawing ? stops.map((stop, index) => ({ ...stop, ...drawing[index] })) : stops,
    ...((geographic || drawing) && { coordinates: drawing ? 'layout' : 'geographic' }),
    ...(road ? { matrices: road.matrices } : (geographic || (speed ?? 1) !== 1) && { speed }),
    ...(clock && { clock }),
    ...(!!options.leftOut?.length && { leftOut: options.leftOut.map(nameOfOrder) }),
    ...caveatsField({ unusedColumns, ignoredRules, doubts }),
    ...(otherColumns.length > 0 && { otherColumns }),
  });
  return {
    instance,
    warnings: [...sentences, ...doubts, ...warnings],
    table: {
      summary: summaryOf(tasks, clock),
      unusedColumns,
      doubts,
      firstUsable: unused.find(({ looksLike }) => looksLike !== 'rule'),
    },
  };
}

/** The columns that mean nothing to a search, and that a schedule gives back. */
function otherColumnsOf({ cells: { table, columns } }: TableLayout) {
  const others = [...columns.keys()].filter(
    (column) => !columns[column] && table.rows.some(({ cells }) => cells[column]),
  );
  const rowOn = new Map(table.rows.map(({ line, cells }) => [line, cells]));
  return {
    otherColumns: others.map((column) => nameOfColumn(table, column)),
    withOtherCells(stop: StopRow): StopRow {
      const texts = others.map((column) => rowOn.get(stop.line ?? 0)?.[column] ?? '');
      const otherCells = texts.map((text) => (isUncomputed(text) ? '' : text));
      return otherCells.some(Boolean) ? { ...stop, otherCells } : stop;
    },
  };
}

/** What was ignored or assumed without doubt. */
function notesOn({ cells, suspects, depots, places }: TableLayout, options: TableOptions): string[] {
  const { table, columns } = cells;
  const notes = [...ignoredText(table.notes.filter((row) => figuresIn(row).length === 0)), ...table.warnings];
  const ignored = table.names.filter(
    (name, column) =>
      !columns[column] &&
      column !== places?.column &&
      !suspects.some((suspect) => suspect.column === column) &&
      (name || table.rows.some((row) => row.cells[column])),
  );
  if (ignored.length > 0) notes.push(`Ignored the columns ${firstFew(ignored.map(quoted), 8, ', ')}.`);
  if (options.places && !places)
    notes.push('Ignored the table of places, as the orders have coordinates of their own.');
  if (depots.length > 1) notes.push(`Dropped line ${depots[1].line}, which repeats the depot.`);
  if (!cells.has('demand')) notes.push('There is no demand column: each request has a load of 1.');
  return [...notes, ...assumptionsOf(cells)];
}

/** The file itself still has the old cells. */
function correctionsIn(table: Table, { corrections = [], leftOut = [] }: TableOptions): string[] {
  const told = corrections.flatMap(({ line, column, text }) => {
    const row = table.rows.find((each) => each.line === line);
    if (!row || row.cells[column] === text.trim() || leftOut.some(({ lines }) => lines.includes(line))) return [];
    return `${describeCell(table, row, column)} on line ${line} to ${quoted(text.trim())}`;
  });
  return told.length > 0 ? [`Corrected here, but not in the file: ${firstFew(told, 5, '; ')}.`] : [];
}
