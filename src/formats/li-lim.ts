// Li & Lim's layout: `vehicles capacity speed`, then a row per stop.
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { counted, firstFew } from '../model/wording';
import type { InstanceReading } from './reading';
import { isNumber, type NumberReader, numberReader, type Row, splitRows } from './rows';
import { linkStops, type StopRow } from './stop-rows';

const COLUMNS = ['id', 'x', 'y', 'demand', 'earliest time', 'latest time', 'service time', 'pickup', 'delivery'];
const LAYOUT = '“vehicles capacity speed”, then a row “id x y demand early late service pickup delivery” per stop';

/** A title or a row of column names. A stop's row with one bad cell is not. */
const isText = ({ cells }: Row) => !isNumber(cells[0]) && cells.filter(isNumber).length <= cells.length / 2;

export function readLiLim(text: string): InstanceReading {
  const rows = splitRows(text);
  const firstStop = rows.findIndex((row) => !isText(row) && row.cells.length > 3);
  const headers = rows.slice(0, Math.max(0, firstStop)).filter((row) => !isText(row));
  const header = headers[0];
  if (!header || header.cells.length < 2) {
    throw new InputError(
      `this is not an instance in Li & Lim's layout, which is ${LAYOUT}.`,
      (header ?? rows[Math.max(0, firstStop)])?.line,
    );
  }
  const number = numberReader(rows);
  const stopRows = [...headers.slice(1), ...rows.slice(firstStop)];
  const stops = stopRows.map((row) => readStop(row, number));
  const depot = stops.find((stop) => stop.id === 0);
  if (!depot) throw new InputError('there is no depot: no row has the id 0.', stops[0].line);

  const warnings: string[] = [];
  const titles = rows.slice(0, firstStop).filter(isText);
  if (titles.length > 0)
    warnings.push(
      `Ignored the text on line ${firstFew(
        titles.map(({ line }) => String(line)),
        3,
        ', ',
      )}.`,
    );
  const wide = stopRows.filter(({ cells }) => cells.length > COLUMNS.length);
  if (wide.length > 0)
    warnings.push(`Ignored the tenth column and beyond in ${counted(wide.length, 'row')}, from line ${wide[0].line}.`);
  const endDepot = stops.find((stop) => stop !== depot && repeats(stop, depot));
  if (endDepot) warnings.push(`Dropped line ${endDepot.line}, which repeats the depot.`);
  const speed = header.cells.length > 2 ? number(header, 2, 'speed') : 1;
  // Ten of the official files say 0.
  if (speed !== 0 && speed !== 1)
    warnings.push(`Ignored the speed of ${speed}: travel time equals distance in this layout.`);

  const tasks = stops.filter((stop) => stop !== depot && stop !== endDepot);
  return { instance: { ...readFleet(header, number), stops: linkStops(depot, tasks) }, warnings };
}

function readFleet(header: Row, number: NumberReader): Pick<Instance, 'fleet' | 'capacity'> {
  const fleet = number(header, 0, 'number of vehicles');
  const capacity = number(header, 1, 'capacity');
  if (!Number.isInteger(fleet) || fleet < 1) {
    throw new InputError(`the number of vehicles must be a whole number from 1 up, not ${fleet}.`, header.line);
  }
  if (capacity < 0) throw new InputError('the capacity is negative.', header.line);
  return { fleet, capacity };
}

function readStop(row: Row, number: NumberReader): StopRow {
  if (row.cells.length < COLUMNS.length) {
    throw new InputError(
      `a stop needs ${COLUMNS.length} values (${COLUMNS.join(', ')}), but this row has ${row.cells.length}.`,
      row.line,
    );
  }
  const [id, x, y, demand, early, late, service, pickup, delivery] = COLUMNS.map((name, column) =>
    number(row, column, name),
  );
  return { line: row.line, id, x, y, demand, early, late, service, pickup, delivery };
}

function repeats(stop: StopRow, depot: StopRow): boolean {
  return (['x', 'y', 'demand', 'early', 'late', 'pickup', 'delivery'] as const).every(
    (key) => stop[key] === depot[key],
  );
}

/** For instances without matrices. An unlimited fleet becomes one vehicle per request. */
export function writeLiLim({ stops, capacity, fleet }: Instance): string {
  const rows = stops.map(({ id, x, y, demand, early, late, service, kind, partner }) => {
    const partnerId = stops[partner].id;
    return [
      id,
      x,
      y,
      demand,
      early,
      late,
      service,
      kind === 'delivery' ? partnerId : 0,
      kind === 'pickup' ? partnerId : 0,
    ];
  });
  return [[fleet ?? (stops.length - 1) / 2, capacity, 1], ...rows].map((row) => `${row.join('\t')}\n`).join('');
}
