import type { Instance } from '../../model/instance';
import { negativeLegs } from '../../model/negative-legs';
import type { Solution } from '../../model/solution';
import { counted } from '../../model/wording';

interface Reading {
  /** Whatever the reader ignored or assumed. */
  readonly warnings: readonly string[];
}

export interface InstanceReading extends Reading {
  readonly instance: Instance;
  /** The name that the file gives itself. */
  readonly name?: string;
  /** Its `KEY: value` lines, with the keys in capitals. */
  readonly header?: Readonly<Record<string, string>>;
  /** Present if the file is a table. */
  readonly table?: TableReport;
}

export function withNegativeLegsNoted(reading: InstanceReading): InstanceReading {
  const count = negativeLegs(reading.instance);
  const warning = `The matrix has ${counted(count, 'negative value')}, used as stated. No plan can be proved optimal.`;
  return count > 0 ? { ...reading, warnings: [...reading.warnings, warning] } : reading;
}

export interface TableReport {
  /** One sentence on what was understood. */
  readonly summary: string;
  /** Headings of the columns that look like a time, a load or a rule, and were not used. */
  readonly unusedColumns: readonly string[];
  /** Guesses that may be wrong, and would change the verdict if they were. They are among the warnings too. */
  readonly doubts: readonly string[];
  /** The first unused column that could be given a meaning. */
  readonly firstUsable?: { readonly name: string; readonly looksLike: string };
}

export interface SolutionReading extends Reading {
  readonly solution: Solution;
  /** The cost that the file claims, if it is not the distance of these routes. */
  readonly statedCost?: number;
  /** How many of its stops the instance no longer has. */
  readonly goneStops?: number;
}

/** Told the share of the file that has been read, from 0 to 1. */
export type Progress = (share: number) => void;
