import { numbersOf, vehiclesOf } from '../model/route-numbers';
import type { Solution } from '../model/solution';
import type { Grain, SearchEvent } from '../solver/events';
import type { Memory } from '../solver/memory';
import type { Position, Script } from './script';
import type { RunSettings } from './settings';
import type { Curves } from './trace';

/** Where a run should stop. It holds no count from "now", so it can be asked again slice after slice. */
export type Goal =
  | { readonly to: 'end' }
  | { readonly to: 'tick'; readonly tick: number }
  | { readonly to: 'step'; readonly step: number }
  /** The next event of this grain or a coarser one. */
  | { readonly to: 'grain'; readonly grain: Grain }
  /** The next event with any of these `Mark` flags. */
  | { readonly to: 'mark'; readonly marks: number };

/** The last time that the best solution lost a vehicle. */
export interface Saving {
  readonly step: number;
  readonly distanceChange: number;
}

/** The event on screen, in terms that need no knowledge of the algorithm. */
export interface ExplainedEvent extends SearchEvent {
  readonly text: string;
  readonly marks: number;
}

/** Everything there is to show about one moment of a run. */
export interface Frame extends Position {
  readonly settings: RunSettings;
  readonly current: Solution;
  /** Of the current solution, by the search's own count. */
  readonly distance: number;
  readonly complete: boolean;
  readonly best: Solution | null;
  readonly bestStep: number;
  readonly saving: Saving | null;
  readonly temperature: number;
  readonly acceptance: number;
  /** Null before the first event, at the end, and in the middle of a long scan. */
  readonly event: ExplainedEvent | null;
  /** Whether the user may take a move from here. */
  readonly canTakeMove: boolean;
  readonly memory: Memory;
  /** By grain: the tick of the last such event before this one. */
  readonly earlierTicks: readonly number[];
  /** Why the run ended, if it ends here. */
  readonly ending: string | null;
  /** Computing time up to here. */
  readonly seconds: number;
  readonly script: Script;
  /** The run was made with the compiled scan, which cannot run here, so this replay takes other steps. */
  readonly lostScan?: true;
  /** All that has been computed, which after a rewind reaches beyond this moment. */
  readonly curves: Curves;
  /** The last few hundred steps computed, one by one. */
  readonly recentCurves: Curves;
}

/** The vehicles to number at a moment. A route that the event has emptied keeps its number while that is told. */
export function vehiclesAt(current: Solution, event: SearchEvent | null): number[] {
  const { before = [], after = [] } = event?.change ?? {};
  return [...vehiclesOf([...current, ...before, ...after]), ...(event?.vehicles ?? []), event?.vehicle ?? []].flat();
}

/** The event as the screen numbers its routes, for putting into words. */
export function withRouteNumbers<Event extends SearchEvent>(event: Event, current: Solution): Event {
  const numbers = numbersOf(vehiclesAt(current, event));
  const place = (vehicle: number) => (numbers.get(vehicle) ?? 0) - 1;
  const { vehicle, vehicles } = event;
  return { ...event, vehicle: typeof vehicle === 'number' ? place(vehicle) : vehicle, vehicles: vehicles?.map(place) };
}

/** A frame from saved work has its routes, but no curves and no memory until the run has been repeated. */
export const awaitsReplay = (frame: Frame | null): boolean => frame !== null && frame.curves.steps < frame.step;

/** The furthest step that the run is known to reach. */
export const stepsKnown = (frame: Frame | null): number => Math.max(frame?.curves.steps ?? 0, frame?.step ?? 0);
