import { quantise, type Score } from '../../model/objective';
import { counted, firstFew, fixed, signed } from '../../model/wording';
import { describeMoveDelta } from '../odds-wording';
import { ruleOf } from './acceptance-rules';
import type { LiLimEvent, MoveSummary, Price, SeedRule } from './events';
import { operatorNamed } from './operators';
import { switchOf } from './operators/switches';

type NameRequest = (request: number) => string;
type EventOf<Type> = Extract<LiLimEvent, { type: Type }>;

const SEED_RULES: Record<SeedRule, string> = {
  farthest: 'farthest from the depot',
  earliest: 'with the earliest deadlines',
  narrowest: 'with the narrowest windows',
};

const route = (vehicle: number) => `route ${vehicle + 1}`;
const figures = ({ vehicles, distance }: Score) => `${counted(vehicles, 'vehicle')}, distance ${fixed(distance)}`;

export function explain(event: LiLimEvent, name: NameRequest): string {
  switch (event.type) {
    case 'opened':
      if (event.requests.length > 1)
        return `Route ${event.vehicle + 1} opens with ${event.requests.length} requests together, as alone not all would be on time.`;
      return `Route ${event.vehicle + 1} opens with request ${name(event.requests[0])}, the unrouted one ${SEED_RULES[event.rule]}.`;
    case 'inserted':
      return `Request ${name(event.requests[0])} joins ${route(event.vehicle)}. Of those that fit, it adds least distance: ${signed(event.cost)}.`;
    case 'constructed':
      return `Opening each route with the request ${SEED_RULES[event.rule]} gives ${figures(event.result)}. The search starts from the best of three such rules.`;
    case 'restarted':
      return event.count === 0
        ? `Annealing starts from the best solution so far: ${figures(event.from)}.`
        : `Restart ${event.count} goes back to the best solution: ${figures(event.from)}. ${describeReheating(event)}`;
    case 'descended':
      return `${describeMove(event, name, true)}. ${describeGain(event)}`;
    case 'infeasible':
      return `${describeMove(event, name, false)}, but no positions keep every time window and the capacity: infeasible.`;
    case 'tabu':
      return `${describeMove(event, name, false)}, but that leads to a solution that is in the tabu set: skipped.`;
    case 'rejected':
      return `${describeMove(event, name, false)}. ${describeOdds(event)}: rejected.`;
    case 'accepted':
      return `${describeMove(event, name, true)}. ${describeOdds(event)}: accepted.${fleetNote(event)}`;
    case 'stuck':
      return explainStuck(event);
    case 'reduced':
      return explainReduction(event, name);
    case 'rebuilt':
      return explainRebuild(event);
    case 'judged':
      return `The iteration ends at a local optimum: ${figures(event.result)}. ${event.improved ? 'That is a new local best, so the count of failures goes back to 0.' : `No better than the local best: failure ${event.failures} of MSNI = ${event.limit}.`}`;
    case 'annealed':
      return event.improved
        ? 'This annealing improved the best solution, so the count of failed restarts goes back to 0.'
        : `This annealing did not improve the best solution: failure ${event.failures} of K = ${event.limit}.`;
  }
}

function describeReheating(event: EventOf<'restarted'>): string {
  if (!ruleOf(event).hasMargin) return event.reheated ? 'T is reheated to T₀.' : 'T stays as it is.';
  return `The list of earlier costs ${event.reheated ? 'is filled with that of the first solution again' : 'stays as it is'}.`;
}

function describeMove({ operator, requests, vehicles }: MoveSummary, name: NameRequest, made: boolean): string {
  const { verb, describe } = operatorNamed(operator);
  return `${switchOf(operator).label} ${made ? `${verb}s` : `would ${verb}`} request ${describe(requests.map(name), vehicles.map(route))}`;
}

function fleetNote({ vehicleChange, excessChange }: Price): string {
  if (vehicleChange <= 0) return vehicleChange < 0 ? ' That saves a vehicle.' : '';
  return excessChange > 0 ? ' With no other way out, it takes a spare vehicle.' : ' That takes one more vehicle.';
}

/** "distance +12.00, and one vehicle fewer (−50.00)". */
function describePrice({ distanceChange, vehicleChange, vehicleCostChange }: Price): string {
  const vehicles = vehicleChange === 0 ? '' : `, and one vehicle ${vehicleChange < 0 ? 'fewer' : 'more'}`;
  return `distance ${signed(distanceChange)}${vehicles}${vehicleCostChange === 0 ? '' : ` (${signed(vehicleCostChange)})`}`;
}

const describeSaving = ({ distanceChange }: Price) =>
  `That saves a vehicle, which outranks distance (${signed(distanceChange)}).`;

function describeGain(event: EventOf<'descended'>): string {
  if (event.excessChange < 0) return describeSaving(event);
  if (quantise(event.distanceChange) === 0 && event.vehicleCostChange === 0)
    return `The distance is the same, but the duration is ${signed(event.durationChange)}.`;
  return `No move here gains more: ${describePrice(event)}.`;
}

function describeOdds({ odds, ...price }: EventOf<'accepted' | 'rejected'>): string {
  return `Δ = ${describeMoveDelta(odds.delta, price)} ${odds.delta <= 0 ? 'is no worse' : ruleOf(odds).explain(odds)}`;
}

function explainStuck({ cause, infeasible, tabu, rejected }: EventOf<'stuck'>): string {
  if (cause === 'one-route') return 'With a single route there is nothing to shift or exchange, so the walk ends.';
  if (cause === 'no-operator') return 'PD-Shift and PD-Exchange are both off, so the walk has no moves.';
  return `The walk gives up after ${counted(infeasible + tabu + rejected, 'draw')} in a row: ${infeasible} infeasible, ${tabu} tabu and ${rejected} rejected.`;
}

function explainReduction(event: EventOf<'reduced'>, name: NameRequest): string {
  const { vehicle, requests, left, kept } = event;
  const moved = `${requests.length === 1 ? 'request' : 'requests'} ${firstFew(requests.map(name), 3, ', ')}`;
  if (left === 0) {
    const emptied = `Route ${vehicle + 1}, the shortest, ${kept ? 'is' : 'could be'} emptied by placing ${moved} elsewhere.`;
    if (event.excessChange < 0) return `${emptied} ${describeSaving(event)}`;
    return `${emptied} That ${kept ? 'pays' : 'does not pay, so it stays as it was'}: ${describePrice(event)}.`;
  }
  const failure = `Route ${vehicle + 1}, the shortest, cannot be emptied: no other route has room for ${left} of its requests.`;
  return `${failure} ${kept ? `It still gives up ${moved}.` : 'It stays as it was.'}`;
}

function explainRebuild({ vehicle, distanceChange }: EventOf<'rebuilt'>): string {
  const start = `Route ${vehicle + 1} is rebuilt by insertion`;
  if (distanceChange === null) return `${start}, but not all its requests fit back in, so it stays as it was.`;
  if (quantise(distanceChange) === 0) return `${start}, and comes out just as long.`;
  return `${start}: distance ${signed(distanceChange)}.`;
}
