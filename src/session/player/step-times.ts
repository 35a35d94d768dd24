import type { StepTime } from '../../experiments/curve';
import type { Frame } from '../../run/frame';
import type { Script } from '../../run/script';

const MOST_STEP_TIMES = 2000;

/** Notes the computing time as a run's steps go by, since its curves know only steps. */
export function withStepTime(stepTimes: readonly StepTime[], frame: Frame, before: Script): readonly StepTime[] {
  const branchedAt = frame.script.changes.at(-1);
  const hasBranched = branchedAt && branchedAt.tick !== before.changes.at(-1)?.tick;
  const kept = hasBranched ? stepTimes.filter(([step]) => step <= branchedAt.step) : stepTimes;
  const [lastStep, lastSeconds] = kept.at(-1) ?? [0, 0];
  if (frame.step <= lastStep || frame.seconds < lastSeconds) return kept;
  const thinned = kept.length < MOST_STEP_TIMES ? kept : kept.filter((_, index) => index % 2 === 1);
  return [...thinned, [frame.step, frame.seconds]];
}
