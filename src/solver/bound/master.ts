import type { Highs, Model } from 'highs';
import { obeys, type Rule } from './rules';
import type { FleetRange } from './successors';

const PRIMAL_SIMPLEX = 4;
const MOST_COLUMNS = 1500;
const USED = 1e-7;
/** The cost of a vehicle with no route, which only keeps the program feasible. A request costs about 1. */
const IDLE_VEHICLE_COST = 1e4;

export interface Column {
  readonly stops: readonly number[];
  /** Counted from 0. */
  readonly requests: readonly number[];
  readonly cost: number;
}

export interface Mix {
  readonly value: number;
  /** What serving each request is worth, and what a vehicle is. */
  readonly duals: Float64Array;
  readonly vehiclePrice: number;
  readonly shares: readonly { column: Column; share: number }[];
  /** True if the box holds some dual value back, so that the shares do not serve each request once. */
  readonly boxed: boolean;
}

/**
 * The linear program that mixes known routes so that each request is served once. Its duals are kept within a box, or
 * they would swing too wildly to converge (Marsten, Hogan & Blankenship 1975). No bound relies on its accuracy.
 */
export class Master {
  private readonly model: Model;
  private columns: Column[] = [];
  private readonly known = new Set<string>();
  /** Two columns for each request, which are the sides of its box, and the idle vehicle. */
  private readonly firstRoute: number;
  private reducedCosts: Float64Array = new Float64Array();

  constructor(
    private readonly highs: Highs,
    private readonly requests: number,
  ) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off', simplex_strategy: PRIMAL_SIMPLEX });
    for (let row = 0; row <= requests; row++) this.model.addRow(1, 1, { indices: [], values: [] });
    for (const sign of [1, -1]) {
      for (let row = 0; row < requests; row++)
        this.model.addCol(0, 0, highs.infinity, { indices: [row], values: [sign] });
    }
    this.model.addCol(IDLE_VEHICLE_COST, 0, highs.infinity, { indices: [requests], values: [1] });
    this.firstRoute = 2 * requests + 1;
  }

  /** Returns how many of them were new. */
  add(columns: readonly Column[]): number {
    const before = this.columns.length;
    for (const column of columns) {
      if (this.known.has(keyOf(column))) continue;
      this.known.add(keyOf(column));
      this.columns.push(column);
      const indices = [...column.requests, this.requests];
      this.model.addCol(column.cost, 0, this.highs.infinity, { indices, values: indices.map(() => 1) });
    }
    return this.columns.length - before;
  }

  setBox(centre: Float64Array, radius: number, floor: number): void {
    const costs = [...centre.map((dual) => dual + radius), ...centre.map((dual) => -Math.max(floor, dual - radius))];
    this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
  }

  setFleet({ least, most }: FleetRange): void {
    this.model.changeRowBounds(this.requests, least, Math.min(most, this.highs.infinity));
  }

  /** Shuts out the routes that break these rules, and lets all others back in. */
  setRules(rules: readonly Rule[]): void {
    if (this.columns.length === 0) return;
    const upper = this.columns.map(({ requests }) =>
      obeys(rules, (request) => requests.includes(request)) ? this.highs.infinity : 0,
    );
    const range = { kind: 'range', from: this.firstRoute, to: this.firstRoute + upper.length - 1 } as const;
    this.model.changeColsBounds(range, new Float64Array(upper.length), upper);
  }

  /** Null if HiGHS fails, even from a fresh start. */
  solve(): Mix | null {
    const { model, firstRoute } = this;
    if (this.columns.length > MOST_COLUMNS) this.dropCostliest();
    const solves = () => model.run().modelStatus === this.highs.constants.modelStatus.optimal;
    if (!solves()) {
      model.clearSolver();
      if (!solves()) return null;
    }
    const { colValue, colDual, rowDual } = model.getSolution();
    this.reducedCosts = colDual.subarray(firstRoute);
    const shares = [];
    for (const [index, column] of this.columns.entries()) {
      if (colValue[firstRoute + index] > USED) shares.push({ column, share: colValue[firstRoute + index] });
    }
    return {
      value: model.getObjectiveValue(),
      duals: rowDual.slice(0, this.requests),
      vehiclePrice: rowDual[this.requests],
      shares,
      boxed: colValue.subarray(0, firstRoute).some((value) => value > USED),
    };
  }

  /**
   * The same mix with duals from the middle of all that are optimal, by the interior-point method. The simplex method
   * gives extreme ones, which take more rounds to settle.
   */
  centred(mix: Mix): Mix {
    return this.highs.withModel(this.model.getLp(), (copy) => {
      copy.options.set({ output_flag: false, presolve: 'off', solver: 'ipm', run_crossover: 'off' });
      copy.options.set({ ipm_optimality_tolerance: 1e-9, time_limit: 0.3 });
      if (copy.run().modelStatus !== this.highs.constants.modelStatus.optimal) return mix;
      const { rowDual } = copy.getSolution();
      return { ...mix, duals: rowDual.slice(0, this.requests), vehiclePrice: rowDual[this.requests] };
    });
  }

  dispose(): void {
    this.model.dispose();
  }

  private dropCostliest(): void {
    const limit = Math.max(1e-6, this.reducedCosts.toSorted()[MOST_COLUMNS / 2] ?? Infinity);
    const isDropped = (index: number) => this.reducedCosts[index] > limit;
    const dropped = [...this.columns.keys()].filter(isDropped);
    if (dropped.length === 0) return;
    for (const index of dropped) this.known.delete(keyOf(this.columns[index]));
    this.model.deleteCols({ kind: 'set', indices: dropped.map((index) => this.firstRoute + index) });
    this.columns = this.columns.filter((_, index) => !isDropped(index));
    this.reducedCosts = new Float64Array();
  }
}

/** Routes of the same requests and cost are one column. */
const keyOf = ({ requests, cost }: Column) => `${requests.join()} ${cost}`;
