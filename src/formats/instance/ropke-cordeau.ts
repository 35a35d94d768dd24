// Ropke & Cordeau's layout. Request i is stops i and n + i; the depot is first, and often last too.

import { InputError } from '../../model/input-error';
import type { InstanceReading } from '../common/reading';
import { checkFleet, linkStops, repeatsDepot, type StopRow } from '../common/stop-rows';
import { decodeRows } from '../text/decode';
import {
  ignoredText,
  isNumber,
  isText,
  numberReader,
  type Row,
  readNumbers,
  splitRows,
  surplusColumns,
} from '../text/rows';
import type { InstanceFormat } from './format';

const HEADER = ['number of vehicles', 'number of requests', 'longest route', 'capacity', 'longest ride'];
const COLUMNS = ['id', 'x', 'y', 'service time', 'demand', 'earliest time', 'latest time'];

export function readRopkeCordeau(allRows: readonly Row[]): InstanceReading {
  const start = allRows.findIndex((row) => !isText(row));
  const [header, ...below] = allRows.slice(start);
  const names = below.length > 0 && isText(below[0]) ? below.splice(0, 1) : [];
  const number = numberReader(allRows);
  const [fleet, stated, longestRoute, capacity, longestRide] = readNumbers(header, HEADER, number);
  // Some copies count stops instead of requests.
  const countsStops = stated % 2 === 0 && [1, 2].includes(below.length - stated) && below.length < 2 * stated + 1;
  const requests = countsStops ? stated / 2 : stated;
  if (![1, 2].includes(below.length - 2 * requests)) {
    throw new InputError(
      `${stated} requests need ${2 * stated + 2} rows of stops, but there are ${below.length}.`,
      header.line,
    );
  }
  const [depot, ...tasks] = below
    .map((row): StopRow => {
      const [id, x, y, service, demand, early, late] = readNumbers(row, COLUMNS, number);
      const pickup = id > requests && id <= 2 * requests ? id - requests : 0;
      const delivery = id >= 1 && id <= requests ? id + requests : 0;
      return { line: row.line, id, x, y, demand, early, late, service, pickup, delivery };
    })
    .sort((a, b) => a.id - b.id);
  if (depot.id !== 0) throw new InputError('there is no depot: no row has the id 0.', depot.line);
  const [end] = tasks.splice(2 * requests);
  const stops = linkStops(depot, tasks);
  if (end && !repeatsDepot(end, depot))
    throw new InputError('the last stop differs from the depot, but routes must end where they start.', end.line);

  const binds = (limit: number) => limit > 0 && limit < depot.late - depot.early;
  if (binds(longestRide))
    throw new InputError(
      `this dial-a-ride instance has a ride-time limit of ${longestRide}, and ride-time limits are not modelled.`,
      header.line,
    );
  if (binds(longestRoute))
    throw new InputError(
      `routes may last only ${longestRoute}, less than the depot is open, and such a limit is not modelled.`,
      header.line,
    );
  const warnings = [...ignoredText([...allRows.slice(0, start), ...names]), ...surplusColumns(below, COLUMNS.length)];
  return { instance: { ...checkFleet(fleet, capacity, header.line), stops }, warnings };
}

export const ropkeCordeauFormat: InstanceFormat = {
  id: 'ropke-cordeau',
  name: "Ropke & Cordeau's layout",
  recognise({ figures, lines, firstRowWidth, usualWidth }) {
    // One row below a line of text is a table with one order.
    const isCutOff = figures.length === 1 && lines.length === 1;
    const hasRows = figures.length > 1 && usualWidth >= 7;
    return firstRowWidth === 5 && (hasRows || isCutOff) && figures[0].cells.every(isNumber) ? 'shaped' : null;
  },
  read: (bytes) => readRopkeCordeau(splitRows(decodeRows(bytes))),
};
