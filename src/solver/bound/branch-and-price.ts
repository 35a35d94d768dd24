import type { Highs } from 'highs';
import { Route } from '../route';
import type { Computation } from './computation';
import type { Findings } from './findings';
import type { Goal } from './goals';
import { improveRoute } from './improve-route';
import { type Column, Master, type Mix } from './master';
import type { Network } from './network';
import { type Answer, type Effort, Pricing } from './pricing';
import type { PricedRoute, Question, Rule } from './rules';
import type { FleetRange } from './successors';

const HASTY: Effort = { haste: 0.5, labels: 100_000 };
const CAREFUL: Effort = { haste: 0.2, labels: 200_000 };
/** As many labels as fit in about 250 MB. */
const COMPLETE: Effort = { haste: 0, labels: 3_000_000 };
/** A search with this many labels warns that a complete one will be slow. */
const MANY_LABELS = 40_000;
const DISCOUNTS = [0.5, 0.6, 0.7, 0.8, 0.88, 0.94];
const BOX_GROWTH = 1.5;
const WORTH_ADDING = 2e-7;
const WIDEST_BOX = 1e6;
const FRACTIONAL = 1e-5;
const FRACTIONAL_FLEET = 1e-3;

/** The solutions that obey some rules, with so many routes. None of them is better than `bound`. */
interface Branch {
  readonly rules: readonly Rule[];
  readonly fleet: FleetRange;
  bound: number;
  centre: Float64Array;
}

/** Raises one goal's bound by column generation, and splits the solutions in two wherever that stalls. */
export class BranchAndPrice {
  private readonly master: Master;
  private readonly pricing: Pricing;
  private readonly waiting: Branch[];
  /** The least bound of the branches that are done with. */
  private closed = Infinity;

  constructor(
    highs: Highs,
    private readonly network: Network,
    private readonly goal: Goal,
    private readonly findings: Findings,
  ) {
    this.master = new Master(highs, goal.centre.length);
    this.pricing = new Pricing(network);
    this.waiting = [{ rules: [], fleet: goal.fleet(), bound: goal.proved(), centre: goal.centre }];
  }

  *run(): Computation {
    const { waiting, goal, master } = this;
    try {
      while (waiting.length > 0 && !goal.isMet(goal.proved())) {
        // The weakest bound first, and of equal ones the newest, which leads down to a solution.
        const branch = waiting.reduce((a, b) => (b.bound <= a.bound ? b : a));
        const mix = yield* this.generateColumns(branch);
        const halves = mix ? this.split(branch, mix) : [];
        if (mix && halves.length === 0) this.findings.meet(wholeRoutes(mix));
        waiting.splice(waiting.indexOf(branch), 1);
        if (halves.length > 0 && !goal.isMet(branch.bound)) waiting.push(...halves);
        else this.closed = Math.min(this.closed, branch.bound);
        this.report();
      }
    } finally {
      master.dispose();
    }
  }

  /** The bound on vehicles may have risen since the branch was made. */
  private fleetOf({ fleet }: Branch): FleetRange {
    return { ...fleet, least: Math.max(fleet.least, this.goal.fleet().least) };
  }

  /** Two branches that hold all of this one's solutions, but not the mix. None if the mix is a solution. */
  private split(branch: Branch, mix: Mix): Branch[] {
    const { least, most } = this.fleetOf(branch);
    const routes = mix.shares.reduce((sum, { share }) => sum + share, 0);
    const fewer = Math.floor(routes);
    const isFractional = Math.abs(routes - Math.round(routes)) > FRACTIONAL_FLEET;
    if (this.goal.splitsFleet && isFractional && fewer >= least && fewer < most) {
      return [
        { ...branch, fleet: { least, most: fewer } },
        { ...branch, fleet: { least: fewer + 1, most } },
      ];
    }
    const pair = this.pairToSplit(mix);
    return pair
      ? [false, true].map((together) => ({ ...branch, rules: [...branch.rules, { ...pair, together }] }))
      : [];
  }

  private report(): void {
    this.goal.prove(this.waiting.reduce((least, { bound }) => Math.min(least, bound), this.closed));
  }

  /** Returns the mix to branch on, or null if the branch needs no more work or can take none. */
  private *generateColumns(branch: Branch): Computation<Mix | null> {
    const { master, goal } = this;
    let { radius } = goal;
    this.addSolutions();
    master.setRules(branch.rules);
    while (!goal.isMet(branch.bound) && radius < WIDEST_BOX) {
      if (branch.rules.length === 0) this.addSolutions();
      // For the fleet, dual values below 0 rarely help, so they are allowed only late.
      master.setBox(branch.centre, radius, goal.perDistance === 0 && radius < 1 ? 0 : -Infinity);
      const fleet = this.fleetOf(branch);
      if (fleet.least > fleet.most) {
        branch.bound = Infinity;
        return null;
      }
      master.setFleet(fleet);
      let mix = master.solve();
      yield;
      if (!mix) return null;
      if (!mix.boxed && goal.hopeFrom(mix.value) <= branch.bound) return mix;
      if (yield* this.improveRoutesOf(mix, branch)) continue;
      if (goal.perDistance > 0 && branch.rules.length === 0) mix = master.centred(mix);
      const outcome = yield* this.searchForRoutes(mix, branch);
      if (outcome === 'too hard') return null;
      if (outcome === 'added') continue;
      branch.centre = mix.duals;
      if (!mix.boxed) return mix;
      radius *= BOX_GROWTH;
    }
    return null;
  }

