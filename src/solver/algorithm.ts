import type { Objective } from '../model/objective';
import type { Solution } from '../model/solution';
import type { Events, Pace, SearchEvent } from './events';
import type { Memory } from './memory';
import type { Parameter, Settings } from './parameters';
import type { Problem } from './problem';

export type Seeded = { readonly seed: number };

/** A search's live figures. They are read at every step, so they must be cheap. */
export interface SearchStatus {
  readonly current: Pick<Objective, 'vehicles' | 'distance'>;
  /** False while some requests are in no route. */
  readonly complete: boolean;
  /** The figures of the best complete solution: a new object whenever it improves. */
  readonly best: Objective | null;
  /** NaN until annealing begins. */
  readonly temperature: number;
  /** The share of recent uphill draws that were accepted; NaN before the first. */
  readonly acceptance: number;
}

export interface Search<S extends Settings = Settings, Event extends SearchEvent = SearchEvent> {
  /** Ends with a sentence that says why. */
  readonly events: Events<Event, string>;
  readonly status: SearchStatus;
  currentSolution(): Solution;
  bestSolution(): Solution | null;
  memory(): Memory;
  /** Takes a complete solution as the current and best one. Called only to end a run that has none yet. */
  endWith(solution: Solution): void;
  /** Goes on with other settings. Called only just after an event. */
  retune(settings: S): void;
  /**
   * Called only from within `pace.resumable()`. Each call of the result gives a search that goes
   * on from this point with exactly the same events.
   */
  checkpoint(): () => Search<S, Event>;
}

export interface PseudocodeLine {
  readonly id: string;
  /** The paper's step number. */
  readonly number?: string;
  readonly depth: number;
  readonly text: string;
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

/** All that the run, the views and the command line know about an algorithm. */
export interface Algorithm<S extends Settings = Settings, Event extends SearchEvent = SearchEvent> {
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
  readonly pseudocode: readonly PseudocodeLine[];
  /** What the parameters that are fitted to the instance come to. */
  fitted?(settings: S, typicalDistance: number): Settings;
  /** `from`, a complete and feasible solution, takes the place of the construction. */
  start(problem: Problem, settings: S & Seeded, pace: Pace, from?: Solution): Search<S & Seeded, Event>;
  /** A sentence built from the event's own numbers. */
  explain(event: Event, nameRequest: (request: number) => string): string;
}
