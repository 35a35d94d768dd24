import { create } from 'zustand';
import type { DroppedFile, SortedFile } from '../../formats/dropped-files';
import type { TableEdits } from '../../formats/table/options';
import type { Table } from '../../formats/table/parse';
import type { Instance } from '../../model/instance';

export type LibraryTab = 'examples' | 'benchmarks' | 'saved' | 'files' | 'generate' | 'new';

/** A file that holds an instance, with the solutions that came with it. */
export interface Candidate {
  readonly file: SortedFile;
  readonly solutions: readonly SortedFile[];
  /** For a table: its travel times. */
  readonly matrices?: readonly DroppedFile[];
  /** For a table that only names its places: the file with their coordinates. */
  readonly places?: DroppedFile;
}

/** A table as the preview shows it, with what the user has mended there. */
export interface PreviewedTable {
  readonly candidate: Candidate;
  readonly table: Table;
  /** The candidate's, parsed. */
  readonly places?: Table;
  readonly edits?: TableEdits;
}

/** The table that was opened last. A matrix that comes later may refer to it. */
interface OpenTable extends PreviewedTable {
  readonly instance: Instance;
}

export type LibraryDialog =
  | { readonly kind: 'library' }
  | { readonly kind: 'table'; readonly previewed: PreviewedTable }
  | { readonly kind: 'solomon'; readonly candidate: Candidate };

interface LibraryState {
  readonly dialog: LibraryDialog | null;
  readonly tab: LibraryTab;
  /** The instances of the last zip, folder or handful of files. */
  readonly droppedFiles: readonly Candidate[];
  readonly openTable?: OpenTable;
}

export const useLibrary = create<LibraryState>(() => ({
  dialog: null,
  tab: 'examples',
  droppedFiles: [],
}));

export function showLibrary(tab = useLibrary.getState().tab): void {
  useLibrary.setState({ dialog: { kind: 'library' }, tab });
}

export function closeDialog(): void {
  useLibrary.setState({ dialog: null });
}
