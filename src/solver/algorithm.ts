import type { Objective, Score } from '../model/objective';
import type { Solution } from '../model/solution';
import type { Activity, Events, Monitor, SearchEvent } from './events';
import type { Memory } from './memory';
import type { Parameter, Settings } from './parameters';
import type { Problem } from './problem';
import type { RouteSet } from './route-set';

export type Seeded = { readonly seed: number };

/** A search's live figures. They are read at every step, so they must be cheap. */
export interface SearchStatus {
  readonly current: Pick<Score, 'vehicles' | 'distance'>;
  /** False while some requests are in no route, or a route is late. */
  readonly complete: boolean;
  /** True while late routes alone keep it from being complete. */
  readonly runsLate?: boolean;
  /** The figures of the best complete solution: a new object whenever it improves. */
  readonly best: Score | null;
  /** NaN until annealing begins. Under late acceptance, the margin of the next test. */
  readonly temperature: number;
  /** The share of recent uphill draws that were accepted; NaN before the first. */
  readonly acceptance: number;
  readonly activity: Activity | null;
}

export interface Search<S extends Settings = Settings, Event extends SearchEvent = SearchEvent> {
  /** Ends with a sentence that says why. */
  readonly events: Events<Event, string>;
  readonly status: SearchStatus;
  /** Given by a search that rounds more coarsely than the problem that it was handed. */
  readonly problem?: Problem;
  currentSolution(): Solution;
  bestSolution(): Solution | null;
  memory(): Memory;
  /** Takes a complete solution as the current and best one. Called only to end a run that has none yet. */
  endWith(solution: Solution): void;
  /** Goes on with other settings. Called only just after an event. */
  retune(settings: S): void;
  /** Whether the user may put other routes in place of the current ones, just after this event. */
  canMoveAfter(event: Event | null): boolean;
  /** Goes on from complete and feasible routes that the user chose. */
  moveTo(solution: Solution): void;
  /** Whether the search would refuse to go there. Asking leaves no trace. */
  isTabu?(plan: RouteSet): boolean;
  /**
   * Called only from within `monitor.resumable()`. Each call of the result gives a search that goes
   * on from this point with exactly the same events.
   */
  checkpoint(): () => Search<S, Event>;
}

/** `from`, a complete and feasible solution, takes the place of the construction. */
export type StartSearch<S extends Settings = Settings, Event extends SearchEvent = SearchEvent> = {
  start(problem: Problem, settings: S & Seeded, monitor: Monitor, from?: Solution): Search<S & Seeded, Event>;
}['start'];

export interface PseudocodeLine {
  readonly id: string;
  /** The paper's step number. */
  readonly number?: string;
  readonly depth: number;
  readonly text: string;
  /** Given by a line that depends on a choice. */
  textFor?(settings: Settings): string;
  /** In place of `text`, where the objective is `distance`. */
  readonly underDistance?: string;
}

export interface Preset<S> {
  readonly label: string;
  readonly help: string;
  readonly settings: S;
}

/** A part of a method, and the settings that switch it off. */
export interface Ablation<S = Settings> {
  /** Completes "Without …". */
  readonly label: string;
  readonly settings: Partial<S> & Settings;
}

/** All that the views and the command line know about an algorithm. A run also needs its entry in `searches`. */
export interface Algorithm<S extends Settings = Settings> {
  readonly id: string;
  readonly label: string;
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly presets: Readonly<Record<string, Preset<S>>>;
  readonly defaultPreset: string;
  /**
   * What a link, a lesson or an experiment gets for a parameter that it does not name. Presets may change, but these
   * values may not, and a new parameter enters here with the value that switches it off.
   */
  readonly baseline: S;
  readonly ablations?: readonly Ablation[];
  /** Whether its own moves are those of the operators in the Neighbourhood picture. */
  readonly usesPairMoves?: boolean;
  readonly pseudocode: readonly PseudocodeLine[];
  /** What the parameters that are fitted to the instance come to. */
  fitted?(settings: S, typicalDistance: number): Settings;
  /** The cost whose change is the Δ of its acceptance test, where that is not simply the objective's. */
  costOf?(objective: Objective, score: Score, settings: S): number;
  /** Whether its runs on several workers take in each other's solutions. */
  cooperates?(settings: S): boolean;
}
