import { arcsFormat } from './arcs';
import type { SolutionFormat } from './format';
import { jsonRoutesFormat } from './json-routes';
import { lkhTourFormat } from './lkh-tour';
import { routePerColumnFormat } from './route-per-column';
import { routePerLineFormat } from './route-per-line';
import { stopPerLineFormat } from './stop-per-line';
import { vehiclelessTableFormat, visitTableFormat } from './visit-table';

/** Of two readings that fit the instance alike, that of the earlier format is taken. */
export const solutionFormats: readonly SolutionFormat[] = [
  jsonRoutesFormat,
  lkhTourFormat,
  visitTableFormat,
  routePerColumnFormat,
  arcsFormat,
  vehiclelessTableFormat,
  routePerLineFormat,
  stopPerLineFormat,
];
