import type { Score } from '../../model/objective';
import { counted, firstFew, fixed, plain, signed } from '../../model/wording';
import { describeDelta, describeDraw, partOf } from '../odds-wording';
import type { LnsEvent, Order } from './events';

type NameRequest = (request: number) => string;
type EventOf<Type> = Extract<LnsEvent, { type: Type }>;

const MOST_NAMED = 8;
const LATE_ALLOWED = ' Routes may run late for a while, at a penalty.';

const ORDERS: Record<Order, string> = {
  random: 'in random order',
  farthest: 'farthest from the depot first',
  nearest: 'nearest to the depot first',
  narrowest: 'narrowest windows first',
  earliest: 'earliest pickup first',
  latest: 'latest delivery first',
  longest: 'longest trip first',
  absent: 'most often left out first',
};

const figures = ({ vehicles, distance }: Score) => `${counted(vehicles, 'vehicle')}, distance ${fixed(distance)}`;

export function explain(event: LnsEvent, name: NameRequest): string {
  switch (event.type) {
    case 'inserted':
      if (event.isCheapest)
        return `Request ${name(event.requests[0])} opens route ${event.vehicle + 1}, since no other place is cheaper: ${signed(event.cost)}.`;
      return event.opened
        ? `Request ${name(event.requests[0])} fits in no route, so it opens route ${event.vehicle + 1}: ${signed(event.cost)}.`
        : `Request ${name(event.requests[0])} joins route ${event.vehicle + 1}, where it adds least distance: ${signed(event.cost)}.`;
    case 'constructed':
      return `The search starts from the ${event.given ? 'given' : 'constructed'} solution: ${figures(event.result)}.`;
    case 'dropped':
      return explainDrop(event);
    case 'heated':
      return explainHeating(event);
    case 'regionThawed':
      return explainRegion(event);
    case 'polishing':
      return `The hot restarts are over. A cool annealing from T = ${plain(event.temperature)} polishes the best solution: ${figures(event.from)}.`;
    case 'returned':
      return `The annealing is nearly cold with ${event.left > 0 ? `${counted(event.left, 'request')} still left out` : 'a route still late'}, so it goes on from the best solution: ${figures(event.to)}.`;
    case 'recombined':
      return event.to
        ? `Out of ${counted(event.pooled, 'route')} seen so far, some fit together into a new best: ${figures(event.to)}.`
        : `Out of ${counted(event.pooled, 'route')} seen so far, none were found that together beat ${figures(event.from)}.`;
    case 'received':
      return `Another core has found better routes. They replace the ones here, and the best solution goes from ${figures(event.from)} to ${figures(event.to)}.`;
    case 'ruined':
      if (event.cut === 'tails') {
        return `Two routes that pass near request ${name(event.near)} trade all their later stops. To make room, ruin lifts out ${counted(event.requests.length, 'request')}: ${signed(-event.saved)} in all.`;
      }
      if (event.cut === 'alike') {
        return `Ruin lifts out ${counted(event.requests.length, 'request')} with ends near those of ${name(event.near)}: ${signed(-event.saved)}.`;
      }
      return `Ruin cuts strings of stops from ${counted(event.change.after.length, 'route')} near request ${name(event.near)}. With their partners, that lifts out ${counted(event.requests.length, 'request')}: ${signed(-event.saved)}.`;
    case 'recreated':
      return explainRecreate(event);
    case 'unplaced':
      return explainUnplaced(event, name) + noteLateness(event);
    case 'ejected':
      return explainEjection(event, name);
    case 'judged':
      return explainVerdict(event) + noteLateness(event);
  }
}

function noteLateness({ late, vehicle }: EventOf<'judged' | 'unplaced'>): string {
  if (!late) return '';
  const route = `route ${(vehicle ?? 0) + 1}`;
  const which = late.count > 1 ? `${late.count} routes are late. The worst, ${route},` : route;
  return ` No new best while ${which} is late by ${plain(late.lateness)}, at a penalty of ${fixed(late.price)} a unit.`;
}

