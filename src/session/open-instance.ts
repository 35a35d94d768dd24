import type { Example } from '../instances/examples';
import type { NamedInstance } from '../model/instance';
import type { Solution } from '../model/solution';

/** Where an instance came from, which decides how a link refers to it. */
export type InstanceSource =
  | { readonly kind: 'bundled'; readonly id: string }
  | { readonly kind: 'catalogue'; readonly name: string }
  | { readonly kind: 'file' };

/** A published record. Only the views see it, never a solver. */
export interface BestKnown {
  /** The instance's name in the benchmark, whatever its file is called. */
  readonly name: string;
  readonly vehicles: number;
  readonly distance: number;
  /** Its date in a few words, to show wherever its figures are. */
  readonly dated: string;
  /** Who keeps the records, and the date of their table. */
  readonly origin: string;
  /** Who found it and when, and who keeps the records, in sentences. */
  readonly credit: string;
  /** Fetches the published routes, where there are any. Call it only once they are chosen. They may be behind the record. */
  readonly loadSolution?: () => Promise<{ solution: Solution; isBehind: boolean }>;
}

export interface OpenInstance extends NamedInstance {
  readonly source: InstanceSource;
  /** Only under the paper's order, for which the records were set. */
  readonly bestKnown?: BestKnown;
  /** Its name among the records, which is kept while another objective hides `bestKnown`. */
  readonly knownAs?: string;
}

export function fromExample({ id, label, build }: Example): OpenInstance {
  return { name: label, instance: build(), source: { kind: 'bundled', id } };
}
