// Where the search is, and how hot. A round has a fleet phase and a distance phase, and a pass is one cooling.
// A distance phase is a single pass, or with regions: a hot restart of all routes, many short ones of regions, and a
// polish. Before a slow pass, which takes the rest of the budget, the others are brief.
import type { Score } from '../../../model/objective';
import type { Problem } from '../../problem';
import type { LnsSettings } from '../settings';
import type { Workspace } from '../tours/workspace';
import { type Budget, newBudget } from './budget';
import { drawRegion, type Region } from './region';
import { along, coolAndQuench, coolSteadily, HOT_RESTARTS, SLOW, SLOW_IF_LATE } from './temperature';
import { type Tuning, tuningOf } from './tuning';

/** An instance with more requests than this may get a single round, so its first is the forceful one. */
const MANY_REQUESTS = 80;
const ROUNDS_PER_REFINING = 3;
const ROUNDS_PER_RARE_RESTART = 4;
/** The shares of the phase at which the hot restart of all routes ends, and the polish begins. */
const REGIONS_FROM = 0.45;
const POLISH_FROM = 0.9;
/** A later one would have no time to cool. */
const LAST_REGION_FROM = 0.89;
/** A region's share of the iterations that an annealing of its size takes. Many short tries beat one long one. */
const REGION_LENGTH = 0.06;
/** The most that a brief pass takes of the budget that is left. */
const BRIEF_SHARE = 0.03;
/** The share of T₀ at which a polish starts. */
const POLISH_HEAT = 0.15;

interface Pass {
  readonly kind: 'only' | 'brief' | 'slow' | 'whole' | 'region' | 'polish';
  /** The shares of the phase between which it cools, unless its own iterations end first. */
  readonly from: number;
  readonly to: number;
  readonly firstIteration: number;
}

export class Schedule {
  phase: 'construction' | 'fleet' | 'distance' = 'construction';
  round = 0;
  iteration = 0;
  budget: Budget = newBudget();
  pass: Pass = { kind: 'only', from: 0, to: 1, firstIteration: 0 };
  /** Null while every route may change. Dropping it ends the pass of a region. */
  region: Region | null = null;
  temperature = NaN;
  /** The unit of temperatures and penalties: the mean leg of the best solution when this phase began. */
  meanLeg = 0;
  /** Whether a candidate may leave requests out. */
  mayWait = true;
  /** Where the ramps of a hot restart have come to. */
  ramps = { penalty: 0, perAbsence: 0, ruin: 1 };
  /** The share of the budget at which this round began. */
  roundUsed = 0;
  /** The iteration, and the share of the budget, at which this phase began. */
  private startIteration = 0;
  private startUsed = 0;

  constructor(
    private readonly problem: Problem,
    /** Read afresh at each use, since they may change after any event. */
    public settings: LnsSettings,
  ) {}

  get tuning(): Tuning {
    return tuningOf(this.settings.fineTune, this.problem.metric, this.isLarge);
  }

  get isLarge(): boolean {
    return this.problem.requests.length > MANY_REQUESTS;
  }

  /** Fleet phases take turns at being forceful, with a steep penalty and many ejections, and gentle. */
  get isForceful(): boolean {
    return this.phase === 'fleet' && this.round % 2 === Number(this.isLarge);
  }

  /** A large instance on a plane has one in two of three rounds. Small ones and road networks do better with few. */
  get isHotRestart(): boolean {
    const { phase, round, pass } = this;
    if (phase !== 'distance' || !this.settings.thaw) return false;
    if (pass.kind !== 'only') return pass.kind === 'whole' || pass.kind === 'region';
    return this.isLargePlane ? round % ROUNDS_PER_REFINING !== 0 : round % ROUNDS_PER_RARE_RESTART === 0;
  }

