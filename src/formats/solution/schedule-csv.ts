import { analyse, type RouteReport, type StopReport } from '../../model/analysis';
import { caveatPhrases } from '../../model/caveats';
import { checkSolution } from '../../model/checker';
import { clockText } from '../../model/clock';
import { faultsText } from '../../model/infeasibility';
import { DEPOT, type Instance } from '../../model/instance';
import { renumbered } from '../../model/route-numbers';
import type { Solution } from '../../model/solution';
import { writeCsv } from '../text/csv';
import { hasLabels, orderKeys } from './order-keys';
import { asCell, asProse, oneLine } from './user-text';
import { keysOf, ordersVisits } from './visit-headings';

/** A spreadsheet's cell holds some 32,000 characters. */
const MOST_NAMED = 200;

const rounded = (value: number | undefined) => (Number.isFinite(value) ? Number(value?.toFixed(6)) : undefined);

/** Every figure counts from the depot's opening. Leaving at `unhurried` instead changes only the first wait. */
export function leavingOf({ stops }: Instance, { visits }: RouteReport): { time: number; unhurried: number } {
  return { time: stops[DEPOT].early, unhurried: stops[DEPOT].early + visits[0].wait };
}

/**
 * A row per visit, the return to the depot included. A delivery's row also has its request's ride.
 * A user's own orders also get a row for leaving the depot, at position 0, the columns that they came with,
 * and where each stop is and what is loaded or dropped there.
 */
export function writeScheduleCsv(instance: Instance, solution: Solution): string {
  const { stops, clock, otherColumns = [] } = instance;
  const { routes, requests } = analyse(instance, renumbered(solution));
  const rides = new Map(requests.map((report) => [stops[report.request].partner, report]));
  const moment = (time = NaN) => (clock && Number.isFinite(time) ? clockText(time) : rounded(time));
  const keys = orderKeys(instance);
  const hasOrders = stops.some(({ order }, stop) => order && stop !== DEPOT);
  const needsKeys = [...keys].some(([stop, key]) => key !== stops[stop].order);
  const showsLeaving = hasLabels(instance) || clock || otherColumns.length > 0;
  const faults = asProse(faultsText(instance, checkSolution(instance, solution), MOST_NAMED));
  const caveats = [...(faults ? [`INFEASIBLE. ${faults}`] : []), ...caveatPhrases(instance)].join('; ');
  const headings = ownHeadings(otherColumns);

  const rowOf = (visit: Partial<StopReport> & Pick<StopReport, 'stop' | 'position'>, route: RouteReport) => {
    const { id, name, order, otherCells, kind, partner, early, late } = stops[visit.stop];
    return {
      route: route.vehicle + 1,
      position: visit.position + 1,
      stop: id,
      name: asCell(name),
      kind,
      partner: visit.stop === DEPOT ? undefined : stops[partner].id,
      leg_distance: rounded(visit.leg),
      window_opens: moment(early),
      window_closes: moment(late),
      arrival: moment(visit.arrival),
      service_start: moment(visit.start),
      departure: moment(visit.departure),
      waiting: rounded(visit.wait),
      slack: rounded(visit.slack),
      load: rounded(visit.load),
      ride_time: rounded(rides.get(visit.stop)?.rideTime),
      detour: rounded(rides.get(visit.stop)?.detour),
      ...(hasOrders && { order: visit.stop === DEPOT ? undefined : asCell(order) }),
      ...(needsKeys && { order_key: keys.get(visit.stop) }),
      ...(showsLeaving && {
        departure_without_wait: visit.position < 0 ? moment(leavingOf(instance, route).unhurried) : undefined,
      }),
      ...Object.fromEntries(headings.map((heading, column) => [heading, asCell(otherCells?.[column])])),
      // On each route's first row, so that a driver's share of the file has them too.
      ...(caveats && { caveats: visit.position === (showsLeaving ? -1 : 0) ? caveats : undefined }),
      ...(showsLeaving && driversColumns(instance, visit.stop)),
    };
  };
  return writeCsv(
    routes.flatMap((route) => {
      const { time } = leavingOf(instance, route);
      const leaving = {
        stop: DEPOT,
        position: -1,
        leg: 0,
        arrival: time,
        start: time,
        departure: time,
        wait: 0,
        load: 0,
      };
      return [...(showsLeaving ? [leaving] : []), ...route.visits].map((visit) => rowOf(visit, route));
    }),
  );
}

/** A layout's coordinates are made up to be drawn, and would lead a driver nowhere. */
function driversColumns({ stops, coordinates }: Instance, stop: number) {
  const { x, y, demand } = stops[stop];
  return {
    ...(coordinates === 'geographic' && { stop_latitude: rounded(y), stop_longitude: rounded(x) }),
    ...(!coordinates && { stop_x: rounded(x), stop_y: rounded(y) }),
    stop_quantity: stop === DEPOT ? undefined : rounded(Math.abs(demand)),
  };
}

const OUR_HEADINGS =
  /^(route|position|stop(_(latitude|longitude|x|y|quantity))?|name|kind|partner|leg_distance|window_(opens|closes)|arrival|service_start|departure(_without_wait)?|waiting|slack|load|ride_time|detour|order(_key)?|caveats)$/i;

/** The user's headings, changed only where one repeats, is ours, or would mislead a reader of visits. */
function ownHeadings(columns: readonly string[]): string[] {
  const taken = new Set<string>();
  return columns.map(oneLine).map((column) => {
    const isMisleading =
      OUR_HEADINGS.test(keysOf([column])[0].replaceAll(' ', '_')) ||
      ordersVisits(column) ||
      /^[\d\s.,e+-]*$|^\w+:$/i.test(column);
    const stem = isMisleading ? `${column} (table)`.trim() : column;
    let heading = stem;
    for (let copy = 2; taken.has(heading.toLowerCase()); copy++) heading = `${stem} (${copy})`;
    taken.add(heading.toLowerCase());
    return heading;
  });
}
