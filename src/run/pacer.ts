import { excessVehicles, type Objective, type Score } from '../model/objective';
import type { SearchStatus } from '../solver/algorithm';
import { Grain, Mark, type Monitor } from '../solver/events';
import type { Goal, Saving } from './frame';
import type { Position } from './script';

/** Work between looks at the clock: well under a millisecond. */
const WORK_PER_LOOK = 50_000;
const WORK_PER_STEP = 1000;
/** A slice would rather end on a step, and waits this long for one before it breaks into a scan. */
const GRACE_MS = 8;

/** What is counted along the way. A checkpoint keeps a copy. */
export interface RunCounters extends Position {
  tick: number;
  step: number;
  /** Of the latest event. */
  grain: Grain;
  marks: number;
  /** By grain: the tick of the last such event before the latest. */
  earlierTicks: number[];
  bestStep: number;
  saving: Saving | null;
  readingsUsed: number;
}

export const copyCounters = (progress: RunCounters): RunCounters => ({
  ...progress,
  earlierTicks: [...progress.earlierTicks],
});

export const START: RunCounters = {
  tick: 0,
  step: 0,
  grain: Grain.restart,
  marks: 0,
  earlierTicks: [0, 0, 0, 0],
  bestStep: 0,
  saving: null,
  readingsUsed: 0,
};

type Hooks = Pick<Monitor, 'resumable' | 'timeUsed' | 'receive' | 'mayCompile'>;

/** Counts a search's events, records its curves, and decides which events it must build. */
export class Pacer implements Monitor {
  progress = copyCounters(START);
  /** An event that is wanted whatever the goal, because the script acts there. */
  cue = Infinity;
  readonly resumable: Monitor['resumable'];
  readonly timeUsed: Monitor['timeUsed'];
  readonly receive: Monitor['receive'];
  readonly mayCompile: Monitor['mayCompile'];
  private status: SearchStatus | null = null;
  private lastBest: Score | null = null;
  private wasComplete = false;
  private goal: Goal = { to: 'end' };
  private deadline = Infinity;
  private overdueBy = -Infinity;
  private work = 0;

  constructor(
    private readonly objective: Objective,
    private readonly record: (step: number, status: SearchStatus, marks: number) => void,
    private readonly now: () => number,
    hooks: Hooks,
  ) {
    this.resumable = hooks.resumable;
    this.timeUsed = hooks.timeUsed;
    this.receive = hooks.receive;
    this.mayCompile = hooks.mayCompile;
  }

  get step(): number {
    return this.progress.step;
  }

  follow(status: SearchStatus, from: RunCounters): void {
    this.progress = copyCounters(from);
    this.status = status;
    this.lastBest = status.best;
    this.wasComplete = status.complete;
  }

  aim(goal: Goal, deadline: number): void {
    this.goal = goal;
    this.deadline = deadline;
    this.overdueBy = -Infinity;
  }

  reached(grain: Grain, marks = 0): boolean {
    const { progress } = this;
    for (let finer = 0; finer <= progress.grain; finer++) progress.earlierTicks[finer] = progress.tick;
    progress.tick++;
    progress.grain = grain;
    progress.marks = marks;
    if (grain >= Grain.move && this.status) {
      this.countStep(this.status);
      this.worked(WORK_PER_STEP);
      if (this.overdueBy >= 0) return true;
    }
    return progress.tick === this.cue || this.atGoal();
  }

  worked(units: number): boolean {
    this.work += units;
    if (this.work < WORK_PER_LOOK) return false;
    this.work = 0;
    this.overdueBy = this.now() - this.deadline;
    return this.overdueBy >= GRACE_MS;
  }

  /** Whether the latest event is the one that the goal asks for. */
  atGoal(): boolean {
    const { goal, progress } = this;
    switch (goal.to) {
      case 'end':
        return false;
      case 'tick':
        return progress.tick === goal.tick;
      case 'step':
        return progress.step === goal.step && progress.grain >= Grain.move;
      case 'grain':
        return progress.grain >= goal.grain;
      case 'mark':
        return (progress.marks & goal.marks) !== 0;
    }
  }

  /** Where vehicles are free, one fewer is no news. */
  private vehiclesCount({ vehicles }: Score): boolean {
    return this.objective.vehicleCost > 0 || excessVehicles(this.objective, vehicles) > 0;
  }

  private countStep(status: SearchStatus): void {
    const { progress, lastBest } = this;
    const { best } = status;
    progress.step++;
    if (best && best !== lastBest) {
      progress.marks |= Mark.newBest;
      progress.bestStep = progress.step;
      // One construction that needs fewer vehicles than another has saved none.
      const searching = this.wasComplete || !Number.isNaN(status.temperature);
      if (lastBest && searching && best.vehicles < lastBest.vehicles && this.vehiclesCount(lastBest)) {
        progress.marks |= Mark.vehicleSaved;
        progress.saving = { step: progress.step, distanceChange: best.distance - lastBest.distance };
      }
    }
    this.lastBest = best;
    this.wasComplete = status.complete;
    this.record(progress.step, status, progress.marks);
  }
}
