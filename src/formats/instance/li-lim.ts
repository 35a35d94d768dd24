// Li & Lim's layout: `vehicles capacity speed`, then a row per stop.

import { InputError } from '../../model/input-error';
import type { InstanceReading } from '../common/reading';
import { checkFleet, linkStops, repeatsDepot, type StopRow } from '../common/stop-rows';
import { decodeRows } from '../text/decode';
import {
  ignoredText,
  isNumber,
  isText,
  type NumberReader,
  numberReader,
  type Row,
  readNumbers,
  splitRows,
  surplusColumns,
} from '../text/rows';
import type { InstanceFormat } from './format';

const COLUMNS = ['id', 'x', 'y', 'demand', 'earliest time', 'latest time', 'service time', 'pickup', 'delivery'];
const LAYOUT = '“vehicles capacity speed”, then a row “id x y demand early late service pickup delivery” per stop';

export function readLiLim(rows: readonly Row[]): InstanceReading {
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

  const warnings = [
    ...ignoredText(rows.slice(0, firstStop).filter(isText)),
    ...surplusColumns(stopRows, COLUMNS.length),
  ];
  const endDepot = stops.find((stop) => stop !== depot && repeatsDepot(stop, depot));
  if (endDepot) warnings.push(`Dropped line ${endDepot.line}, which repeats the depot.`);
  const speed = header.cells.length > 2 ? number(header, 2, 'speed') : 1;
  // Ten of the official files say 0.
  if (speed !== 0 && speed !== 1)
    warnings.push(`Ignored the speed of ${speed}: travel time equals distance in this layout.`);

  const tasks = stops.filter((stop) => stop !== depot && stop !== endDepot);
  const fleet = checkFleet(number(header, 0, 'number of vehicles'), number(header, 1, 'capacity'), header.line);
  return { instance: { ...fleet, stops: linkStops(depot, tasks) }, warnings };
}

export function readStop(row: Row, number: NumberReader): StopRow {
  const [id, x, y, demand, early, late, service, pickup, delivery] = readNumbers(row, COLUMNS, number);
  return { line: row.line, id, x, y, demand, early, late, service, pickup, delivery };
}

export const liLimFormat: InstanceFormat = {
  id: 'li-lim',
  name: "Li & Lim's layout",
  recognise({ figures, firstRowWidth, usualWidth }) {
    if (firstRowWidth >= 2 && firstRowWidth <= 3 && usualWidth > 3 && figures[0].cells.slice(0, 2).every(isNumber))
      return 'shaped';
    return figures.some(({ cells }) => cells.length >= 9 && isNumber(cells[0])) ? 'guessed' : null;
  },
  read: (bytes) => readLiLim(splitRows(decodeRows(bytes))),
};