  private addSolutions(): void {
    for (const { solution } of this.findings.solutions)
      this.master.add(solution.map(({ stops }) => this.columnOf(stops)));
  }

  private questionOf({ duals, vehiclePrice }: Mix, { rules }: Branch): Question {
    return { duals, rules, threshold: vehiclePrice - this.goal.perRoute, perDistance: this.goal.perDistance };
  }

  /** True if any of them is new, and would improve the mix. */
  private offer(routes: readonly PricedRoute[], { threshold }: Question): boolean {
    const useful = routes.filter(({ value }) => value < threshold - WORTH_ADDING);
    return this.master.add(useful.map(({ stops }) => this.columnOf(stops))) > 0;
  }

  private *improveRoutesOf(mix: Mix, branch: Branch): Computation<boolean> {
    const question = this.questionOf(mix, branch);
    const improved: PricedRoute[] = [];
    for (const { column } of mix.shares) {
      improved.push(improveRoute(this.network, question, column.stops));
      yield;
    }
    return this.offer(improved, question);
  }

  private *searchForRoutes(mix: Mix, branch: Branch): Computation<'added' | 'none' | 'too hard'> {
    const { goal, pricing } = this;
    const question = this.questionOf(mix, branch);
    const hope = goal.hopeFrom(mix.value);
    const hasty = yield* pricing.search(question, HASTY);
    if (this.offer(hasty.routes, question)) return 'added';
    // Slower searches wait until the box has moved to where they can prove something that matters.
    if (mix.boxed && (hope <= branch.bound || (goal.perDistance > 0 && !goal.isMet(hope)))) return 'none';
    const careful = yield* pricing.search(question, CAREFUL);
    if (goal.perDistance > 0 && careful.labels > MANY_LABELS) yield* this.proveAtDiscounts(question, hope, branch);
    if (this.offer(careful.routes, question)) return 'added';
    const { routes, least } = yield* this.prove({ ...question, duals: goal.simplify(mix.duals) }, branch);
    if (this.offer(routes, question)) return 'added';
    return least === null ? 'too hard' : 'none';
  }

  /** Smaller dual values are worth fewer detours. The search is far quicker, and proves that share of the hope. */
  private *proveAtDiscounts(question: Question, hope: number, branch: Branch): Computation {
    for (const share of DISCOUNTS) {
      if (share * hope <= branch.bound) continue;
      const duals = question.duals.map((dual) => share * dual);
      const { least } = yield* this.prove({ ...question, duals, threshold: Infinity }, branch);
      if (least === null) return;
    }
  }

  /** The only place where a bound rises: by a complete search, which needs nothing of the dual values. */
  private *prove(question: Question, branch: Branch): Computation<Answer> {
    const answer = yield* this.pricing.search(question, COMPLETE);
    const bound = answer.least === null ? NaN : this.goal.boundFrom(question.duals, answer.least, this.fleetOf(branch));
    if (Number.isFinite(bound) && bound > branch.bound) {
      branch.bound = bound;
      this.report();
    }
    return answer;
  }

  private columnOf(stops: readonly number[]): Column {
    const { relaxation, forward } = this.network;
    const route = Route.serving(relaxation.problem, 0, stops);
    const requests = route.requests.map((pickup) => forward.requestAt[pickup]).sort((a, b) => a - b);
    return { stops, requests, cost: this.goal.perRoute + this.goal.perDistance * route.distance };
  }

  /** Ryan and Foster's rule: the two requests whose sharing of a route is most in doubt. Null if none is. */
  private pairToSplit({ shares }: Mix): Pick<Rule, 'a' | 'b'> | null {
    const count = this.goal.centre.length;
    const shared = new Float64Array(count * count);
    for (const { column, share } of shares) {
      for (const a of column.requests) for (const b of column.requests) if (a < b) shared[a * count + b] += share;
    }
    let [pair, most] = [-1, FRACTIONAL];
    for (const [cell, share] of shared.entries()) {
      const doubt = Math.min(share, 1 - share);
      if (doubt > most) [pair, most] = [cell, doubt];
    }
    return pair < 0 ? null : { a: Math.floor(pair / count), b: pair % count };
  }
}

/** Where no pair is in doubt, any two routes of the mix serve the same requests or none in common. */
function wholeRoutes({ shares }: Mix): (readonly number[])[] {
  const used = shares.filter(({ share }) => share > FRACTIONAL).map(({ column }) => column);
  return [...new Map(used.map(({ requests, stops }) => [requests[0], stops])).values()];
}
