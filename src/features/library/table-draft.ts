// What has been chosen and corrected in a table's preview outlasts the dialog, until the table is opened.

import { createStore } from 'zustand';
import type { TableChoices } from '../../documents/table-choices';
import { notify } from '../../services/notices';
import { closeDialog, type PreviewedTable, useLibrary } from './store';

export interface TableDraft {
  readonly draft: PreviewedTable;
  readonly choices: TableChoices;
}

/** By the table's content. */
const unfinished = createStore(() => new Map<string, TableDraft>());

const contentOf = ({ table }: PreviewedTable) => JSON.stringify(table);

/** The preview as it was left, if it was of the same cells. Files that came with them this time win. */
export function resumePreview(previewed: PreviewedTable): TableDraft | undefined {
  const left = unfinished.getState().get(contentOf(previewed));
  if (!left) return undefined;
  const { matrices, places } = previewed.candidate;
  const candidate = {
    ...previewed.candidate,
    matrices: matrices?.length ? matrices : left.draft.candidate.matrices,
    places: places ?? left.draft.candidate.places,
  };
  return { ...left, draft: { ...left.draft, candidate, places: previewed.places ?? left.draft.places } };
}

export function forgetPreview(previewed: PreviewedTable): void {
  unfinished.getState().delete(contentOf(previewed));
}

export function keepPreview(left: TableDraft): void {
  unfinished.getState().set(contentOf(left.draft), left);
}

export function leavePreview(previewed: PreviewedTable): void {
  closeDialog();
  notify({
    tone: 'info',
    title: 'Your changes to the table are kept',
    action: { label: 'Back to the table', run: () => useLibrary.setState({ dialog: { kind: 'table', previewed } }) },
  });
}
