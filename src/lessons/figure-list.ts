import type { Facts } from './facts';

/** The figures that the editor offers for a page's text, by their names in braces. */
const LABELS: Readonly<Record<string, string>> = {
  vehicles: 'Vehicles',
  distance: 'Distance',
  bestVehicles: 'Vehicles of the best solution',
  bestDistance: 'Distance of the best solution',
  step: 'Step',
  request: 'The request that moved',
  otherRequest: 'The other request that moved',
  delta: 'Change in cost, Δ',
  probability: 'Chance of accepting the move',
  temperature: 'Temperature',
  uphillPercent: 'Uphill moves accepted, in percent',
  moves: 'Moves in the neighbourhood',
  neighbours: 'Feasible moves',
  betterNeighbours: 'Better moves',
  tabuSize: 'Solutions in the tabu set',
  tabuHits: 'Tabu hits',
  restarts: 'Restarts',
  routeDistance: 'Distance of the route shown',
  routeWaiting: 'Waiting on the route shown',
};

/** Those that have a value at this moment. */
export const figuresIn = (facts: Facts) =>
  Object.entries(LABELS)
    .filter(([name]) => facts[name] !== undefined && !Number.isNaN(facts[name]))
    .map(([name, label]) => ({ name, label }));
