import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';

interface Reading {
  /** Whatever the reader ignored or assumed. */
  readonly warnings: readonly string[];
}

export interface InstanceReading extends Reading {
  readonly instance: Instance;
}

export interface SolutionReading extends Reading {
  readonly solution: Solution;
}
