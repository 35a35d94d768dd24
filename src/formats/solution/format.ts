import type { Line } from '../text/decode';
import type { Recognisable } from '../text/head';
import type { StopFinder } from './stop-finder';

export interface RouteLine {
  readonly line?: number;
  /** The stops as the file names them. */
  readonly words: readonly string[];
  /** Text beside the stops that was not understood, and may hold more of them. */
  readonly unread?: string;
}

/** One way to read a file. Of all that the formats offer, the one that fits the instance best is taken. */
export interface Listing {
  readonly routes: readonly RouteLine[];
  /** The file says that these are routes, so they are judged however many stops they miss. */
  readonly isLabelled?: boolean;
  /** What was assumed, as a sentence for the user. Of two readings that fit alike, one without it wins. */
  readonly assumed?: string;
  /** Says which visits were passed over for want of a vehicle. */
  readonly unserved?: string;
  /** For a file that gives its cost as a field. In any other it is looked for in the text. */
  readonly statedCost?: number;
  /** Set if this is one of several solutions in the file. `heading` is the text that introduces it. */
  readonly run?: { readonly index: number; readonly count: number; readonly heading: string };
}

export interface SolutionFile {
  readonly text: string;
  readonly lines: readonly Line[];
  readonly finder: StopFinder;
}

/** A kind of solution file. To add one, write its file and list it in `registry.ts`. */
export interface SolutionFormat extends Recognisable {
  /** A format that knows the file for its own keeps the later ones from reading it. */
  readonly isExclusive: boolean;
  /** The readings that the file allows, in groups from plain to far-fetched. A group that fits fully ends the search. */
  listingsIn(file: SolutionFile): Iterable<readonly Listing[]>;
}

/** Names a list of the stops that a solver failed to serve, which is no route. */
export const UNSERVED =
  /un-?(assigned|served|visited|routed|planned|scheduled|performed|fulfilled)|not[ _](assigned|served|visited|routed)|dropped|skipped|rejected|missing|removed|outsourced|request.?bank|violation/i;

export const VEHICLE_WORDS =
  'route|vehicle|veh|truck|van|tour|trip|driver|courier|rider|bus|car|path|salesman|ruta|rota|rute|tourn[ée]e|v[ée]hicule|veh[ií]culo|ve[ií]culo|fahrzeug';
