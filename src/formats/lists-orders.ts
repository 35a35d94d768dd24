// An order table may have a column of vehicles, as a list of visits or of legs does. This tells them apart.

import { InputError } from '../model/input-error';
import { keysOf, SEQUENCE, STOPS } from './solution/visit-headings';
import { ENDS } from './table/columns';
import { layoutOf, type TableLayout } from './table/layout';
import { parseTable } from './table/parse';
import { isNumber } from './text/rows';

export function listsOrders(head: string): boolean {
  try {
    const layout = layoutOf(parseTable(new TextEncoder().encode(head)), {});
    return layout.missingFields.length === 0 || ordersBetweenNames(layout);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const tellsOfVisits = (key: string) => SEQUENCE.test(key) || STOPS[0].test(key) || /^(arrival|eta)\b/.test(key);

/** A row per order, whose places another file must supply. */
function ordersBetweenNames({ cells, rows, namesPlaces }: TableLayout): boolean {
  if (!cells.perRequest || !namesPlaces || keysOf(cells.table.names).some(tellsOfVisits)) return false;
  const [from, to] = ENDS.map((end) => rows.map((row) => cells.text(row, `${end}.name`)));
  const hasDeadlines = cells.columns.some((field) => field?.endsWith('late'));
  const statesOrders = cells.has('demand') || cells.has('request');
  // A leg starts where another ended.
  const starts = new Set(from);
  const areLegs = to.filter((place) => starts.has(place)).length > rows.length / 2;
  if (to.every(isNumber)) return hasDeadlines && statesOrders && !areLegs;
  return hasDeadlines || (statesOrders && !areLegs);
}
