export interface VehicleRoute {
  /** Counts from 0 and stays with the route for life, as its colour does. */
  readonly vehicle: number;
  /** Stop indices in order of visit, without the depot. */
  readonly stops: readonly number[];
}

export type Solution = readonly VehicleRoute[];

/** Without whatever else a route may carry. */
export const plainRoutes = (solution: Solution) =>
  solution.map(({ vehicle, stops }) => ({ vehicle, stops: [...stops] }));
