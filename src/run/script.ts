import type { Solution } from '../model/solution';
import type { RunSettings } from './settings';

/** A place in a run. A tick is any event; a step is an event of at least a move's grain. */
export interface Position {
  readonly tick: number;
  readonly step: number;
}

/** A move that the user chose in place of the search. */
export interface TakenMove {
  readonly requests: readonly number[];
  /** The whole solution that it leads to. */
  readonly routes: Solution;
}

/** New settings, in force from just after the event at this position. */
export interface Change extends Position {
  readonly settings: RunSettings;
  /** Made next, as a step of its own. */
  readonly move?: TakenMove;
}

/** What the user does to a run on the way. */
export type Intervention = Pick<Change, 'settings' | 'move'>;

/** Another worker's solution, which the search took in just after the event at this tick. */
export interface Receipt {
  readonly tick: number;
  readonly routes: Solution;
}

/** With an instance, all that it takes to repeat a run step for step on any machine. */
export interface Script {
  readonly algorithm: string;
  readonly settings: RunSettings;
  /** A solution to go on from, in place of the construction. */
  readonly from?: Solution;
  /** In order of their ticks. */
  readonly changes: readonly Change[];
  /** The answers given to a search that fits its schedule to the time limit. */
  readonly clockReadings: readonly number[];
  /** In order of their ticks. */
  readonly received: readonly Receipt[];
  /** The tick at which the time limit ended the run. */
  readonly stoppedAt: number | null;
}

/** An algorithm with its settings: what the parameter panel holds. */
export type SolverConfig = Pick<Script, 'algorithm' | 'settings'>;

export function newScript(algorithm: string, settings: RunSettings, from?: Solution): Script {
  return { algorithm, settings, ...(from && { from }), changes: [], clockReadings: [], received: [], stoppedAt: null };
}

/** The settings in force just after the event at `tick`. */
export function settingsAt(script: Script, tick: number): RunSettings {
  return script.changes.findLast((change) => change.tick <= tick)?.settings ?? script.settings;
}

/** The script of a run that takes other settings at `position`, and so loses its old future. */
export function branch(
  script: Script,
  { tick, step }: Position,
  readingsUsed: number,
  intervention: Intervention,
): Script {
  if (tick === 0) return newScript(script.algorithm, intervention.settings, script.from);
  return {
    ...script,
    changes: [...script.changes.filter((change) => change.tick < tick), { tick, step, ...intervention }],
    clockReadings: script.clockReadings.slice(0, readingsUsed),
    received: script.received.filter((receipt) => receipt.tick < tick),
    stoppedAt: null,
  };
}
