import { checkSolution } from '../model/checker';
import { describeGap } from '../model/gap';
import type { NamedInstance } from '../model/instance';
import { compareScores, objectiveOf, type Score, scoreOf } from '../model/objective';
import type { Solution } from '../model/solution';
import type { Frame, Goal } from '../run/frame';
import type { Script } from '../run/script';
import { type Curve, curveOf, type StepTime } from './curve';
import { contentIdOf } from './namesakes';

/** A run as it stood at one moment. */
export interface RunSnapshot {
  readonly subject: NamedInstance;
  readonly script: Script;
  readonly goal: Goal;
  readonly steps: number;
  readonly seconds: number;
  readonly solution: Solution;
  readonly score: Score;
  readonly curve: Curve;
}

export interface Pin extends RunSnapshot {
  /** From 0. It gives the pin its letter and its colour. */
  readonly slot: number;
}

export const letterOf = (slot: number): string => String.fromCharCode(65 + slot);

/** Null before the run has a complete solution. */
export function snapshotOf(
  subject: NamedInstance,
  frame: Frame | null,
  stepTimes: readonly StepTime[],
): RunSnapshot | null {
  if (!frame?.best) return null;
  const { script, tick, step, seconds, best, ending } = frame;
  return {
    subject: { name: subject.name, instance: subject.instance },
    // After a rewind the script reaches beyond this moment.
    script: { ...script, changes: script.changes.filter((change) => change.tick <= tick) },
    goal: ending ? { to: 'end' } : { to: 'tick', tick },
    steps: step,
    seconds,
    solution: best,
    score: scoreOf(checkSolution(subject.instance, best)),
    curve: curveOf(frame, stepTimes),
  };
}

/** Against the best pin of the same instance, whatever their names. */
export function standingAmong(pins: readonly Pin[], { subject, score }: Pin): string {
  const rivals = pins.filter((other) => contentIdOf(other.subject.instance) === contentIdOf(subject.instance));
  if (rivals.length === 1) return '–';
  const objective = objectiveOf(subject.instance);
  const [best, second] = rivals.map((rival) => rival.score).sort((a, b) => compareScores(objective, a, b));
  if (compareScores(objective, score, best) > 0) return describeGap(objective, score, best);
  return compareScores(objective, best, second) === 0 ? 'tied for best' : 'best';
}
