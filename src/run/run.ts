import { type Instance, requestLabel } from '../model/instance';
import { costOf } from '../model/objective';
import { assertServable } from '../model/servability';
import type { Solution } from '../model/solution';
import { plain } from '../model/wording';
import type { Search, SearchStatus } from '../solver/algorithm';
import { type SearchCode, searches } from '../solver/algorithms/searches';
import { completeQuickly } from '../solver/complete-quickly';
import type { SearchEvent } from '../solver/events';
import { Grain } from '../solver/events';
import type { Judge } from '../solver/li-lim/survey';
import { compileProblem, type Problem } from '../solver/problem';
import { Checkpoints } from './checkpoints';
import type { Frame, Goal } from './frame';
import { withRouteNumbers } from './frame';
import { copyCounters, Pacer, type RunCounters, START } from './pacer';
import { RecentSteps } from './recent-steps';
import type { Intervention, TakenMove } from './script';
import { branch, type Script, settingsAt } from './script';
import type { RunSettings } from './settings';
import { explainTakenMove, isTakenMove, takeMove } from './taken-move';
import { Trace } from './trace';

/** Readings are rounded, so that a link can hold them in a few characters each. */
const CLOCK_DIVISIONS = 10_000;

interface Checkpoint extends RunCounters {
  readonly seconds: number;
  readonly resume: () => Search;
}

/** Drives a search through a script, a slice at a time, forwards or back. */
export class Run {
  private readonly algorithm: SearchCode;
  private readonly problem: Problem;
  private readonly trace = new Trace();
  private readonly recent = new RecentSteps();
  /** Also takes every step, while there is one. */
  private closeUp: Trace | null = null;
  private readonly checkpoints: Checkpoints<Checkpoint>;
  private readonly pacer: Pacer;
  private search: Search;
  /** The event that the search has just yielded; null once it has gone on. */
  private event: SearchEvent | null = null;
  private ending: string | null = null;
  /** The time limit ended the construction, so the routes are none that the search could go on from. */
  private wasCutShort = false;
  /** The furthest tick computed on this branch. The time limit cannot strike before it. */
  private frontier = 0;
  /** A tick to get back to, unseen, before any goal counts. */
  private catchUpTo: number | null = null;
  /** What came while catching up, and applies once that is done. */
  private heldBack: Intervention | null = null;
  /** The best solution of another worker. */
  private offered: Solution | null = null;
  private lostScan = false;
  private seconds = 0;
  private clockedAt = 0;

  constructor(
    private readonly instance: Instance,
    private script: Script,
    private readonly now: () => number = () => performance.now(),
  ) {
    assertServable(instance);
    if (!Object.hasOwn(searches, script.algorithm)) throw new Error(`There is no algorithm “${script.algorithm}”.`);
    this.algorithm = searches[script.algorithm];
    this.problem = compileProblem(instance);
    this.checkpoints = new Checkpoints(instance.stops.length);
    this.pacer = new Pacer(this.problem.objective, (step, status, marks) => this.record(step, status, marks), now, {
      resumable: () => this.checkpoint(),
      timeUsed: () => this.timeUsed(),
      receive: (use) => this.receive(use),
      mayCompile: (isAvailable) => this.mayCompile(isAvailable),
    });
    this.search = this.resume();
  }

  /** True while the run is on its way back to a moment already shown, with nothing new to show. */
  get catchingUp(): boolean {
    return this.catchUpTo !== null;
  }

  get step(): number {
    return this.pacer.step;
  }

  /** Makes `advance` replay to this tick first. */
  catchUp(tick: number): void {
    this.catchUpTo = tick > 0 ? tick : null;
  }

  /** Works towards the goal for about `milliseconds`. True once it is there, or the run has ended. */
  advance(goal: Goal, milliseconds = Infinity): boolean {
    this.clockedAt = this.now();
    const deadline = this.clockedAt + milliseconds;
    if (this.catchUpTo !== null) {
      if (!this.proceed({ to: 'tick', tick: this.catchUpTo }, deadline)) return false;
      this.catchUpTo = null;
      if (this.heldBack) this.retune(this.heldBack.settings, this.heldBack.move);
      this.heldBack = null;
    }
    return this.seek(goal) || this.proceed(goal, deadline);
  }

