// A run that another has replaced stays with its instance, and can be brought back.

import { type Script, sameScript } from '../run/script';
import { presetOf } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import type { KeptRun } from './work-types';

export const MOST_EARLIER_RUNS = 20;

/** Whether starting `next` in its place would lose anything. Before its first step, a run is only its parameters. */
export function isLostTo({ script, settings, frame }: KeptRun, next: Script): boolean {
  if (sameScript(script, next)) return false;
  if (frame?.tick || script.changes.length > 0) return true;
  return script.algorithm !== next.algorithm && !presetOf(algorithmById(script.algorithm), settings);
}

/** Each script once, the newest last. When the list is full, the oldest of those that took least handwork goes. */
export function withEarlierRuns(runs: readonly KeptRun[], ...more: readonly KeptRun[]): readonly KeptRun[] {
  const all = [...runs, ...more.map(({ script, settings, frame }) => ({ script, settings, frame }))];
  const kept = all.filter((run, at) => !all.slice(at + 1).some(({ script }) => sameScript(script, run.script)));
  while (kept.length > MOST_EARLIER_RUNS) {
    const handwork = kept
      .slice(0, -1)
      .map(({ script: { changes } }) => Number(changes.length > 0) + Number(changes.some(({ move }) => move)));
    kept.splice(handwork.indexOf(Math.min(...handwork)), 1);
  }
  return kept;
}
