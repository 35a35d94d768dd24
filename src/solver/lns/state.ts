import { compareScores, RESOLUTION, type Score, VEHICLES_FIRST } from '../../model/objective';
import type { Solution } from '../../model/solution';
import type { Seeded } from '../algorithm';
import type { Activity, Pace } from '../events';
import type { Problem } from '../problem';
import { createRandom, type Random } from '../random';
import { Absences } from './absences';
import { type Budget, newBudget } from './budget';
import { Engines } from './engine';
import { List } from './list';
import { Neighbours } from './neighbours';
import { ONLY_PASS, type Pass } from './passes';
import type { Region } from './region';
import { RoutePool } from './route-pool';
import type { LnsSettings } from './settings';
import type { Leeway } from './tours/leeway';
import type { PlaceFinder } from './tours/place-finder';
import { type Tuning, tuningOf } from './tuning';
import type { WorkingSolution } from './working-solution';

/** An instance with more requests than this may get a single round, so its first is the forceful one. */
const MANY_REQUESTS = 80;
const ROUNDS_PER_REFINING = 3;
const ROUNDS_PER_RARE_THAW = 4;

/** The loop counters. They live here, not in local variables, so that a checkpoint can hold them. */
interface Loops {
  phase: 'construction' | 'fleet' | 'distance';
  round: number;
  iteration: number;
  /** The iteration, and the share of the budget, at which this annealing or this try at a smaller fleet began. */
  startIteration: number;
  startUsed: number;
  /** The share of the budget at which this round began. */
  roundUsed: number;
  /** The least shortfall since a route was dropped, in waiting requests or stops behind, and when it first came. */
  fewest: number;
  fewestAt: number;
  /** The unit of temperature: the mean leg of the best solution when this phase began. */
  meanLeg: number;
  /** The unit of lateness: the time that the best solution took for each stop. */
  timePerStop: number;
  /** Whether a candidate may leave requests out. */
  mayWait: boolean;
  /** Where a thaw has come to; see `Thaw`. */
  penalty: number;
  perAbsence: number;
  ruinFactor: number;
  /** The last round that has recombined routes. */
  recombinedIn: number;
  /** About how many routes have passed through the pool. */
  routesPooled: number;
  /** Whether it has taken in routes from another worker. */
  hasTeam: boolean;
}

/** Shown, never used. */
type Tallies = Record<'drop' | 'eject' | 'fleet' | 'distance', { tries: number; accepted: number; gain: number }>;

const untried = () => ({ tries: 0, accepted: 0, gain: 0 });

export class SearchState {
  draft: WorkingSolution;
  best: Score | null = null;
  bestSolution: Solution | null = null;
  temperature = NaN;
  /** The running share of uphill draws that were accepted. Shown, never used. */
  acceptance = NaN;
  loops: Loops = {
    phase: 'construction',
    round: 0,
    iteration: 0,
    startIteration: 0,
    startUsed: 0,
    roundUsed: 0,
    fewest: 0,
    fewestAt: 0,
    meanLeg: 0,
    timePerStop: 0,
    mayWait: true,
    penalty: 0,
    perAbsence: 0,
    ruinFactor: 1,
    recombinedIn: 0,
    routesPooled: 0,
    hasTeam: false,
  };
  pass: Pass = ONLY_PASS;
  /** Null while every route may change. Dropping it ends the pass of a region. */
  region: Region | null = null;
  budget: Budget = newBudget();
  tallies: Tallies = { drop: untried(), eject: untried(), fleet: untried(), distance: untried() };
  random: Random;
  readonly absences: Absences;
  readonly leeway: Leeway;
  readonly pool: RoutePool;
  placer: PlaceFinder;
  quickPlacer: PlaceFinder;
  latePlacer: PlaceFinder;
  /** The setting that the draft and the placers were made for. */
  private compiled: boolean;
  /** The requests that are being put back, and their sort keys. */
  readonly queue: List;
  readonly keys: Float64Array;
  /** Scratch space for a set of routes, such as those near a request. */
  readonly nearby: List;
  readonly isListed: Uint8Array;

  constructor(
    readonly problem: Problem,
    /** Read afresh at each use, since they may change after any event. */
    public settings: LnsSettings & Seeded,
    readonly pace: Pace,
    readonly neighbours = new Neighbours(problem),
    private readonly engines = new Engines(problem),
  ) {
    this.random = createRandom(settings.seed);
    this.leeway = { most: 0, prices: new Float64Array(problem.size) };
    ({
      draft: this.draft,
      placer: this.placer,
      quickPlacer: this.quickPlacer,
      latePlacer: this.latePlacer,
    } = engines.start(settings.compiled, this.random, this.leeway));
    this.compiled = settings.compiled;
    this.absences = new Absences(problem.size);
    this.pool = new RoutePool(problem);
    this.queue = new List(problem.size);
    this.keys = new Float64Array(problem.size);
    this.nearby = new List(problem.size);
    this.isListed = new Uint8Array(problem.size);
  }

