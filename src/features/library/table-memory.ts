import { choicesFor, type TableChoices, withChoices } from '../../documents/table-choices';
import type { Table } from '../../formats/table/parse';

const KEY = 'pdptw-lab/1/table-choices';

export const NO_CHOICES: TableChoices = { columns: [], answers: {} };

/** Those for all tables, as text. */
export function storedChoices(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export const recallChoices = ({ names }: Table): TableChoices | undefined => choicesFor(storedChoices(), names);

export function rememberChoices({ names }: Table, choices: TableChoices): void {
  try {
    localStorage.setItem(KEY, withChoices(localStorage.getItem(KEY), names, choices));
  } catch {
    // Storage is blocked or full, so the preview will ask again.
  }
}
