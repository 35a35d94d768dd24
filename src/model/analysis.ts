import { DEPOT, type Instance, requestsOf } from './instance';
import { type Schedule, scheduleRoute, travel, type Visit } from './schedule';
import type { Solution, VehicleRoute } from './solution';

export interface StopReport extends Visit {
  readonly vehicle: number;
  /** Counts from 0 along the route. */
  readonly position: number;
  readonly wait: number;
  /** From the start of service to the close of the window. Negative when late. */
  readonly slack: number;
}

export interface RouteReport extends VehicleRoute, Schedule {
  readonly visits: readonly StopReport[];
  readonly peakLoad: number;
  readonly leastSlack: number;
  readonly emptyDistance: number;
}

/** A request that one vehicle picks up and then delivers. */
export interface RequestReport {
  readonly request: number;
  readonly vehicle: number;
  /** The stops on the way, from the pickup to the delivery. */
  readonly ride: readonly number[];
  /** From leaving the pickup to the start of service at the delivery. */
  readonly rideTime: number;
  readonly directTime: number;
  /** The distance ridden beyond the direct trip. */
  readonly detour: number;
  /** The distance that its route would save without it. */
  readonly cost: number;
}

export interface Analysis {
  readonly routes: readonly RouteReport[];
  readonly requests: readonly RequestReport[];
  /** By stop: its first visit, if it has one. */
  readonly visits: readonly (StopReport | undefined)[];
  /** From the depot's opening to the last return. */
  readonly day: { readonly start: number; readonly end: number };
}

/** Loads that cancel may leave this much rounding noise. */
const EMPTY_LOAD = 1e-9;

const routeReports = new WeakMap<VehicleRoute, { instance: Instance; report: RouteReport }>();

/** A route that an edit leaves alone keeps its report, so that its row need not be drawn again. */
function reportRoute(instance: Instance, route: VehicleRoute): RouteReport {
  const known = routeReports.get(route);
  if (known?.instance === instance) return known.report;
  const schedule = scheduleRoute(instance, route.stops);
  const visits = schedule.visits.map((visit, position) => ({
    ...visit,
    vehicle: route.vehicle,
    position,
    wait: visit.start - visit.arrival,
    slack: instance.stops[visit.stop].late - visit.start,
  }));
  const totals = { peakLoad: 0, leastSlack: Infinity, emptyDistance: 0 };
  for (const { load, slack, leg, position } of visits) {
    totals.peakLoad = Math.max(totals.peakLoad, load);
    totals.leastSlack = Math.min(totals.leastSlack, slack);
    if ((visits[position - 1]?.load ?? 0) <= EMPTY_LOAD) totals.emptyDistance += leg;
  }
  const report = { ...route, ...schedule, visits, ...totals };
  routeReports.set(route, { instance, report });
  return report;
}

function reportRequest(instance: Instance, route: RouteReport, pickup: StopReport, delivery: StopReport) {
  const distance = (from: number, to: number) => travel(instance, from, to).distance;
  const at = (position: number) => route.stops[position] ?? DEPOT;
  const ridden = (first: number, last: number) =>
    route.visits.slice(first + 1, last + 1).reduce((sum, { leg }) => sum + leg, 0);
  const bypassed = (first: number, last: number) => ridden(first - 1, last + 1) - distance(at(first - 1), at(last + 1));
  const [from, to] = [pickup.position, delivery.position];
  const direct = travel(instance, pickup.stop, delivery.stop);
  const saved = to === from + 1 ? bypassed(from, to) : bypassed(from, from) + bypassed(to, to);
  return {
    request: pickup.stop,
    vehicle: route.vehicle,
    ride: route.stops.slice(from, to + 1),
    rideTime: delivery.start - pickup.departure,
    directTime: direct.time,
    detour: ridden(from, to) - direct.distance,
    cost: route.stops.length === 2 ? route.distance : saved,
  };
}

/** The figures of every route, stop and request of a solution, feasible or not. */
export function analyse(instance: Instance, solution: Solution): Analysis {
  const routes = solution
    .filter(({ stops }) => stops.length > 0)
    .map((route) => reportRoute(instance, route))
    .sort((a, b) => a.vehicle - b.vehicle);
  const byVehicle = new Map(routes.map((route) => [route.vehicle, route]));
  const visits = new Array<StopReport | undefined>(instance.stops.length);
  for (const visit of routes.flatMap((route) => route.visits)) if (visit.stop !== DEPOT) visits[visit.stop] ??= visit;
  const requests = requestsOf(instance).flatMap((request) => {
    const [pickup, delivery] = [visits[request], visits[instance.stops[request].partner]];
    if (!pickup || pickup.vehicle !== delivery?.vehicle || delivery.position < pickup.position) return [];
    return reportRequest(instance, byVehicle.get(pickup.vehicle) as RouteReport, pickup, delivery);
  });
  const start = instance.stops[DEPOT].early;
  const longest = Math.max(0, ...routes.map(({ duration }) => duration));
  return { routes, requests, visits, day: { start, end: start + (longest || 1) } };
}

export interface VehiclePosition {
  readonly doing: 'driving' | 'waiting' | 'serving' | 'done';
  readonly from: number;
  readonly to: number;
  /** How much of the leg is behind it, from 0 to 1. */
  readonly share: number;
  readonly load: number;
}

/** Where a vehicle is at a moment of the day. Its load changes when service ends. */
export function vehiclePositionAt({ visits, duration }: RouteReport, time: number): VehiclePosition {
  const visit = visits.find(({ departure }) => time < departure);
  if (!visit) return { doing: 'done', from: DEPOT, to: DEPOT, share: 1, load: 0 };
  const opening = visits[visits.length - 1].departure - duration;
  const { stop: from, departure, load } = visits[visit.position - 1] ?? { stop: DEPOT, departure: opening, load: 0 };
  const leg = { from, to: visit.stop, load };
  if (time >= visit.arrival) return { ...leg, doing: time < visit.start ? 'waiting' : 'serving', share: 1 };
  return { ...leg, doing: 'driving', share: Math.max(0, (time - departure) / (visit.arrival - departure)) };
}