  get current(): WorkingSolution {
    return this.draft;
  }

  get complete(): boolean {
    return this.best !== null && this.draft.isSolution && this.queue.length === 0;
  }

  get runsLate(): boolean {
    return this.draft.lateTours > 0 && this.draft.unrouted.length === 0 && this.queue.length === 0;
  }

  get mayRunLate(): boolean {
    return this.leeway.most > 0;
  }

  get activity(): Activity | null {
    return this.loops.phase === 'fleet' ? 'fleet phase' : null;
  }

  get tuning(): Tuning {
    return tuningOf(this);
  }

  get isLarge(): boolean {
    return this.problem.requests.length > MANY_REQUESTS;
  }

  /** Such an instance gains most from thaws. */
  get isLargePlane(): boolean {
    return this.isLarge && this.problem.metric;
  }

  /** Fleet phases take turns at being forceful, with a steep penalty and many ejections, and gentle. */
  get forceful(): boolean {
    const { phase, round } = this.loops;
    return phase === 'fleet' && round % 2 === Number(this.isLarge);
  }

  /** A large instance on a plane thaws in two of three rounds. Small ones and road networks do better with few thaws. */
  get thawing(): boolean {
    const { phase, round } = this.loops;
    if (phase !== 'distance' || !this.settings.thaw) return false;
    const { kind } = this.pass;
    if (kind !== 'only') return kind === 'whole' || kind === 'region';
    return this.isLargePlane ? round % ROUNDS_PER_REFINING !== 0 : round % ROUNDS_PER_RARE_THAW === 0;
  }

  startFrom(solution: Solution): void {
    this.draft.load(solution.filter(({ stops }) => stops.length > 0));
    this.keepIfBest();
  }

  /** Goes on from other routes. A region is a set of slots, which mean nothing in those. */
  moveTo(solution: Solution): void {
    this.draft.load(solution);
    this.region = null;
  }

  returnToBest(): void {
    this.moveTo(this.bestSolution ?? []);
  }

  /** Takes the draft, which must be complete, as the best solution if it is. */
  keepIfBest(): boolean {
    const { draft, best } = this;
    if (best && draft.vehicles >= best.vehicles && draft.distance > best.distance + RESOLUTION) return false;
    const objective = draft.objective();
    if (best && compareScores(VEHICLES_FIRST, objective, best) >= 0) return false;
    if (best && objective.vehicles < best.vehicles && this.loops.phase === 'fleet') this.tallies.drop.accepted++;
    this.best = objective;
    this.bestSolution = draft.solution();
    return true;
  }

  beginPhase(phase: 'fleet' | 'distance'): void {
    const { loops, best } = this;
    loops.phase = phase;
    loops.mayWait = true;
    loops.startIteration = loops.iteration;
    loops.startUsed = this.budget.used;
    // Where all distances are 0, penalties still need a unit.
    loops.meanLeg = (best && best.distance / (this.problem.size - 1 + best.vehicles)) || 1;
    this.region = null;
  }

  /** Follows a change of the setting. Called only between iterations. */
  matchEngine(): void {
    if (this.compiled === this.settings.compiled) return;
    this.compiled = this.settings.compiled;
    const [routes, unrouted] = [this.draft.routes(), this.draft.unrouted.toArray()];
    Object.assign(this, this.engines.start(this.compiled, this.random, this.leeway));
    this.draft.load(routes, unrouted);
  }

  reseed(from: number | readonly number[]): void {
    this.random = this.placer.random = this.quickPlacer.random = this.latePlacer.random = createRandom(from);
  }

  checkpoint(): () => SearchState {
    const { problem, settings, pace, neighbours, engines, best, bestSolution, temperature, acceptance, pass, region } =
      this;
    const routes = this.draft.routes();
    const unrouted = this.draft.unrouted.toArray();
    const random = this.random.state();
    const absences = this.absences.counts.slice();
    const { most } = this.leeway;
    const prices = this.leeway.prices.slice();
    const pooled = this.pool.checkpoint();
    const counters = JSON.stringify({ loops: this.loops, budget: this.budget, tallies: this.tallies });
    return () => {
      const state = new SearchState(problem, settings, pace, neighbours, engines);
      state.leeway.most = most;
      state.leeway.prices.set(prices);
      state.draft.load(routes, unrouted);
      state.reseed(random);
      state.absences.counts.set(absences);
      state.pool.keepOnly(pooled());
      return Object.assign(state, { best, bestSolution, temperature, acceptance, pass, region }, JSON.parse(counters));
    };
  }
}
