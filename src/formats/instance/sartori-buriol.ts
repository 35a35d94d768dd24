// Sartori & Buriol's city instances: Li & Lim's rows with `lat lon`, then a matrix of minutes.

import { InputError } from '../../model/input-error';
import type { InstanceReading } from '../common/reading';
import { checkFleet, checkOnEarth, linkStops } from '../common/stop-rows';
import { numberReader, surplusColumns } from '../text/rows';
import type { InstanceFormat } from './format';
import { readStop } from './li-lim';
import {
  headerOf,
  optionalNumber,
  readSections,
  requiredNumber,
  type SectionedFile,
  stopTable,
  unusedParts,
} from './sections';

/** These tell how the instance was made, and constrain nothing. */
const DESCRIPTIVE = ['NAME', 'LOCATION', 'COMMENT', 'TYPE', 'DISTRIBUTION', 'DEPOT', 'TIME-WINDOW'];
const USED = ['SIZE', 'CAPACITY', 'VEHICLES', 'ROUTE-TIME', 'NODES', 'EDGES'];

export function readSartoriBuriol(file: SectionedFile): InstanceReading {
  const rows = stopTable(file, 'NODES');
  const number = numberReader(rows);
  const nodes = rows.map((row) => readStop(row, number)).map((stop) => ({ ...stop, x: stop.y, y: stop.x }));
  checkOnEarth(nodes);
  const stray = nodes.find(({ id }) => id >= nodes.length);
  if (stray) throw new InputError(`the ids must run from 0 to ${nodes.length - 1}, as the matrix does.`, stray.line);
  const [depot, ...tasks] = nodes.toSorted((a, b) => a.id - b.id);
  const stops = linkStops(depot, tasks);
  const minutes = file.matrices.get('EDGES');
  if (!minutes) throw new InputError('The file is cut off: it has no EDGES, the matrix of travel times.');

  const warnings = [...file.warnings, ...surplusColumns(rows, 9), ...unusedParts(file, [...DESCRIPTIVE, ...USED])];
  const routeTime = optionalNumber(file, 'ROUTE-TIME');
  if (routeTime !== null && routeTime < depot.late - depot.early)
    warnings.push(`Ignored the ROUTE-TIME of ${routeTime}: the depot's window limits the routes.`);
  const fleet = checkFleet(optionalNumber(file, 'VEHICLES'), requiredNumber(file, 'CAPACITY'));
  const matrices = { distance: minutes, time: minutes };
  return { instance: { ...fleet, stops, matrices, coordinates: 'geographic' }, ...headerOf(file), warnings };
}

export const sartoriBuriolFormat: InstanceFormat = {
  id: 'sartori-buriol',
  name: "Sartori & Buriol's layout",
  recognise: ({ hasLine }) =>
    hasLine(/^[\s"]*SIZE[\s",;]*:/i) && hasLine(/^[\s"]*(NODES|EDGES|ROUTE-TIME)\b/i) ? 'marked' : null,
  read: (bytes, { onProgress }) => readSartoriBuriol(readSections(bytes, onProgress)),
};
