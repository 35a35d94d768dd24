import type { Recognisable } from '../text/head';

export interface RouteLine {
  readonly line?: number;
  /** The stops as the file names them. */
  readonly words: readonly string[];
}

/** A kind of solution file. To add one, write its file and list it in `registry.ts`. */
export interface SolutionFormat extends Recognisable {
  /** Empty if the text holds no routes in this format. */
  routesIn(text: string): RouteLine[];
}