function explainRecreate({ requests, order, added, fines, left, opened }: EventOf<'recreated'>): string {
  const cost = [signed(added), ...partOf(fines, 'for lateness')].join(', and ');
  const rest = left > 0 ? ` That leaves ${left} out.` : '';
  const routes = opened ? ` That opens ${counted(opened, 'route')}.` : '';
  return `Recreate inserts ${counted(requests.length, 'request')}, ${ORDERS[order]}, each at its cheapest place: ${cost}.${routes}${rest}`;
}

function explainDrop({ vehicle, requests, left, mayRunLate }: EventOf<'dropped'>): string {
  const start = `Route ${vehicle + 1} is dropped, with ${counted(requests.length, 'request')}.`;
  if (left === 0) return `${start} The other routes take them all, which saves a vehicle.`;
  return `${start} The other routes have no room yet for ${left}.${mayRunLate ? LATE_ALLOWED : ''}`;
}

function explainHeating({ gaveUp, round, temperature, from, thaw, slow, mayRunLate }: EventOf<'heated'>): string {
  const start = `${gaveUp ? 'No smaller fleet was found. ' : ''}Annealing ${round} starts at T = ${plain(temperature)} from ${figures(from)}.`;
  if (thaw)
    return `${start} It is a hot restart: leaving a request out is cheap at first, so the routes can form anew.`;
  return `${start}${slow ? ' It cools slowly, for the rest of the run.' : ''}${mayRunLate ? LATE_ALLOWED : ''}`;
}

function explainRegion({ vehicles, temperature, from }: EventOf<'regionThawed'>): string {
  const numbers = vehicles.toSorted((a, b) => a - b).map((vehicle) => String(vehicle + 1));
  const heat = `at T = ${plain(temperature)}`;
  const restart =
    vehicles.length === from.vehicles
      ? `This region takes in every route. It restarts ${heat}.`
      : `The region of routes ${firstFew(numbers, MOST_NAMED, ', ')} restarts ${heat}, and the rest stay as they are.`;
  return `${restart} The result is kept only if it beats ${figures(from)}.`;
}

function explainUnplaced({ requests, limit }: EventOf<'unplaced'>, name: NameRequest): string {
  const request = name(requests[0]);
  if (!limit) return `Request ${request} found no place, so the routes go back to how they were.`;
  return `At T = ${plain(limit.temperature)}, the draw of ${fixed(limit.draw)} allows Δ up to ${signed(limit.allowed)}. Request ${request} has no place within that: rejected and undone.`;
}

function explainEjection(
  { requests, vehicle, absences, left, forFleet }: EventOf<'ejected'>,
  name: NameRequest,
): string {
  const [request, ...victims] = requests.map(name);
  if (vehicle === null) return `Request ${request} fits in no nearby route, even if others make way. It waits on.`;
  const outcome =
    left > 0 ? `That leaves ${left} out.` : `None is left out${forFleet ? ', which saves a vehicle' : ''}.`;
  if (victims.length === 0) return `Request ${request} now fits in route ${vehicle + 1} as it is. ${outcome}`;
  return `Request ${request} enters route ${vehicle + 1} by ejecting ${victims.join(' and ')}, the least often left out (${counted(Math.round(absences), 'absence')}) of those that make room. ${outcome}`;
}

function explainVerdict(event: EventOf<'judged'>): string {
  const { odds, fleet = 0, penalty, fines, vehicleCharge = 0, untried, accepted, best } = event;
  if (!odds)
    return `Every request is now served by ${counted(fleet, 'vehicle')}. ${event.isOverFleet ? 'Getting within the fleet beats' : 'Fewer vehicles beat'} any distance: accepted.`;
  const { delta } = odds;
  const verdict = accepted ? `accepted${best ? ', and a new best' : ''}` : 'rejected and undone';
  const size = untried > 0 ? `With ${counted(untried, 'request')} still to try, Δ is already` : 'Δ =';
  const change = `${size} ${describeDelta(delta, { 'for vehicles': vehicleCharge, 'for requests left out': penalty, 'for lateness': fines })}`;
  return `${change} ${delta <= 0 ? 'is no worse' : describeDraw(odds)}: ${verdict}.`;
}
