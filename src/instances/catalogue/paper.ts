// Results from Li & Lim, “A Metaheuristic for the Pickup and Delivery Problem with Time Windows” (2001).
import type { Score } from '../../model/objective';
import type { InstanceClass } from '../classes';
import table2 from './data/paper-table-2.json';

export interface PaperResult extends Score {
  /** Processor time on the authors' machine. */
  readonly seconds: number;
  /** The figures are as printed; this says what is wrong with them. */
  readonly misprint?: string;
}

const MISPRINTS: Readonly<Record<string, string>> = {
  lc203: 'The distance of 585.56 is below the best known, 591.17, and disagrees with its own duration.',
  lr101: 'The distance should be 1,650.80.',
  lr209: 'The waiting time should be 495.56.',
  lrc202: "The paper's list of routes omits stops 16, 73 and 99.",
};

/** Table 2, by instance. */
export const PAPER_RESULTS: ReadonlyMap<string, PaperResult> = new Map(
  (table2 as [string, number, number, number, number, number][]).map(
    ([name, vehicles, distance, duration, waiting, seconds]) => [
      name,
      { vehicles, distance, duration, waiting, seconds, ...(MISPRINTS[name] && { misprint: MISPRINTS[name] }) },
    ],
  ),
);

/** Table 3, as printed: the means of each class of 100 tasks. */
export const PAPER_CLASS_MEANS: Readonly<Record<InstanceClass, Score & { misprint?: string }>> = {
  LC1: { vehicles: 9.89, distance: 832.08, duration: 9874.2, waiting: 42.12 },
  LC2: { vehicles: 3, distance: 589.23, duration: 9609.74, waiting: 31.77 },
  LR1: { vehicles: 11.92, distance: 1222.2, duration: 2467.74, waiting: 245.54 },
  LR2: {
    vehicles: 2.73,
    distance: 977.14,
    duration: 2455.75,
    waiting: 478.6,
    misprint: "Table 2's rows give a mean distance of 973.87.",
  },
  LRC1: { vehicles: 11.63, distance: 1387.59, duration: 2537.22, waiting: 149.62 },
  LRC2: { vehicles: 3.25, distance: 1187.82, duration: 2736.97, waiting: 549.15 },
};