  /** Goes on from this moment with other settings or the user's move, and forgets the old future. */
  retune(settings: RunSettings, move?: TakenMove): void {
    const intervention = { settings, ...(move && { move }) };
    const { progress } = this.pacer;
    if (this.catchUpTo !== null) {
      this.heldBack = intervention;
      return;
    }
    // A second change at one tick replaces the first, whose effects must then be undone.
    const replacing = this.script.changes.some(({ tick }) => tick === progress.tick);
    this.script = branch(this.script, progress, progress.readingsUsed, intervention);
    this.frontier = progress.tick;
    this.trace.cutAfter(progress.step);
    this.recent.cutAfter(progress.step);
    this.checkpoints.dropFrom(progress.tick);
    if (this.event && !this.ending && !replacing) {
      if (this.script.changes.at(-1)?.tick === progress.tick) this.search.retune(settings);
      return;
    }
    // The search has run on past its last event under the old settings, so that part is redone.
    this.catchUp(progress.tick);
    this.search = this.resume(this.checkpoints.latest(() => true));
  }

  /** Hands over another worker's solution, which the search may take in when it next looks. */
  offer(solution: Solution): void {
    this.offered = solution;
  }

  frame(): Frame {
    const { search, event, script, ending, seconds } = this;
    const { tick, step, bestStep, saving, earlierTicks, marks } = this.pacer.progress;
    const { current, complete, temperature, acceptance } = search.status;
    const nameRequest = (request: number) => requestLabel(this.instance, request);
    const routes = search.currentSolution();
    const text =
      event &&
      (isTakenMove(event)
        ? explainTakenMove(event, nameRequest)
        : this.algorithm.explain(withRouteNumbers(event, routes), nameRequest));
    return {
      tick,
      step,
      settings: settingsAt(script, tick),
      current: routes,
      distance: current.distance,
      complete,
      best: search.bestSolution(),
      bestStep,
      saving,
      temperature,
      acceptance,
      event: event && text && !ending ? { ...event, text, marks } : null,
      canTakeMove: tick > 0 && (event !== null || ending !== null) && !this.wasCutShort && search.canMoveAfter(event),
      memory: search.memory(),
      earlierTicks: [...earlierTicks],
      ending,
      seconds,
      script,
      ...(this.lostScan && { lostScan: true }),
      curves: this.trace.curves(),
      recentCurves: this.recent.curves(),
    };
  }

  /** From now on every step also goes into `trace`, so none is skipped by a jump to a checkpoint. */
  recordInto(trace: Trace | null): void {
    this.closeUp = trace;
  }

  /** How the search would judge a move now, for `surveyMoves`. Asking changes nothing. */
  judge(): Judge {
    const settings = settingsAt(this.script, this.pacer.progress.tick);
    return {
      problem: this.search.problem ?? this.problem,
      costOf: (score) => (this.algorithm.costOf ?? costOf)(this.problem.objective, score, settings),
      isTabu: (plan) => this.search.isTabu?.(plan) ?? false,
      walk: this.algorithm.usesPairMoves ? settings : {},
    };
  }

  private record(step: number, status: SearchStatus, marks: number): void {
    const { vehicleCost } = this.problem.objective;
    this.trace.record(step, status, marks, vehicleCost);
    this.recent.record(step, status, marks, vehicleCost);
    this.closeUp?.record(step, status, marks, vehicleCost);
  }

  /** The user's move, if the script has one here, and else the search's next event. */
  private nextEvent(): IteratorResult<SearchEvent | null, string> {
    const { search, pacer, event } = this;
    const move = event && this.script.changes.find(({ tick }) => tick === pacer.progress.tick)?.move;
    if (!move || !search.canMoveAfter(event)) return search.events.next();
    const value = takeMove(this.instance, search, move);
    pacer.reached(Grain.move);
    return { done: false, value };
  }

  /** Jumps to the checkpoint nearest before a goal at a fixed place. True if it is at the goal already. */
  private seek(goal: Goal): boolean {
    if (goal.to !== 'tick' && goal.to !== 'step') return false;
    const target = goal.to === 'tick' ? goal.tick : goal.step;
    const { progress } = this.pacer;
    this.pacer.aim(goal, Infinity);
    if (this.event && !this.ending && this.pacer.atGoal()) return true;
    const checkpoint = this.checkpoints.latest((candidate) => candidate[goal.to] < target);
    if (progress[goal.to] >= target || (checkpoint && checkpoint.tick > progress.tick && !this.closeUp)) {
      this.search = this.resume(checkpoint);
    }
    return target <= 0;
  }

