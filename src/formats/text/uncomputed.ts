// A workbook's formula that has no stored value travels through the sheet's CSV as a mark, so that it is refused only
// if its column is used.

import { InputError } from '../../model/input-error';

const MARK = '#FORMULA! ';

export const uncomputedMark = (cell: string): string => MARK + cell;
export const isUncomputed = (text: string): boolean => text.startsWith(MARK);

export class UncomputedCell extends InputError {
  constructor(mark: string) {
    super(
      `Cell ${mark.slice(MARK.length, 40)} holds a formula with no stored value. Open the workbook in a spreadsheet program and save it, which computes its formulas.`,
    );
  }
}
