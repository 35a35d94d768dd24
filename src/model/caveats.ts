// What no verdict on an instance covers, worded once for the screen, the command line and every export.

import type { Caveats, Instance } from './instance';
import { firstFew } from './wording';

/** The field for an instance. Empty lists are left out, so that an instance with no caveat has no field. */
export function caveatsField(caveats: Caveats): Pick<Instance, 'caveats'> {
  const stated = Object.entries(caveats).filter(([, list]) => list?.length);
  return stated.length > 0 ? { caveats: Object.fromEntries(stated) } : {};
}

/** Each phrase follows a verdict, as in “Feasible; ignoring the column “volume””. */
export function caveatPhrases({ leftOut = [], caveats = {} }: Instance): string[] {
  const { unusedColumns = [], ignoredRules = [], doubts = [] } = caveats;
  const columns = unusedColumns.map((name) => `“${name}”`).join(', ');
  return [
    leftOut.length > 0 && `without ${leftOut.length > 1 ? 'requests' : 'request'} ${firstFew(leftOut, 10, ', ')}`,
    unusedColumns.length > 0 && `ignoring the ${unusedColumns.length > 1 ? 'columns' : 'column'} ${columns}`,
    ignoredRules.length > 0 && `ignoring ${new Intl.ListFormat('en-GB').format(ignoredRules)}`,
    doubts.length > 0 && `in doubt: ${doubts.join(' ')}`,
  ].flatMap((phrase) => (phrase ? phrase.replace(/\s+/g, ' ') : []));
}