  private proceed(goal: Goal, deadline: number): boolean {
    const { pacer } = this;
    while (!this.ending) {
      const { changes, stoppedAt } = this.script;
      if (pacer.progress.tick === stoppedAt) return this.endAtTimeLimit();
      const nextChange = changes.find(({ tick }) => tick > pacer.progress.tick);
      pacer.cue = Math.min(nextChange?.tick ?? Infinity, stoppedAt ?? Infinity);
      pacer.aim(goal, Math.min(deadline, this.clockedAt + Math.max(1, 1000 * this.secondsLeft())));

      const next = this.nextEvent();
      this.clock();
      const { tick } = pacer.progress;
      this.event = next.done ? null : next.value;
      if (next.done) this.end(next.value);
      else if (tick === nextChange?.tick) this.search.retune(nextChange.settings);
      if (!this.ending && goal.to !== 'tick' && this.isOutOfTime()) this.script = { ...this.script, stoppedAt: tick };
      this.frontier = Math.max(this.frontier, tick);

      if (this.event && pacer.atGoal()) return true;
      if (!this.ending && this.clockedAt >= deadline) return false;
    }
    return true;
  }

  private secondsLeft(): number {
    const { timeLimit } = settingsAt(this.script, this.pacer.progress.tick);
    return timeLimit > 0 ? timeLimit - this.seconds : Infinity;
  }

  private isOutOfTime(): boolean {
    const { tick } = this.pacer.progress;
    const onNewGround = this.script.stoppedAt === null && tick >= this.frontier;
    return onNewGround && tick > 0 && this.secondsLeft() <= 0;
  }

  /** A run that ends within its time limit gets a stop beyond its end, so that the clock cannot cut a slower replay. */
  private end(ending: string): void {
    this.ending = ending;
    if (this.secondsLeft() < Infinity) this.script = { ...this.script, stoppedAt: this.pacer.progress.tick + 1 };
  }

  private endAtTimeLimit(): true {
    const { tick, step } = this.pacer.progress;
    this.ending = `The time limit of ${plain(settingsAt(this.script, tick).timeLimit)} s was reached at step ${plain(step)}.`;
    if (this.search.status.best) return true;
    this.wasCutShort = true;
    this.search.endWith(completeQuickly(this.problem, this.search.currentSolution()));
    this.clock();
    this.ending += ' Construction was cut short, and the remaining requests were placed by a quicker rule.';
    return true;
  }

  private clock(): void {
    const now = this.now();
    this.seconds += (now - this.clockedAt) / 1000;
    this.clockedAt = now;
  }

  private timeUsed(): number | null {
    const { progress } = this.pacer;
    const { timeLimit } = settingsAt(this.script, progress.tick);
    if (timeLimit === 0) return null;
    const readings = this.script.clockReadings;
    if (progress.readingsUsed === readings.length) {
      this.clock();
      const reading = Math.floor(Math.min(1, this.seconds / timeLimit) * CLOCK_DIVISIONS) / CLOCK_DIVISIONS;
      this.script = { ...this.script, clockReadings: [...readings, reading] };
    }
    return this.script.clockReadings[progress.readingsUsed++];
  }

  private receive<Result>(use: (offered: Solution) => Result | null): Result | null {
    const { tick } = this.pacer.progress;
    const { received, stoppedAt } = this.script;
    const recorded = received.find((receipt) => receipt.tick === tick);
    if (recorded) return use(recorded.routes);
    if (!this.offered || tick < this.frontier || stoppedAt !== null) return null;
    const result = use(this.offered);
    if (result !== null) this.script = { ...this.script, received: [...received, { tick, routes: this.offered }] };
    return result;
  }

  private mayCompile(isAvailable: boolean): boolean {
    const scan = isAvailable ? (this.script.scan ?? 'compiled') : 'plain';
    if (!isAvailable && this.script.scan === 'compiled') this.lostScan = true;
    if (scan !== this.script.scan) this.script = { ...this.script, scan };
    return scan === 'compiled';
  }

  private checkpoint(): void {
    const { progress } = this.pacer;
    this.clock();
    if (!this.checkpoints.isDue(progress.tick, this.seconds)) return;
    this.checkpoints.add({ ...copyCounters(progress), seconds: this.seconds, resume: this.search.checkpoint() });
  }

  /** From the very start when there is no checkpoint. */
  private resume(checkpoint?: Checkpoint): Search {
    const { settings, from } = this.script;
    const search = checkpoint?.resume() ?? this.algorithm.start(this.problem, settings, this.pacer, from);
    this.pacer.follow(search.status, checkpoint ?? START);
    this.seconds = checkpoint?.seconds ?? 0;
    this.event = null;
    this.ending = null;
    this.wasCutShort = false;
    return search;
  }
}
