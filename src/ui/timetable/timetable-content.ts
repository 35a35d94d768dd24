// Which routes the timetable draws large at a moment, and what it says of them.

import type { RouteReport } from '../../model/analysis';
import { analyse } from '../../model/analysis';
import type { Instance } from '../../model/instance';
import { DEPOT, requestLabel } from '../../model/instance';
import { placesTried } from '../../model/places-tried';
import type { VehicleRoute } from '../../model/solution';
import { counted } from '../../model/wording';
import type { ExplainedEvent } from '../../run/frame';
import { stopOf, useFocus, vehicleOf } from '../../session/focus';
import type { MomentShown } from '../../session/moment-shown';
import { momentShown } from '../../session/moment-shown';
import type { RouteChange } from '../../solver/events';
import { roundUp } from '../drawing/ticks';
import type { PlacesTried } from './paint-places';
import type { Day } from './time-axis';

const MOST_LARGE_ROUTES = 4;
/** Trying every place of a longer route would hold up the page. */
const LONGEST_ROUTE_TRIED = 60;

export interface LargeRoute {
  readonly route: VehicleRoute;
  readonly title: string;
  readonly former?: readonly number[];
  readonly moved?: ReadonlySet<number>;
}

export interface TimetableContent {
  readonly instance: Instance;
  readonly day: Day;
  readonly large: readonly LargeRoute[];
  /** The other routes. */
  readonly thin: readonly RouteReport[];
  readonly tried?: PlacesTried;
  readonly hidesOutcome?: boolean;
}

const triedByEvent = new WeakMap<ExplainedEvent, PlacesTried>();

/** During construction: the places in the route that took the request, or in the last one that could not. */
function placesOf({ instance, event, solution }: MomentShown): PlacesTried | undefined {
  const [request] = event?.requests ?? [];
  if (event?.line !== 'construct' || !event.change || request === undefined) return undefined;
  const [{ vehicle }] = event.change.after;
  const route =
    event.change.before.find(({ stops }) => stops.length > 0) ??
    solution.findLast((other) => other.vehicle !== vehicle);
  if (!route || route.stops.length > LONGEST_ROUTE_TRIED) return undefined;
  const tried = triedByEvent.get(event) ?? { request, route, places: placesTried(instance, route.stops, request) };
  triedByEvent.set(event, tried);
  return tried;
}

function touchedRoutes(
  instance: Instance,
  { before, after, made }: RouteChange,
  requests: readonly number[],
): LargeRoute[] {
  return after.map((route) => {
    const former = before.find(({ vehicle }) => vehicle === route.vehicle)?.stops ?? [];
    const gained = requests.filter((request) => route.stops.includes(request) && !former.includes(request));
    const lost = requests.filter((request) => former.includes(request) && !route.stops.includes(request));
    const kept = requests.filter((request) => former.includes(request) && route.stops.includes(request));
    const name = (some: readonly number[]) =>
      some.length === 1 ? requestLabel(instance, some[0]) : counted(some.length, 'request');
    const parts = Object.entries({ take: gained, lose: lost, move: kept })
      .filter(([, some]) => some.length > 0)
      .map(([verb, some]) => `${verb}${made ? 's' : ''} ${name(some)}`);
    const moved = new Set([...gained, ...kept].flatMap((request) => [request, instance.stops[request].partner]));
    const title =
      route.stops.length === 0
        ? `${made ? 'is' : 'would be'} emptied`
        : `${made || parts.length === 0 ? '' : 'would '}${parts.join(', ')}`;
    return { route, title, former: former.length > 0 ? former : undefined, moved };
  });
}

/** The depot's hours, unless the routes use little of them. It grows for a route that comes home late. */
function dayOf({ stops }: Instance, routes: readonly RouteReport[], large: readonly RouteReport[]): Day {
  const { early: start, late } = stops[DEPOT];
  const longest = Math.max(0, ...[...routes, ...large].map(({ duration }) => duration));
  const isRoomy = longest > 0 && longest < 0.3 * (late - start);
  const length =
    isRoomy || !Number.isFinite(late) ? roundUp(1.3 * longest || 1) : Math.max(late - start, 1.04 * longest);
  return { start, end: start + (length || 1) };
}

/** `focused` is the vehicle that is selected, if any. */
export function timetableContent(moment: MomentShown, focused: number | null): TimetableContent {
  const { instance, solution, change, requests, hidesOutcome } = moment;
  const tried = placesOf(moment);
  // A request that opens a route does so because of the route that refused it, so that one is drawn.
  const refused = tried && change?.made && change.after[0].vehicle !== tried.route.vehicle && tried;
  const shown = refused
    ? { before: [refused.route], after: [{ ...refused.route, stops: refused.places[0].stops }], made: false }
    : change;
  const touched = shown ? touchedRoutes(instance, shown, requests) : [];
  const { routes } = analyse(instance, solution);
  const chosen = routes.filter(({ vehicle }) => vehicle === focused);
  const plain = (chosen.length > 0 ? chosen : routes.length <= MOST_LARGE_ROUTES ? routes : []).map((route) => ({
    route,
    title: '',
  }));
  const isElsewhere = chosen.length > 0 && touched.every(({ route }) => route.vehicle !== focused);
  const large = (touched.length === 0 || isElsewhere ? plain : touched).slice(0, MOST_LARGE_ROUTES);
  return {
    instance,
    day: dayOf(
      instance,
      routes,
      analyse(
        instance,
        large.map(({ route }) => route),
      ).routes,
    ),
    large,
    thin: routes.filter(({ vehicle }) => large.every(({ route }) => route.vehicle !== vehicle)),
    tried: isElsewhere ? undefined : tried,
    hidesOutcome,
  };
}

/** The content for a moment, with the selection on screen. */
export function timetableShown(moment = momentShown()): TimetableContent {
  const { selected } = useFocus.getState();
  const stop = stopOf(selected);
  return timetableContent(
    moment,
    stop === null ? vehicleOf(selected) : (moment.solution.find(({ stops }) => stops.includes(stop))?.vehicle ?? null),
  );
}
