import type { Solution } from '../model/solution';

/** How much of the search an event closes, finest first. Moves and coarser events count as steps. */
export const Grain = { draw: 0, move: 1, iteration: 2, restart: 3 } as const;
export type Grain = (typeof Grain)[keyof typeof Grain];

/** What is notable about an event, as bit flags. The run itself works out the last two. */
export const Mark = { uphill: 1, tabu: 2, restart: 4, newBest: 8, vehicleSaved: 16 } as const;

/** The part of a method that is at work. */
export type Activity = 'walk' | 'emptying a route' | 'rebuilding' | 'descent' | 'local optimum' | 'fleet phase';

/** A search's one link to the run that drives it. Only `timeUsed`, `receive` and `mayCompile` may sway the search. */
export interface Monitor {
  /** Steps so far. */
  readonly step: number;
  /** Counts an event. True when it is wanted: only then does the search build and yield it. */
  reached(grain: Grain, marks?: number): boolean;
  /** Counts roughly one unit per pair of positions scanned. True when the search should yield `YIELD_POINT`. */
  worked(units: number): boolean;
  /** Says that the search could be resumed from here, so the run may take a checkpoint. */
  resumable(): void;
  /**
   * The share of the time limit that is used up, or null without a limit. Every answer is
   * recorded for replays and links, so ask a few hundred times a run at most.
   */
  timeUsed(): number | null;
  /**
   * What `use` makes of the best solution of another worker, if there is one. Unless that is null, the solution is
   * recorded for replays and links, and the search must report an event before it asks again.
   */
  receive<Result>(use: (offered: Solution) => Result | null): Result | null;
  /** Whether to use the compiled scan, which takes other steps than the plain one. The answer is recorded for replays. */
  mayCompile(isAvailable: boolean): boolean;
}

/** Yielded from inside a long scan, so that Pause gets through. */
export const YIELD_POINT = null;

/** The numbers behind the decision to accept a move or not. */
export interface Odds {
  /** The rule that decided, where an algorithm has several. */
  readonly acceptance?: string;
  readonly delta: number;
  readonly temperature: number;
  readonly probability: number;
  /** The move is accepted if this is below the probability. It is 0 under a rule that draws no random number. */
  readonly draw: number;
}

/** The routes that an event touches, matched by vehicle. A route that is emptied has no stops. */
export interface RouteChange {
  readonly before: Solution;
  readonly after: Solution;
  /** False for a change that was only considered. */
  readonly made: boolean;
}

/** What the views need of any event. An algorithm adds what its explanations need. */
export interface SearchEvent {
  readonly type: string;
  /** The id of the pseudocode line that is running. */
  readonly line: string;
  /** The requests that it moves, or would move. */
  readonly requests?: readonly number[];
  readonly change?: RouteChange;
  /** Routes for the map to light up as it would a change, though they stay as they are. */
  readonly highlight?: RouteChange;
  /** The routes that its explanation names. */
  readonly vehicle?: number | null;
  readonly vehicles?: readonly number[];
  readonly odds?: Odds;
}

export type Events<Event, Result = void> = Generator<Event | typeof YIELD_POINT, Result, void>;
