export type StopKind = 'depot' | 'pickup' | 'delivery';

export interface Stop {
  /** The file's own id, for the screen and for exports. Everything else uses the stop's index. */
  readonly id: number;
  /** The user's own text: never markup. */
  readonly name?: string;
  /** What a table calls the stop's request. Unlike a delivery's id, it survives new rows. */
  readonly order?: string;
  /** The stop's cells under the instance's `otherColumns`. */
  readonly otherCells?: readonly string[];
  readonly kind: StopKind;
  /** Index of the request's other stop; the depot is its own partner. */
  readonly partner: number;
  readonly x: number;
  readonly y: number;
  /** Change in load: positive at a pickup, negative at its delivery. */
  readonly demand: number;
  /** Service must start within [early, late]. */
  readonly early: number;
  readonly late: number;
  readonly service: number;
}

/** Row-major, row = from. They may be asymmetric and break the triangle inequality, or be one array. */
export interface TravelMatrices {
  readonly distance: Float64Array;
  readonly time: Float64Array;
}

/** What a file says and the instance does not keep to. No verdict covers these. */
export interface Caveats {
  /** Headings of the columns that look like a time or a load, and were not used. */
  readonly unusedColumns?: readonly string[];
  /** Rules that are not modelled, each worded to follow “ignoring”, as “the battery”. */
  readonly ignoredRules?: readonly string[];
  /** Sentences on guesses that may be wrong, and would change the verdict if they were. */
  readonly doubts?: readonly string[];
}

/** A problem to solve. It has no name, so that no solver can learn one. */
export interface Instance {
  /** The depot comes first. */
  readonly stops: readonly Stop[];
  readonly capacity: number;
  /** Null when the number of vehicles is unlimited. */
  readonly fleet: number | null;
  /** Absent for the paper's order, which is vehicles first. Read both fields through `objectiveOf`. */
  readonly objective?: 'distance';
  readonly vehicleCost?: number;
  /** Without matrices, distance and time are both the unrounded Euclidean distance. */
  readonly matrices?: TravelMatrices;
  /**
   * What x and y are, unless points in a plane: longitude and latitude, or a layout that was
   * derived from the matrix only to be drawn.
   */
  readonly coordinates?: 'geographic' | 'layout';
  /**
   * Present when the matrices follow from the coordinates (see `withTravel`): km/h if those are
   * geographic, else distance per unit of time. Matrices without a speed are fixed.
   */
  readonly speed?: number;
  /** Times are minutes since midnight, to be shown as on a clock. */
  readonly clock?: boolean;
  /** Names of the file's requests that the user chose to do without, as they were impossible or unreadable. */
  readonly leftOut?: readonly string[];
  readonly caveats?: Caveats;
  /** Headings of a table's columns that mean nothing to a search, such as notes. Schedules give them back. */
  readonly otherColumns?: readonly string[];
}

export type ObjectiveChoice = Pick<Instance, 'objective' | 'vehicleCost'>;

export const DEPOT = 0;

/** A request is known by the index of its pickup. */
export function requestsOf(instance: Instance): number[] {
  return instance.stops.flatMap((stop, index) => (stop.kind === 'pickup' ? [index] : []));
}

/** Names the request that a stop belongs to, as "12→45". */
export function requestLabel({ stops }: Instance, index: number): string {
  const pickup = stops[index].kind === 'pickup' ? stops[index] : stops[stops[index].partner];
  return `${pickup.id}→${stops[pickup.partner].id}`;
}

/** The user's label for a stop's request, or else "12→45". */
export const orderLabel = (instance: Instance, stop: number): string =>
  instance.stops[stop].order || requestLabel(instance, stop);

/** The user's words for a stop: its name, and its order's label where neither the name nor the id gives that. */
export function stopWords({ id, name = '', order }: Stop): string {
  const isTold = !order || order === String(id) || name === order || name.endsWith(`(${order})`);
  return isTold ? name : `${name && `${name}, `}${/^order/i.test(order) ? '' : 'order '}${order}`;
}

/** For the screen and for files. A solver gets the instance alone. */
export interface NamedInstance {
  readonly name: string;
  readonly instance: Instance;
}
