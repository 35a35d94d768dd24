import { compareScores, type Score, scoreOf } from '../../model/objective';
import type { Seeded } from '../algorithm';
import type { Activity, Monitor } from '../events';
import type { RestartNode } from '../memory';
import type { Problem } from '../problem';
import { createRandom, type Random } from '../random';
import { fromSolution, type RouteSet, routeSetOf, toSolution } from '../route-set';
import { ruleOf } from './acceptance-rules';
import { cooled } from './cooling';
import { startTemperature } from './fitting';
import { Neighbourhood } from './neighbourhood';
import { OPERATORS, operatorsDrawn } from './operators';
import type { Operator } from './operators/operator';
import { saCost } from './sa-cost';
import type { LiLimSettings } from './settings';
import { TabuSet } from './tabu-set';
import { Tallies } from './tallies';

/** The loop counters. They live here, not in local variables, so that a checkpoint can hold them. */
interface Loops {
  restarts: readonly RestartNode[];
  failedRestarts: number;
  /** The best solution when this annealing began; null between annealings. */
  startedFrom: Score | null;
  /** Null until steps 1 and 2 are done. */
  localBest: Score | null;
  iteration: number;
  failedIterations: number;
  /** Whether this annealing has drawn a neighbour that was feasible and not tabu. Shown, never used. */
  foundNeighbour: boolean;
}

/** The paper's global variables, which all its procedures share. */
export class SearchState {
  /** S. */
  current: RouteSet = routeSetOf([]);
  /** False while the construction still has requests to place. */
  complete = false;
  best: RouteSet | null = null;
  /** T, as the cooling has left it. */
  private heat = NaN;
  /** Late acceptance's list: what was current after each of the last L tests. An empty place stands for `first`. */
  private earlier: Score[] = [];
  private tests = 0;
  /** The solution that the first annealing began with. */
  private first: Score | null = null;
  /** T₀. */
  private startTemperature: number;
  /** The running share of uphill draws that were accepted. Shown, never used. */
  acceptance = NaN;
  /** The innermost procedure that is running. Shown, never used. */
  activity: Activity | null = null;
  loops: Loops = {
    restarts: [],
    failedRestarts: 0,
    startedFrom: null,
    localBest: null,
    iteration: 0,
    failedIterations: 0,
    foundNeighbour: false,
  };
  random: Random;
  tabuSet = new TabuSet();
  tallies = new Tallies();
  /** The operators that a walk may draw under these settings. */
  drawn: readonly Operator[];
  readonly betweenRoutes = OPERATORS.filter(({ scope }) => scope !== 'within').map((each) => new Neighbourhood(each));
  readonly withinRoutes = OPERATORS.filter(({ scope }) => scope === 'within').map((each) => new Neighbourhood(each));

  constructor(
    readonly problem: Problem,
    /** Read afresh at each use, since they may change after any event. */
    public settings: LiLimSettings & Seeded,
    readonly monitor: Monitor,
  ) {
    this.random = createRandom(settings.seed);
    this.drawn = operatorsDrawn(settings);
    this.startTemperature = startTemperature(settings, problem.typicalDistance);
  }

  /** What the next test of a move goes by: T, or the margin of late acceptance. */
  get temperature(): number {
    if (!this.first || !ruleOf(this.settings).hasMargin) return this.heat;
    const earlier = this.earlier[this.tests % this.settings.listLength] ?? this.first;
    return Math.max(0, this.costOf(earlier) - this.costOf(this.current));
  }

  costOf(score: Score): number {
    return saCost(this.problem.objective, score, this.settings.phi);
  }

  reheat(): void {
    this.first ??= scoreOf(this.current);
    this.heat = this.startTemperature;
    this.earlier = [];
    this.acceptance = NaN;
  }

  /** Call it once a move has been tested, and made if it was accepted. */
  afterTest(accepted: boolean): void {
    const { settings } = this;
    if (accepted) this.heat = cooled(settings.cooling, this.heat, this.startTemperature, settings.delta);
    if (ruleOf(settings).hasMargin) this.earlier[this.tests++ % settings.listLength] = scoreOf(this.current);
  }

  isBetter(one: Score, other: Score): boolean {
    return compareScores(this.problem.objective, one, other, this.problem.resolution) < 0;
  }

  /** Makes a complete plan current, and the best too if it is. */
  moveTo(plan: RouteSet): void {
    this.current = plan;
    this.complete = true;
    if (!this.best || this.isBetter(plan, this.best)) this.best = plan;
  }

  /** A new seed, T₀ or list acts at once; otherwise it might not act at all. */
  retune(settings: LiLimSettings & Seeded): void {
    if (settings.seed !== this.settings.seed) this.random = createRandom(settings.seed);
    if (settings.acceptance !== this.settings.acceptance || settings.listLength !== this.settings.listLength)
      this.earlier = [];
    const before = this.startTemperature;
    this.settings = settings;
    this.drawn = operatorsDrawn(settings);
    this.startTemperature = startTemperature(settings, this.problem.typicalDistance);
    if (this.startTemperature !== before && this.first) this.heat = this.startTemperature;
  }

  /** Keeps bare stop lists, because routes hold on to large caches. */
  checkpoint(): () => SearchState {
    const { problem, settings, monitor, heat, tests, first, acceptance } = this;
    const earlier = [...this.earlier];
    const best = toSolution((this.best ?? this.current).routes);
    const current = toSolution(this.current.routes);
    const loops = { ...this.loops };
    const random = this.random.state();
    const tabuSet = new TabuSet(this.tabuSet);
    const tallies = new Tallies(this.tallies);
    return () => {
      const state = new SearchState(problem, settings, monitor);
      state.moveTo(fromSolution(problem, best));
      state.moveTo(fromSolution(problem, current));
      Object.assign(state, { heat, tests, first, acceptance, earlier: [...earlier] });
      state.loops = { ...loops };
      state.random = createRandom(random);
      state.tabuSet = new TabuSet(tabuSet);
      state.tallies = new Tallies(tallies);
      return state;
    };
  }
}
