// A move that the user takes is an event like the search's own, so it can be replayed, rewound and shared.

import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { signed } from '../model/wording';
import type { Search } from '../solver/algorithm';
import type { SearchEvent } from '../solver/events';
import { changeBetween } from '../solver/route-change';
import type { TakenMove } from './script';

interface TakenMoveEvent extends SearchEvent {
  readonly type: 'taken';
  readonly requests: readonly number[];
  readonly distanceChange: number;
  readonly vehicleChange: number;
  /** The move was made in the best solution, and the search had another in hand. */
  readonly leavesCurrent: boolean;
}

export const isTakenMove = (event: SearchEvent): event is TakenMoveEvent => event.type === 'taken';

export function takeMove(instance: Instance, search: Search, move: TakenMove): TakenMoveEvent {
  const { requests, routes } = move;
  const moved = requests.flatMap((request) => [request, instance.stops[request].partner]);
  const isOrigin = (solution: Solution) =>
    changeBetween(solution, routes).after.every(({ vehicle, stops }) => {
      const old = solution.find((route) => route.vehicle === vehicle)?.stops ?? [];
      const [was, now] = [old, stops].map((all) => all.filter((stop) => !moved.includes(stop)).join());
      return was === now;
    });
  const [current, best] = [search.currentSolution(), search.bestSolution() ?? []];
  // Older runs do not say where a move was made, but their routes tell.
  const leavesCurrent =
    (move.fromBest || !isOrigin(current)) && isOrigin(best) && changeBetween(current, best).after.length > 0;
  const { vehicles, distance } = (leavesCurrent && search.status.best) || search.status.current;
  search.moveTo(routes);
  const reached = search.status.current;
  return {
    type: 'taken',
    line: 'user',
    requests,
    change: changeBetween(leavesCurrent ? best : current, search.currentSolution()),
    distanceChange: reached.distance - distance,
    vehicleChange: reached.vehicles - vehicles,
    leavesCurrent,
  };
}

export function explainTakenMove(
  { requests, distanceChange, vehicleChange, leavesCurrent }: TakenMoveEvent,
  name: (request: number) => string,
): string {
  const moved = `${requests.length === 1 ? 'request' : 'requests'} ${requests.map(name).join(' and ')}`;
  const [where, leaving] = leavesCurrent ? [' in the best solution', ' drops its current solution and'] : ['', ''];
  const fleet = vehicleChange === 0 ? '' : `, and ${vehicleChange < 0 ? 'a vehicle saved' : 'one vehicle more'}`;
  return `You moved ${moved}${where}: distance ${signed(distanceChange)}${fleet}. The search${leaving} goes on from here.`;
}
