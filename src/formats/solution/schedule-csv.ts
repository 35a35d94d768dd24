import { analyse } from '../../model/analysis';
import { clockText } from '../../model/clock';
import { DEPOT, type Instance } from '../../model/instance';
import { renumbered } from '../../model/route-numbers';
import type { Solution } from '../../model/solution';
import { writeCsv } from '../text/csv';

const rounded = (value: number | undefined) => (Number.isFinite(value) ? Number(value?.toFixed(6)) : undefined);

/** A row per visit, the return to the depot included. A delivery's row also has its request's ride. */
export function writeScheduleCsv(instance: Instance, solution: Solution): string {
  const { routes, requests } = analyse(instance, renumbered(solution));
  const rides = new Map(requests.map((report) => [instance.stops[report.request].partner, report]));
  const moment = (time: number) => (instance.clock && Number.isFinite(time) ? clockText(time) : rounded(time));
  const rows = routes
    .flatMap(({ visits }) => visits)
    .map((visit) => {
      const { id, name, kind, partner, early, late } = instance.stops[visit.stop];
      return {
        route: visit.vehicle + 1,
        position: visit.position + 1,
        stop: id,
        name,
        kind,
        partner: visit.stop === DEPOT ? undefined : instance.stops[partner].id,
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
      };
    });
  return writeCsv(rows);
}
