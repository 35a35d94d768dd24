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
  /** It was chosen with the best solution on screen. That changes only how it is told. */
  readonly fromBest?: boolean;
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

export const SCANS = ['compiled', 'plain'] as const;

/** With an instance, all that it takes to repeat a run step for step, on any machine that can use its scan. */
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
  /** The scan that ran when the search asked for the compiled one. Until it has asked, any that is available will do. */
  readonly scan?: (typeof SCANS)[number];
}

/** An algorithm with its settings: what the parameter panel holds. */
export type SolverConfig = Pick<Script, 'algorithm' | 'settings'>;

export function newScript(algorithm: string, settings: RunSettings, from?: Solution): Script {
  return { algorithm, settings, ...(from && { from }), changes: [], clockReadings: [], received: [], stoppedAt: null };
}

/** As JSON in which the order of the fields does not matter. */
export const sortedJson = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/** Whether the two give the same run. Clock readings grow as it goes, and its stop tells two timed runs apart. */
export function sameScript(a: Script, b: Script): boolean {
  const [first, second] = [a, b].map(({ algorithm, settings, from, changes, stoppedAt }) =>
    sortedJson([algorithm, settings, from, changes, stoppedAt]),
  );
  return first === second && (!a.scan || !b.scan || a.scan === b.scan);
}

/**
 * The same run with other settings from its last change on, or from the start if it has none. Up to there it must be
 * as it was, since a move by hand fits only the solution that it was made from.
 */
export function withLastSettings(script: Script, settings: RunSettings): Script {
  const last = script.changes.at(-1);
  if (!last) return newScript(script.algorithm, settings, script.from);
  const readings = last.settings.timeLimit === settings.timeLimit ? Infinity : 0;
  return branch(script, last, readings, { settings, ...(last.move && { move: last.move }) });
}

/** Whether a branch has left behind a move by hand, or a change that came after `branchTick`. */
export const dropsChanges = (before: Script, after: Script, branchTick = 0): boolean =>
  before.changes.some(({ tick, move }) => {
    const same = after.changes.find((change) => change.tick === tick);
    return move ? JSON.stringify(move.routes) !== JSON.stringify(same?.move?.routes) : !same && tick > branchTick;
  });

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
  const earlier = script.changes.filter((change) => change.tick < tick);
  // A change that is taken back on the spot is none.
  const isNone = !intervention.move && sortedJson(intervention.settings) === sortedJson(settingsAt(script, tick - 1));
  return {
    ...script,
    changes: isNone ? earlier : [...earlier, { tick, step, ...intervention }],
    clockReadings: script.clockReadings.slice(0, readingsUsed),
    received: script.received.filter((receipt) => receipt.tick < tick),
    stoppedAt: null,
  };
}
