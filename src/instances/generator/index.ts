// The paper's §5.1: solve a problem without pairs, then pair the customers within each route.
import { MOST_TASKS } from '../../formats/common/limits';
import type { Customer, Vrptw } from '../../formats/instance/solomon';
import { InputError } from '../../model/input-error';
import type { Instance, Stop } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { plain } from '../../model/wording';
import { createRandom, type Random, randomIndex } from '../../solver/random';
import { makeSolvedVrptw } from './customers';
import { checkOptions, type GeneratorOptions, type PairingOptions } from './options';
import { solveVrptw } from './vrptw-routes';

export interface Generated {
  readonly instance: Instance;
  /** The routes that were paired, which prove the instance feasible. */
  readonly solution: Solution;
}

export function generateInstance(options: GeneratorOptions): Generated {
  checkOptions(options);
  const random = createRandom(options.seed);
  const { vrptw, routes } = makeSolvedVrptw(options, random);
  return pairUp(vrptw, routes, options, random);
}

export function pairSolomon(vrptw: Vrptw, options: PairingOptions): Generated {
  checkOptions(options);
  return pairUp(vrptw, solveVrptw(vrptw), options, createRandom(options.seed));
}

/** A pair carries its pickup's demand, so no load exceeds the sum that the route already held. */
function pairUp(
  { customers, capacity, fleet }: Vrptw,
  routes: readonly Customer[][],
  { pairing }: PairingOptions,
  random: Random,
): Generated {
  const indexOf = new Map(customers.map(({ id }, index) => [id, index]));
  const stops = customers.map((customer): Stop => ({ ...customer, kind: 'depot', partner: 0 }));
  const link = (pickup: number, delivery: number) => {
    stops[pickup] = { ...stops[pickup], kind: 'pickup', partner: delivery };
    stops[delivery] = { ...stops[delivery], kind: 'delivery', partner: pickup, demand: 0 - stops[pickup].demand };
  };
  const solution = routes.map((route, vehicle) => {
    const visits = route.map(({ id }) => indexOf.get(id) as number);
    const waiting = [...visits];
    while (waiting.length > 1) {
      const draw = () => waiting.splice(pairing === 'random' ? randomIndex(random, waiting.length) : 0, 1)[0];
      const [pickup, delivery] = [draw(), draw()].sort((a, b) => visits.indexOf(a) - visits.indexOf(b));
      link(pickup, delivery);
    }
    for (const leftOver of waiting) {
      // As a pickup just before, at the same place and taking no time, the dummy delays nothing.
      const dummy = stops.length;
      stops.push({ ...stops[leftOver], id: stops[dummy - 1].id + 1, service: 0 });
      link(dummy, leftOver);
      visits.splice(visits.indexOf(leftOver), 0, dummy);
    }
    return { vehicle, stops: visits };
  });
  if (stops.length - 1 > MOST_TASKS) {
    throw new InputError(
      `With its dummies the instance has ${plain(stops.length - 1)} tasks, and the limit is ${plain(MOST_TASKS)}. Use fewer customers, wider windows or more capacity.`,
    );
  }
  return { instance: { stops, capacity, fleet: fleet && Math.max(fleet, routes.length) }, solution };
}
