// The two charts of a proof, as figures and words.

import { roomLeft, roundedDown } from '../../model/bound-wording';
import { distanceAtLeast, isBetter, reaches } from '../../model/bounds';
import type { Result } from '../../model/objective';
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

export function vehicleGap(proof: ProofState, { vehicles }: Result): Gap {
  const { vehiclesAtLeast, loners } = proof.bounds;
  const fewest = proof.best?.vehicles ?? vehicles;
  let reason = 'Fewer could not do all the work in time.';
  if (loners.length === vehiclesAtLeast) reason = `Of ${loners.length} requests, no two can share one.`;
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

export function distanceGap(proof: ProofState, judged: Result, units: Units): Gap {
  const { vehicles, distance } = judged;
  const bound = distanceAtLeast(proof.bounds, vehicles);
  const isClosed = reaches(bound, distance);
  const shortest = (best: Result | null) =>
    best && isBetter(best, judged) && !reaches(best.distance, distance) ? best.distance : distance;
  const text = (value: number) => fixed(value) + units.distance;
  const best = shortest(proof.best);
  return {
    title: 'Distance',
    reason: `Of any plan with at most ${counted(vehicles, 'vehicle')}.`,
    own: distance,
    steps: momentsOf(proof).map((moment) => ({
      seconds: moment.seconds,
      bound: distanceAtLeast(moment.bounds, vehicles),
      best: shortest(moment.best),
    })),
    isWhole: false,
    isClosed,
    ownLabel: `this solution ${text(distance)}`,
    boundLabel: `lower bound ${text(reaches(bound, best) ? best : roundedDown(bound))}`,
    roomLabel: isClosed ? 'none can be saved' : `at most ${roomLeft(proof.bounds, judged)} to save`,
    bestLabel: best < distance ? `best found ${text(best)}` : null,
  };
}

/** In a lesson, the solutions that the proof met would give away what the search is about to find. */
export const withoutSolutions = (proof: ProofState): ProofState => ({
  ...proof,
  best: null,
  history: proof.history.map((moment) => ({ ...moment, best: null })),
});
