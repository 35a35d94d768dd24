import { costAtLeast, reaches } from '../../model/bounds';
import { costOf, excessVehicles } from '../../model/objective';
import { Route } from '../route';
import { ROUNDING, roundUp } from './computation';
import type { Findings } from './findings';
import type { Network } from './network';
import type { FleetRange } from './successors';

/** One of the two things to bound. A route costs `perRoute + perDistance × distance` in the linear program. */
export interface Goal {
  readonly perRoute: number;
  readonly perDistance: number;
  /** A first guess at the dual values, and how far from it to look. */
  readonly centre: Float64Array;
  readonly radius: number;
  fleet(): FleetRange;
  /** Whether solutions of several sizes of fleet compete, so that it pays to bound those sizes apart. */
  readonly splitsFleet: boolean;
  /** What any dual values prove, if no route's `perDistance × distance − dual values` is below `least`. */
  boundFrom(duals: Float64Array, least: number, fleet: FleetRange): number;
  /** Dual values that would prove as much as these, and are quicker to check. */
  simplify(duals: Float64Array): Float64Array;
  /** The most that a linear program of this value can still prove. */
  hopeFrom(value: number): number;
  /** True if a solution in hand is as good as this bound. */
  isMet(bound: number): boolean;
  proved(): number;
  prove(bound: number): void;
}

const sum = (values: Float64Array) => values.reduce((total, value) => total + value, 0);
const noiseIn = (duals: Float64Array) => ROUNDING * (1 + sum(duals.map(Math.abs)));

/** A fleet bound is rounded up, so 8.05 proves as much as 8.6. The search skips requests of no value. */
function withoutSmallest(duals: Float64Array): Float64Array {
  let spare = sum(duals) - (roundUp(sum(duals) - 1e-6) - 1) * 1.005;
  const fewer = duals.slice();
  for (const request of [...duals.keys()].sort((a, b) => duals[a] - duals[b])) {
    const cut = Math.max(0, Math.min(spare, duals[request]));
    fewer[request] -= cut;
    spare -= cut;
  }
  return fewer;
}

export function fewestVehicles({ relaxation }: Network, findings: Findings): Goal {
  const { incompatible } = findings.bounds;
  return {
    perRoute: 1,
    perDistance: 0,
    centre: Float64Array.from(relaxation.problem.requests, (pickup) => Number(incompatible.includes(pickup))),
    radius: 0.1,
    fleet: () => ({ least: 0, most: Infinity }),
    splitsFleet: false,
    // Farley's bound: all dual values must be collected, and no route collects more than `-least`.
    boundFrom: (duals, least) => roundUp((sum(duals) - noiseIn(duals)) / (Math.max(1, -least) + noiseIn(duals))),
    simplify: withoutSmallest,
    hopeFrom: (value) => roundUp(value - 1e-6),
    isMet: (bound) =>
      bound >= findings.best.vehicles || excessVehicles(findings.objective, findings.best.vehicles) === 0,
    proved: () => findings.bounds.vehiclesAtLeast,
    prove: (vehiclesAtLeast) => findings.prove({ vehiclesAtLeast }),
  };
}

export function leastCost({ relaxation, forward }: Network, findings: Findings, vehicles: number): Goal {
  const { problem } = relaxation;
  const { objective } = findings;
  const start = findings.cheapestWith(vehicles);
  // In the linear program a request costs about 1, whatever the instance's units.
  const unit = costOf(objective, start) / problem.requests.length || 1;
  const perRoute = objective.vehicleCost / unit;
  const whole = Number.isInteger(objective.vehicleCost) && problem.distance.every(Number.isInteger);
  const rounded = (cost: number) => (whole ? Math.max(cost, roundUp(cost)) : cost);
  // Each route's cost is shared out: a request gets what it adds, and an equal part of the rest.
  const centre = new Float64Array(problem.requests.length);
  for (const { stops } of start.solution) {
    const route = Route.serving(problem, 0, stops);
    const added = route.requests.map((pickup) => route.distance - route.without(pickup).distance);
    const rest = added.reduce((left, part) => left - part, route.distance + objective.vehicleCost) / added.length;
    for (const [index, pickup] of route.requests.entries())
      centre[forward.requestAt[pickup]] = (added[index] + rest) / unit;
  }
  return {
    perRoute,
    perDistance: 1 / unit,
    centre,
    radius: 0.2,
    fleet: () => findings.fleetUpTo(vehicles),
    splitsFleet: objective.kind === 'distance',
    // The Lagrangian bound: a solution's cost is all the dual values, plus the value of each of its routes.
    boundFrom(duals, least, fleet) {
      const value = perRoute + least - noiseIn(duals) - ROUNDING * (perRoute + Math.abs(least));
      return rounded(unit * (sum(duals) - noiseIn(duals) + value * (value < 0 ? fleet.most : fleet.least)));
    },
    simplify: (duals) => duals,
    hopeFrom: (value) => rounded(unit * value * (1 - 1e-7)),
    isMet: (bound) => reaches(bound, costOf(objective, findings.cheapestWith(vehicles))),
    proved: () => costAtLeast(findings.bounds, vehicles),
    prove: (atLeast) => findings.prove({ costs: [{ vehicles, atLeast }] }),
  };
}