  /** From 0 to 1. A distance phase has its own length, but hurries if the budget would end first. */
  get phaseDone(): number {
    const { pass, problem } = this;
    const length = this.settings.annealing * problem.requests.length * problem.requests.length;
    const ofBudget = (this.budget.used - this.startUsed) / (1 - this.startUsed);
    const ofLength = pass.kind === 'slow' ? 0 : (this.iteration - this.startIteration) / length;
    return Math.min(1, Math.max(ofLength, (ofBudget || 0) / (pass.kind === 'brief' ? BRIEF_SHARE : 1)));
  }

  /** How far the pass has come, from 0 to 1. */
  get cooled(): number {
    const { pass, region } = this;
    const share = Math.min(1, Math.max(0, this.phaseDone - pass.from) / (pass.to - pass.from));
    if (pass.kind !== 'region') return share;
    if (!region) return 1;
    const length = REGION_LENGTH * this.settings.annealing * region.requests.length * region.requests.length;
    return Math.min(1, Math.max(share, (this.iteration - pass.firstIteration) / length));
  }

  private get isLargePlane(): boolean {
    return this.isLarge && this.problem.metric;
  }

  beginRound(): void {
    this.round++;
    this.roundUsed = this.budget.used;
  }

  beginPhase(phase: 'fleet' | 'distance', best: Score | null): void {
    this.phase = phase;
    this.mayWait = true;
    this.startIteration = this.iteration;
    this.startUsed = this.budget.used;
    // Where all distances are 0, penalties still need a unit.
    this.meanLeg = (best && best.distance / (this.problem.size - 1 + best.vehicles)) || 1;
    this.region = null;
    if (phase === 'distance') this.beginFirstPass();
    this.cool();
  }

  /** The working solution must be the best one. */
  beginNextPass(workspace: Workspace): void {
    if (this.phaseDone < LAST_REGION_FROM) this.beginPass('region', POLISH_FROM, drawRegion(workspace));
    else this.beginPass('polish', 1);
    this.cool();
  }

  /** Sets T. It is steady in the fleet phase, and falls geometrically in the distance phase. */
  cool(): void {
    const { settings, meanLeg, cooled } = this;
    const { kind } = this.pass;
    if (this.phase === 'fleet') this.temperature = meanLeg * settings.fleetHeat;
    else if (this.isHotRestart) {
      const restart = HOT_RESTARTS[kind === 'only' || kind === 'whole' ? kind : 'region'];
      this.temperature = coolAndQuench(settings, meanLeg, restart, cooled);
      const { penalty, perAbsence, ruin } = restart;
      this.ramps = {
        penalty: along(penalty, cooled),
        perAbsence: along(perAbsence, cooled),
        ruin: along(ruin, cooled),
      };
    } else if (kind === 'slow') {
      this.temperature = coolAndQuench(settings, meanLeg, settings.lateness ? SLOW_IF_LATE : SLOW, cooled);
    } else if (this.phase === 'distance') {
      const { reheats } = this.tuning;
      const heat = kind === 'polish' ? POLISH_HEAT : reheats[(this.round - 1) % reheats.length];
      this.temperature = coolSteadily(settings, meanLeg, heat, cooled);
    }
  }

  copy(): Schedule {
    return Object.assign(new Schedule(this.problem, this.settings), this, { budget: { ...this.budget } });
  }

  private beginFirstPass(): void {
    const { regions, thaw, slowCooling, fleetShare } = this.settings;
    if (regions && thaw && this.isLargePlane) this.beginPass('whole', REGIONS_FROM);
    else if (slowCooling && this.isLarge && !this.problem.metric)
      this.beginPass(this.budget.used < fleetShare ? 'brief' : 'slow', 1);
    else this.beginPass('only', 1);
  }

  private beginPass(kind: Pass['kind'], to: number, region: Region | null = null): void {
    this.pass = { kind, from: this.phaseDone, to, firstIteration: this.iteration };
    this.region = region;
    this.mayWait = kind !== 'polish';
  }
}
