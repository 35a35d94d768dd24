// What has been chosen and corrected in a table's preview outlasts the dialog, until the table is opened.

import { createStore } from 'zustand';
import type { TableChoices } from '../../documents/table-choices';
import { notify } from '../../services/notices';
import { closeDialog, type PreviewedTable, useLibrary } from './store';

export interface UnfinishedPreview {
  readonly mended: PreviewedTable;
  readonly choices: TableChoices;
}

/** By the table's content. */
const unfinished = createStore(() => new Map<string, UnfinishedPreview>());

const contentOf = ({ table }: PreviewedTable) => JSON.stringify(table);

/** The preview as it was left, if it was of the same cells. Files that came with them this time win. */
export function resumePreview(previewed: PreviewedTable): UnfinishedPreview | undefined {
  const left = unfinished.getState().get(contentOf(previewed));
  if (!left) return undefined;
  const { matrices, places } = previewed.candidate;
  const candidate = {
    ...previewed.candidate,
    matrices: matrices?.length ? matrices : left.mended.candidate.matrices,
    places: places ?? left.mended.candidate.places,
  };
  return { ...left, mended: { ...left.mended, candidate, places: previewed.places ?? left.mended.places } };
}

export function forgetPreview(previewed: PreviewedTable): void {
  unfinished.getState().delete(contentOf(previewed));
}

export function keepPreview(left: UnfinishedPreview): void {
  unfinished.getState().set(contentOf(left.mended), left);
}

export function leavePreview(previewed: PreviewedTable): void {
  closeDialog();
  notify({
    tone: 'info',
    title: 'Your changes to the table are kept',
    action: { label: 'Back to the table', run: () => useLibrary.setState({ dialog: { kind: 'table', previewed } }) },
  });
}
