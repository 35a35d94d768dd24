// Puts the parts of a search together, and keeps its best solution. Each part owns its own state.
import { compareScores, costOf, excessVehicles, RESOLUTION, type Score } from '../../../model/objective';
import type { Solution } from '../../../model/solution';
import type { Seeded } from '../../algorithm';
import type { Activity, Monitor } from '../../events';
import type { Problem } from '../../problem';
import { createRandom, type Random } from '../../random';
import { FleetPatience } from '../fleet/fleet-phase';
import { LatenessPenalty } from '../penalties/lateness';
import { WaitingPenalty } from '../penalties/waiting';
import { Recombination } from '../pool/recombination';
import { type Engine, Engines } from '../recreate/engine';
import { Recreate } from '../recreate/recreate';
import { Ruin } from '../ruin/ruin';
import { Schedule } from '../schedule/schedule';
import type { LnsSettings } from '../settings';
import { Neighbours } from '../tours/neighbours';
import type { WorkingSolution } from '../tours/working-solution';
import type { Workspace } from '../tours/workspace';

const untried = () => ({ tries: 0, accepted: 0, gain: 0 });

/** The parts hold on to this one source, so a new seed reaches them all. */
class Reseedable implements Random {
  constructor(public source: Random) {}

  next(): number {
    return this.source.next();
  }

  state(): readonly number[] {
    return this.source.state();
  }
}

export class SearchState {
  best: Score | null = null;
  bestSolution: Solution | null = null;
  /** The running share of uphill draws that were accepted, and counts of what was tried. Shown, never used. */
  acceptance = NaN;
  tallies = { drop: untried(), eject: untried(), fleet: untried(), distance: untried() };
  readonly schedule: Schedule;
  readonly waiting: WaitingPenalty;
  readonly lateness: LatenessPenalty;
  readonly patience: FleetPatience;
  readonly recombination: Recombination;
  /** These four are made anew when the scan changes. */
  engine!: Engine;
  space!: Workspace;
  ruin!: Ruin;
  recreate!: Recreate;
  private isCompiled = false;
  private seed: number;
  private readonly random: Reseedable;
  private readonly neighbours: Neighbours;
  private readonly engines: Engines;

  constructor(
    readonly problem: Problem,
    settings: LnsSettings & Seeded,
    readonly monitor: Monitor,
    from?: Checkpoint,
  ) {
    const schedule = from?.schedule.copy() ?? new Schedule(problem, settings);
    this.schedule = schedule;
    this.waiting = new WaitingPenalty(schedule, from?.absences.slice() ?? new Float64Array(problem.size));
    this.lateness = new LatenessPenalty(problem, schedule, from?.lateness);
    this.patience = new FleetPatience(problem, schedule, from?.patience);
    this.recombination = new Recombination(problem, schedule, from?.recombination);
    this.seed = settings.seed;
    this.random = new Reseedable(createRandom(from?.random ?? settings.seed));
    this.neighbours = from?.neighbours ?? new Neighbours(problem);
    this.engines = from?.engines ?? new Engines(problem, (isAvailable) => monitor.mayCompile(isAvailable));
    this.startEngine();
    if (!from) return;
    this.current.load(...from.working);
    ({ best: this.best, bestSolution: this.bestSolution, acceptance: this.acceptance } = from);
    this.tallies = JSON.parse(from.tallies);
  }

  get current(): WorkingSolution {
    return this.space.working;
  }

  get temperature(): number {
    return this.schedule.temperature;
  }

  get complete(): boolean {
    return this.best !== null && this.current.isSolution && this.recreate.queue.length === 0;
  }

  get runsLate(): boolean {
    const { lateTours, unrouted } = this.current;
    return lateTours > 0 && unrouted.length === 0 && this.recreate.queue.length === 0;
  }

  get activity(): Activity | null {
    return this.schedule.phase === 'fleet' ? 'fleet phase' : null;
  }

  retune(settings: LnsSettings & Seeded): void {
    const { schedule } = this;
    if (settings.seed !== this.seed) this.random.source = createRandom(settings.seed);
    this.seed = settings.seed;
    schedule.settings = settings;
    // The time limit may have changed too, so the clock is read at the next iteration.
    schedule.budget.interval = 0;
    schedule.cool();
  }

  startFrom(solution: Solution): void {
    this.current.load(solution.filter(({ stops }) => stops.length > 0));
    this.keepIfBest();
  }

  /** Goes on from other routes. A region is a set of slots, which mean nothing in those. */
  moveTo(solution: Solution): void {
    this.current.load(solution);
    this.schedule.region = null;
  }

  returnToBest(): void {
    this.moveTo(this.bestSolution ?? []);
  }

  /** Takes the current solution, which must be complete, as the best one if it is. */
  keepIfBest(): boolean {
    const { current, best } = this;
    const { objective } = this.problem;
    // The exact figures are slow to get, so the running ones rule out what they can.
    const savesNone = best && excessVehicles(objective, current.vehicles) >= excessVehicles(objective, best.vehicles);
    if (savesNone && costOf(objective, current) > costOf(objective, best) + RESOLUTION) return false;
    const score = current.score();
    if (best && compareScores(objective, score, best) >= 0) return false;
    if (best && score.vehicles < best.vehicles && this.schedule.phase === 'fleet') this.tallies.drop.accepted++;
    this.best = score;
    this.bestSolution = current.solution();
    return true;
  }

  /** Follows a change of the setting. Called only between iterations. */
  matchEngine(): void {
    if (this.isCompiled === this.schedule.settings.compiled) return;
    const saved = this.current.save();
    this.startEngine();
    this.current.load(...saved);
  }

  /** Holds nothing that the search goes on to change. */
  checkpoint(): Checkpoint {
    const { problem, neighbours, engines, best, bestSolution, acceptance } = this;
    const schedule = this.schedule.copy();
    return {
      schedule,
      neighbours,
      engines,
      best,
      bestSolution,
      acceptance,
      settings: { ...schedule.settings, seed: this.seed },
      working: this.current.save(),
      random: this.random.state(),
      absences: this.waiting.absences.slice(),
      lateness: new LatenessPenalty(problem, schedule, this.lateness),
      patience: new FleetPatience(problem, schedule, this.patience),
      recombination: this.recombination.save(),
      tallies: JSON.stringify(this.tallies),
    };
  }

  private startEngine(): void {
    const { problem, neighbours, random, schedule } = this;
    this.isCompiled = schedule.settings.compiled;
    this.engine = this.engines.start(this.isCompiled, random, this.lateness);
    this.space = { problem, working: this.engine.working, neighbours, random };
    this.ruin = new Ruin(this.space, schedule);
    this.recreate = new Recreate(this.space, schedule, this.engine.placer);
  }
}

export interface Checkpoint
  extends Pick<SearchState, 'schedule' | 'lateness' | 'patience' | 'best' | 'bestSolution' | 'acceptance'> {
  readonly settings: LnsSettings & Seeded;
  readonly working: ReturnType<WorkingSolution['save']>;
  readonly random: readonly number[];
  readonly absences: Float64Array;
  readonly recombination: ReturnType<Recombination['save']>;
  readonly tallies: string;
  /** Slow to set up, and shared with the search that was saved. */
  readonly neighbours: Neighbours;
  readonly engines: Engines;
}
