// What no verdict on an instance covers, worded once for the screen, the command line and every export.

import type { Caveats, Instance, NamedInstance } from './instance';
import { negativeLegs } from './negative-legs';
import { firstFew } from './wording';

/** The field for an instance. Empty lists are left out, so that an instance with no caveat has no field. */
export function caveatsField(caveats: Caveats): Pick<Instance, 'caveats'> {
  const stated = Object.entries(caveats).filter(([, list]) => list?.length);
  return stated.length > 0 ? { caveats: Object.fromEntries(stated) } : {};
}

/** Each phrase follows a verdict, as in “Feasible; ignoring the column “volume””. */
export function caveatPhrases(instance: Instance): string[] {
  const { leftOut = [], caveats = {} } = instance;
  const { unusedColumns = [], ignoredRules = [], doubts = [] } = caveats;
  const columns = unusedColumns.map((name) => `“${name}”`).join(', ');
  return [
    leftOut.length > 0 && `without ${leftOut.length > 1 ? 'requests' : 'request'} ${firstFew(leftOut, 10, ', ')}`,
    unusedColumns.length > 0 && `ignoring the ${unusedColumns.length > 1 ? 'columns' : 'column'} ${columns}`,
    ignoredRules.length > 0 && `ignoring ${new Intl.ListFormat('en-GB').format(ignoredRules)}`,
    negativeLegs(instance) > 0 && 'with negative legs, used as stated',
    doubts.length > 0 && `in doubt: ${doubts.join(' ')}`,
  ].flatMap((phrase) => (phrase ? phrase.replace(/[\s\p{Cc}]+/gu, ' ') : []));
}

/** The phrases on one line, which is empty if there are none. */
export const caveatText = (instance: Instance): string => caveatPhrases(instance).join('; ');

/** A line for each instance that has caveats, as “Caveats for Monday: ignoring the battery”. */
export function caveatLines(subjects: readonly NamedInstance[]): string[] {
  const lines = subjects.flatMap(({ name, instance }) => {
    const text = caveatText(instance);
    return text ? `Caveats for ${name.replace(/[\s\p{Cc}]+/gu, ' ')}: ${text}` : [];
  });
  return [...new Set(lines)];
}

/** The last column of a CSV file's rows. Without caveats there is no such column. */
export function caveatColumn(instance: Instance | null): { caveats?: string } {
  const caveats = instance && caveatText(instance);
  return caveats ? { caveats } : {};
}
