import type { Goal } from './frame';
import type { Position, Script } from './script';

/** A place in a run, with all that it takes to get there again. */
export interface Moment extends Position {
  readonly script: Script;
  /** The end comes after the last event, at the same tick. */
  readonly ended: boolean;
}

export const goalOf = ({ tick, ended }: Pick<Moment, 'tick' | 'ended'>): Goal =>
  ended ? { to: 'end' } : { to: 'tick', tick };

/** Whether a run of this script passes through the moment. */
export function leadsTo(script: Script, moment: Moment): boolean {
  const past = ({ algorithm, settings, from, changes, stoppedAt }: Script) =>
    JSON.stringify([
      algorithm,
      settings,
      from,
      stoppedAt,
      changes.filter(({ tick }) => moment.ended || tick < moment.tick),
    ]);
  return past(script) === past(moment.script);
}
