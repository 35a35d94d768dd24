// A move that the user takes is an event like the search's own, so it can be replayed, rewound and shared.

import { sameRoute } from '../model/edits';
import { signed } from '../model/wording';
import type { Search } from '../solver/algorithm';
import type { SearchEvent } from '../solver/events';
import type { TakenMove } from './script';

interface TakenMoveEvent extends SearchEvent {
  readonly type: 'taken';
  readonly requests: readonly number[];
  readonly distanceChange: number;
  readonly vehicleChange: number;
}

export const isTakenMove = (event: SearchEvent): event is TakenMoveEvent => event.type === 'taken';

export function takeMove(search: Search, { requests, routes }: TakenMove): TakenMoveEvent {
  const old = search.currentSolution();
  const { vehicles, distance } = search.status.current;
  search.moveTo(routes);
  const now = search.currentSolution();
  const before = old.filter((route) => !now.some((other) => sameRoute(route, other)));
  const emptied = before.filter(({ vehicle }) => now.every((other) => other.vehicle !== vehicle));
  const after = [
    ...now.filter((route) => !old.some((other) => sameRoute(route, other))),
    ...emptied.map(({ vehicle }) => ({ vehicle, stops: [] })),
  ];
  const { current } = search.status;
  return {
    type: 'taken',
    line: 'user',
    requests,
    change: { before, after, made: true },
    distanceChange: current.distance - distance,
    vehicleChange: current.vehicles - vehicles,
  };
}

export function explainTakenMove(
  { requests, distanceChange, vehicleChange }: TakenMoveEvent,
  name: (request: number) => string,
): string {
  const moved = `${requests.length === 1 ? 'request' : 'requests'} ${requests.map(name).join(' and ')}`;
  return `You moved ${moved}: distance ${signed(distanceChange)}${vehicleChange < 0 ? ', and a vehicle saved' : ''}. The search goes on from here.`;
}
