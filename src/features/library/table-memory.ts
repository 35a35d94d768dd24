import { choicesFor, type TableChoices, withChoices } from '../../documents/table-choices';
import type { Table } from '../../formats/table/parse';

const KEY = 'pdptw-lab/1/table-choices';

export const NO_CHOICES: TableChoices = { columns: [], answers: {} };

export function recallChoices({ names }: Table): TableChoices | undefined {
  try {
    return choicesFor(localStorage.getItem(KEY), names);
  } catch {
    return undefined;
  }
}

export function rememberChoices({ names }: Table, choices: TableChoices): void {
  try {
    localStorage.setItem(KEY, withChoices(localStorage.getItem(KEY), names, choices));
  } catch {
    // Storage is blocked or full, so the preview will ask again.
  }
}
