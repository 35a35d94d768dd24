// The number and the colour of each route on screen. Everything else knows a route by its vehicle.

import { create } from 'zustand';
import type { Instance } from '../model/instance';
import { colourRoutes, ROUTE_COLOURS } from '../model/route-colours';
import { numbersOf, vehiclesOf } from '../model/route-numbers';
import type { Solution } from '../model/solution';
import { vehiclesAt } from '../run/frame';
import { momentShown } from './moment-shown';
import { useNavigation } from './navigation';
import { player } from './watch';

export interface RouteLooks {
  readonly instance: Instance | null;
  /** Null in a view that shows several runs, each of which numbers its own routes. */
  readonly numbers: ReadonlyMap<number, number> | null;
  /** A route that has gone is remembered, so that it fades out and comes back in its own colour. */
  readonly colours: ReadonlyMap<number, number>;
}

export const useRouteLooks = create<RouteLooks>(() => ({ instance: null, numbers: null, colours: new Map() }));

/** A route that is yet to be opened comes after the rest. */
export function routeNumber(vehicle: number): number {
  const { numbers } = useRouteLooks.getState();
  return numbers ? (numbers.get(vehicle) ?? numbers.size + 1) : vehicle + 1;
}

export function routeColourIndex(vehicle: number): number {
  const { numbers, colours } = useRouteLooks.getState();
  return (numbers && colours.get(vehicle)) ?? vehicle % ROUTE_COLOURS;
}

/** The looks of these routes, when they follow others. It gives `before` itself if nothing changes. */
export function looksAfter(before: RouteLooks, instance: Instance, routes: Solution, vehicles: number[]): RouteLooks {
  const numbers = numbersOf(vehicles);
  const known = before.instance === instance ? before.colours : new Map<number, number>();
  if (known === before.colours && String([...numbers]) === String([...(before.numbers ?? [0])])) return before;
  const all = [...numbers.keys()].map(
    (vehicle) => routes.find((route) => route.vehicle === vehicle) ?? { vehicle, stops: [] },
  );
  return { instance, numbers, colours: new Map([...known, ...colourRoutes(instance, all, known)]) };
}

export function showRoutes(instance: Instance, routes: Solution, vehicles = vehiclesOf(routes)): void {
  useRouteLooks.setState((before) => looksAfter(before, instance, routes, vehicles));
}

/** For painting other routes than those on screen. */
export function withRouteLooks<Result>(looks: RouteLooks, paint: () => Result): Result {
  const onScreen = useRouteLooks.getState();
  useRouteLooks.setState(looks);
  try {
    return paint();
  } finally {
    useRouteLooks.setState(onScreen);
  }
}

export function showWatchedRoutes(): void {
  const { instance, solution } = momentShown();
  const { frame } = player.state;
  showRoutes(instance, solution, vehiclesAt(solution, solution === frame?.current ? frame.event : null));
}

/** Inspect shows its own. */
export function followView(): void {
  const { view } = useNavigation.getState();
  if (view === 'watch') showWatchedRoutes();
  else if (view !== 'inspect') useRouteLooks.setState({ numbers: null });
}
