import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';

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
}

export interface SolutionReading extends Reading {
  readonly solution: Solution;
}

/** Told the share of the file that has been read, from 0 to 1. */
export type Progress = (share: number) => void;
