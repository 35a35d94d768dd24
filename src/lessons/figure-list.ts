import type { Lookup } from './facts';

/** The figures that the editor offers for a page's text, by their names in braces. */
const LABELS: Readonly<Record<string, string>> = {
  vehicles: 'Vehicles',
  distance: 'Distance',
  currentCost: 'Cost, with the vehicles',
  'before.vehicles': 'Vehicles, before it plays',
  'before.distance': 'Distance, before it plays',
  'before.distance - distance': 'Distance saved by what it plays',
  bestVehicles: 'Vehicles of the best solution',
  bestDistance: 'Distance of the best solution',
  bestCost: 'Cost of the best solution',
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

/** Those that have a value on this page. `plays` says that its start differs from its end. */
export function figuresIn(lookup: Lookup | undefined, plays: boolean) {
  const hasValue = (name: string) => lookup?.(name) !== undefined && !Number.isNaN(lookup(name));
  const costIsDistance = lookup?.('currentCost') === lookup?.('distance');
  return Object.entries(LABELS)
    .filter(([name]) => !(costIsDistance && name.endsWith('Cost')))
    .filter(([name]) => (plays || !name.startsWith('before.')) && name.split(' - ').every(hasValue))
    .map(([name, label]) => ({ name, label }));
}
