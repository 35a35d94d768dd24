// The charts of a proof, as figures and words.

import { anyFleet, roomLeft, roundedDown } from '../../model/bound-wording';
import { costAtLeast, isBetter, objectiveOfBounds, reaches } from '../../model/bounds';
import { costOf, excessVehicles, type Result } from '../../model/objective';
import type { Units } from '../../model/units';
import { counted, fixed, plain } from '../../model/wording';
import type { ProofMoment, ProofState } from '../../session/proofs';

export interface Gap {
  readonly title: string;
  readonly reason: string;
  /** The solution's own figure. */
  readonly own: number;
  /** By time: the lower bound, and the best solution met. The last is the present. */
  readonly steps: readonly { seconds: number; bound: number; best: number }[];
  readonly isWhole: boolean;
  readonly isClosed: boolean;
  readonly ownLabel: string;
  readonly boundLabel: string;
  readonly roomLabel: string;
  readonly bestLabel: string | null;
}

const momentsOf = (proof: ProofState): ProofMoment[] => [...proof.history, proof];

function vehicleGap(proof: ProofState, { vehicles }: Result): Gap {
  const { vehiclesAtLeast, incompatible } = proof.bounds;
  const fewest = proof.best?.vehicles ?? vehicles;
  let reason = 'Fewer could not do all the work in time.';
  if (incompatible.length === vehiclesAtLeast) reason = `Of ${incompatible.length} requests, no two can share one.`;
  if (vehiclesAtLeast === 1) reason = 'Any plan needs one.';
  return {
    title: 'Vehicles',
    reason,
    own: vehicles,
    steps: momentsOf(proof).map(({ seconds, bounds, best }) => ({
      seconds,
      bound: bounds.vehiclesAtLeast,
      best: Math.min(vehicles, best?.vehicles ?? vehicles),
    })),
    isWhole: true,
    isClosed: vehiclesAtLeast >= vehicles,
    ownLabel: `this solution ${plain(vehicles)}`,
    boundLabel: `lower bound ${plain(vehiclesAtLeast)}`,
    roomLabel:
      vehiclesAtLeast >= vehicles ? 'none can be saved' : `at most ${plain(vehicles - vehiclesAtLeast)} to save`,
    bestLabel: fewest < vehicles ? `best found ${plain(fewest)}` : null,
  };
}

function costGap(proof: ProofState, judged: Result, units: Units): Gap {
  const { vehicles } = judged;
  const objective = objectiveOfBounds(proof.bounds);
  const own = costOf(objective, judged);
  const bound = costAtLeast(proof.bounds, vehicles);
  const isClosed = reaches(bound, own);
  const cheapest = (best: Result | null) =>
    best && isBetter(objective, best, judged) && !reaches(costOf(objective, best), own) ? costOf(objective, best) : own;
  const isDistance = objective.vehicleCost === 0;
  const text = (value: number) => fixed(value) + (isDistance ? units.distance : '');
  const best = cheapest(proof.best);
  const plans =
    excessVehicles(objective, vehicles) > 0 ? `with at most ${counted(vehicles, 'vehicle')}` : anyFleet(objective);
  return {
    title: isDistance ? 'Distance' : 'Cost',
    reason: `${isDistance ? 'Of' : `Distance plus ${plain(objective.vehicleCost)} a vehicle, of`} any plan ${plans}.`,
    own,
    steps: momentsOf(proof).map((moment) => ({
      seconds: moment.seconds,
      bound: costAtLeast(moment.bounds, vehicles),
      best: cheapest(moment.best),
    })),
    isWhole: false,
    isClosed,
    ownLabel: `this solution ${text(own)}`,
    boundLabel: `lower bound ${text(reaches(bound, best) ? best : roundedDown(bound))}`,
    roomLabel: isClosed ? 'none can be saved' : `at most ${roomLeft(proof.bounds, judged)} to save`,
    bestLabel: best < own ? `best found ${text(best)}` : null,
  };
}

/** Vehicles have a chart only where saving one comes first. */
export function gapsOf(proof: ProofState, judged: Result, units: Units): Gap[] {
  const cost = costGap(proof, judged, units);
  const hasExcess = excessVehicles(objectiveOfBounds(proof.bounds), judged.vehicles) > 0;
  return hasExcess ? [vehicleGap(proof, judged), cost] : [cost];
}

/** In a lesson, the solutions that the proof met would give away what the search is about to find. */
export const withoutSolutions = (proof: ProofState): ProofState => ({
  ...proof,
  best: null,
  history: proof.history.map((moment) => ({ ...moment, best: null })),
});
