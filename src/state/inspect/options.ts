import { create } from 'zustand';
import { useWorkspace } from '../workspace';
import { useInspect } from './store';

interface InspectOptions {
  readonly list: 'routes' | 'requests' | 'weak-spots';
  readonly detail: 'stops' | 'places';
  readonly comparing: 'overlaid' | 'side-by-side';
  /** Vehicles whose routes are off the map and the Gantt chart. */
  readonly hidden: ReadonlySet<number>;
}

export const useOptions = create<InspectOptions>(() => ({
  list: 'routes',
  detail: 'stops',
  comparing: 'overlaid',
  hidden: new Set(),
}));

export const showAllRoutes = (): void => useOptions.setState({ hidden: new Set() });

export function toggleRoute(vehicle: number): void {
  const hidden = new Set(useOptions.getState().hidden);
  if (!hidden.delete(vehicle)) hidden.add(vehicle);
  useOptions.setState({ hidden });
}

/** Shows this route alone, or all again if it is alone already. */
export function isolateRoute(vehicle: number, all: readonly number[]): void {
  const { hidden } = useOptions.getState();
  const isAlone = all.every((other) => hidden.has(other) === (other !== vehicle));
  useOptions.setState({ hidden: new Set(isAlone ? [] : all.filter((other) => other !== vehicle)) });
}

// A vehicle's number means the same route across an edit, but not in another solution.
useInspect.subscribe((now, before) => now.shown !== before.shown && now.edits === before.edits && showAllRoutes());
useWorkspace.subscribe(({ open }, before) => open.instance !== before.open.instance && showAllRoutes());
