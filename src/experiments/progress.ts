import { mean } from './statistics';

/** From the pace so far. Null until a run has ended. */
export function secondsLeft(runSeconds: readonly number[], runsLeft: number, lanes: number): number | null {
  if (runSeconds.length === 0) return null;
  return (mean(runSeconds) * runsLeft) / Math.max(1, Math.min(lanes, runsLeft));
}

/** "7 of 25 runs, about 12 s left". */
export function describeProgress(done: number, total: number, left: number | null): string {
  const count = `${done} of ${total} ${total === 1 ? 'run' : 'runs'}`;
  if (left === null || done === total) return count;
  if (left < 90) return `${count}, about ${Math.ceil(left)} s left`;
  return `${count}, about ${left < 5400 ? `${Math.round(left / 60)} min` : `${(left / 3600).toFixed(1)} h`} left`;
}
