// All that the package promises. This file is shipped as it is, so it imports nothing.

/** The contents of a file, in any format that the command line reads. */
export type Contents = string | Uint8Array | ArrayBuffer;

/** The flags of the command line, by their names in camel case. */
export interface ReadOptions {
  /** Comes back as `instance` in every result. */
  readonly name?: string;
  /** `vehicles`: the fewest vehicles, then the least distance. `distance`: the least distance. */
  readonly objective?: 'vehicles' | 'distance';
  /** What each vehicle in use adds to the distance. It implies the objective `distance`. */
  readonly vehicleCost?: number;
  /** Leaves out the requests that no vehicle could serve even alone. */
  readonly skipImpossible?: boolean;
  /** For a table: a vehicle's capacity. */
  readonly capacity?: number;
  /** For a table: as `'40,50'`, `'52.09,5.11,08:00,17:00'` or `'Mill'`. */
  readonly depot?: string;
  /** For a table: km/h with latitude and longitude, else distance per unit of time. */
  readonly speed?: number;
  /** For a table: what columns hold, as `['delivery.late=Promised', 'ignore=Notes']`. */
  readonly column?: readonly string[];
  readonly timeUnit?: 'seconds' | 'minutes' | 'hours' | 'days' | 'clock';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** For a table: the travel times, or a list of the times and the distances. */
  readonly matrix?: Contents | readonly Contents[];
  /** For a table that names its places: their coordinates. */
  readonly places?: Contents;
  /** For a workbook: the sheet with the orders. */
  readonly sheet?: string;
}

/** Only `readInstance` makes one. A copy is not accepted in its place. */
export interface Instance {
  readonly name: string;
  readonly objective: 'vehicles' | 'distance';
  readonly capacity: number;
  /** Null when the number of vehicles is unlimited. */
  readonly fleet: number | null;
  /** The depot comes first. */
  readonly stops: readonly {
    readonly id: number;
    readonly kind: 'depot' | 'pickup' | 'delivery';
    /** The id of the request's other stop. */
    readonly partner: number;
    readonly name?: string;
    readonly order?: string;
    readonly x: number;
    readonly y: number;
    readonly demand: number;
    readonly early: number;
    readonly late: number;
    readonly service: number;
  }[];
  /** What the reader ignored, assumed or doubted. */
  readonly warnings: readonly string[];
}

/** Lists of stop ids, an earlier result, or a solution file. Only the last two know a table's stops by their orders. */
export type Routes = readonly (readonly number[])[] | Pick<Result, 'routes' | 'stopsByOrder'> | Contents;

/** What `--json` prints for any solution. */
export interface Result {
  instance: string;
  feasible: boolean;
  vehicles: number;
  distance: number;
  duration: number;
  waiting: number;
  objective: 'vehicles' | 'distance';
  vehicleCost?: number;
  /** The distance, plus what the vehicles cost. */
  cost: number;
  /** The ids of the stops that are never visited. */
  unserved: number[];
  /** Stop ids, without the depot. */
  routes: number[][];
  violations: { kind: string; stop: number; message: string }[];
  /** For a table. */
  stopsByOrder?: { order: string; pickup: number; delivery: number }[];
  warnings: string[];
  leftOut?: readonly string[];
  unusedColumns?: readonly string[];
  ignoredRules?: readonly string[];
  doubts?: readonly string[];
}

export interface CheckResult extends Result {
  /** The cost that the solution file states, if it differs from `distance`. */
  statedCost?: number;
  /** For a benchmark, under the objective `vehicles`. */
  bestKnown?: {
    vehicles: number;
    distance: number;
    gap: string | null;
    foundBy: string | null;
    date: string | null;
    source: string;
    asOf: string;
  };
}

export interface SolveResult extends Omit<CheckResult, 'statedCost'> {
  algorithm: string;
  seed: number;
  settings: Readonly<Record<string, number | boolean | string>>;
  steps: number;
  seconds: number;
  /** Why the search ended. */
  ending: string;
  /** The start, once mended. `moved` and `added` are the ids of pickups. */
  from?: { vehicles: number; distance: number; cost: number; goneStops: number; moved: number[]; added: number[] };
}

export interface BoundResult extends Result {
  vehiclesAtLeast: number;
  /** Of any solution with no more vehicles than this one. */
  distanceAtLeast: number;
  costAtLeast: number;
  optimal: boolean;
  /** This and the fields below are absent if the routes are infeasible. */
  tolerance?: number;
  /** The pickups of requests of which no two can share a vehicle. */
  loners?: number[];
  /** A better solution, if the proof met one. */
  better?: { vehicles: number; distance: number; cost: number; optimal: boolean; routes: number[][] } | null;
  seconds?: number;
}

export interface SolveOptions {
  /** `li-lim` unless given. */
  readonly algorithm?: 'li-lim' | 'lns';
  readonly preset?: string;
  /** By key, as `pdptw-lab solve --help` lists them. */
  readonly settings?: Readonly<Record<string, number | boolean | string>>;
  readonly seed?: number;
  /** Seconds of computing. */
  readonly timeLimit?: number;
  /** Routes to start from. They are mended if the instance has changed. */
  readonly from?: Routes;
  /** An `AbortSignal`. It ends the search, which then gives its best solution so far. */
  readonly signal?: { readonly aborted: boolean };
  /** Told the best solution so far, about twenty times a second and at the end. */
  readonly onStep?: (
    best: Pick<Result, 'feasible' | 'vehicles' | 'distance' | 'cost' | 'routes'> & { step: number; seconds: number },
  ) => void;
}

export interface BoundOptions {
  /** The solution to judge. Without it, one is found. */
  readonly routes?: Routes;
  /** Seconds; 10 unless given. */
  readonly timeLimit?: number;
  /** An `AbortSignal`. It ends the proof, which then gives what it has proved so far. */
  readonly signal?: { readonly aborted: boolean };
}

/** Throws an error named `InputError` that gives the line and the cause, as all these functions do on bad input. */
export function readInstance(contents: Contents, options?: ReadOptions): Instance;

/** The same seed gives the same routes as `pdptw-lab solve`, unless the clock or `signal` ends the search. */
export function solve(instance: Instance | Contents, options?: SolveOptions): Promise<SolveResult>;

/** Scores routes from scratch, and names each violation. */
export function check(instance: Instance | Contents, routes: Routes): CheckResult;

/** Proves how good a solution is. */
export function bound(instance: Instance | Contents, options?: BoundOptions): Promise<BoundResult>;
