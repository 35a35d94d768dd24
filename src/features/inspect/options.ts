import { create } from 'zustand';
import type { Analysis } from '../../model/analysis';

interface InspectOptions {
  readonly list: 'routes' | 'requests' | 'weak-spots';
  readonly detail: 'stops' | 'places';
  /** Vehicles whose routes are off the map and the Gantt chart. */
  readonly hidden: ReadonlySet<number>;
}

export const useInspectOptions = create<InspectOptions>(() => ({
  list: 'routes',
  detail: 'stops',
  hidden: new Set(),
}));

export const showAllRoutes = (): void => useInspectOptions.setState({ hidden: new Set() });

export function toggleRoute(vehicle: number): void {
  const hidden = new Set(useInspectOptions.getState().hidden);
  if (!hidden.delete(vehicle)) hidden.add(vehicle);
  useInspectOptions.setState({ hidden });
}

/** Shows this route alone, or all again if it is alone already. */
export function isolateRoute(vehicle: number, all: readonly number[]): void {
  const { hidden } = useInspectOptions.getState();
  const isAlone = all.every((other) => hidden.has(other) === (other !== vehicle));
  useInspectOptions.setState({ hidden: new Set(isAlone ? [] : all.filter((other) => other !== vehicle)) });
}

export const visibleRoutes = ({ routes }: Analysis, hidden = useInspectOptions.getState().hidden) =>
  routes.filter(({ vehicle }) => !hidden.has(vehicle));
