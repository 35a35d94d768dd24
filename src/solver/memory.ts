import type { Score } from '../model/objective';
import type { Solution } from '../model/solution';

export interface Counter {
  readonly label: string;
  readonly symbol?: string;
  readonly value: number;
  readonly limit: number;
}

/** How one operator has fared. */
export interface Tally {
  readonly label: string;
  readonly tries: number;
  readonly accepted: number;
  /** Distance saved in all; negative when it added distance. */
  readonly gain: number;
}

export interface TabuEntry extends Score {
  /** From 1, in the order of entry. */
  readonly number: number;
  /** Kept only to be drawn: the search compares the four figures. */
  readonly solution: Solution;
}

export interface TabuMemory {
  readonly size: number;
  readonly hits: number;
  /** Newest first. */
  readonly latest: readonly TabuEntry[];
  /** The entry that the last forbidden draw matched. */
  readonly lastHit: TabuEntry | null;
}

/** One annealing. It is a child of the last one before it that improved the best solution. */
export interface RestartNode {
  /** The step at which it began. */
  readonly step: number;
  /** Null while it is running. */
  readonly result: Score | null;
  readonly improved: boolean;
  /** It ended without drawing a single neighbour that was feasible and not tabu. */
  readonly blocked?: boolean;
}

/** What a search remembers, for display. An algorithm leaves out the parts that it lacks. */
export interface Memory {
  /** Its place in the nesting of loops, outermost first. */
  readonly place: readonly string[];
  readonly counters: readonly Counter[];
  readonly tallies: readonly Tally[];
  readonly tabu?: TabuMemory;
  readonly restarts?: readonly RestartNode[];
}
