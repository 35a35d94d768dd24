// Judges a column by its values.

import { isNumber } from '../text/rows';
import { isUncomputed } from '../text/uncomputed';
import { endNamed, isDepotWord } from '../text/words';
import { isGroupedNumber } from './figures';
import { type Heading, headingOf } from './headings';
import type { Table } from './parse';
import { parseDegrees, parsePoint } from './points';
import { isOpenTime, parseDuration, parseSlot, parseWrittenTime } from './written-times';

const ROWS_SAMPLED = 60;

/** A load may carry its unit, as “4 kg”. */
export const LOAD_WITH_UNIT = /^([+-]?\d[\d.,]*) ?(\p{L}{1,10}[3³]?)\.?$/u;

const TESTS = {
  number: (cell: string) => isNumber(cell) || isGroupedNumber(cell),
  load: (cell: string) => isNumber(cell) || LOAD_WITH_UNIT.test(cell),
  degrees: (cell: string) => parseDegrees(cell) !== null,
  point: (cell: string) => parsePoint(cell) !== null,
  clock: (cell: string) => parseWrittenTime(cell)?.clock !== undefined,
  date: (cell: string) => {
    const time = parseWrittenTime(cell);
    return !!time && time.clock === undefined;
  },
  slot: (cell: string) => parseSlot(cell) !== null,
  clockSlot: (cell: string) => Object.values(parseSlot(cell) ?? {}).some((side) => side.clock !== undefined),
  time: (cell: string) => isNumber(cell) || !!parseWrittenTime(cell) || !!parseSlot(cell),
  duration: (cell: string) => isNumber(cell) || parseDuration(cell) !== null,
  kind: (cell: string) => !!endNamed(cell) || isDepotWord(cell),
};

export interface ColumnProfile extends Heading {
  readonly column: number;
  readonly name: string;
  /** Some of its cells, none of them empty. */
  readonly sample: readonly string[];
  /** Whether most cells are of that kind. A few that are not are faults, which the reader names by their line. */
  holds(kind: keyof typeof TESTS): boolean;
  /** As `holds`, but half is not enough. It is asked where the answer would take a column's meaning away. */
  holdsMostly(kind: keyof typeof TESTS): boolean;
  /** As `holds`, but also true if there is no cell to judge by. */
  mayHold(kind: keyof typeof TESTS): boolean;
}

const profiles = new WeakMap<Table, ColumnProfile[]>();

export function profilesOf(table: Table): readonly ColumnProfile[] {
  const known = profiles.get(table) ?? table.names.map((_, column) => profileOf(table, column));
  profiles.set(table, known);
  return known;
}

function profileOf({ names, units, rows }: Table, column: number): ColumnProfile {
  const sample: string[] = [];
  for (const { cells } of rows) {
    const cell = cells[column] ?? '';
    if (!isOpenTime(cell) && !isUncomputed(cell) && sample.push(cell) === ROWS_SAMPLED) break;
  }
  const judged: Partial<Record<keyof typeof TESTS, number>> = {};
  const shareOf = (kind: keyof typeof TESTS) => {
    judged[kind] ??= sample.filter(TESTS[kind]).length / Math.max(1, sample.length);
    return judged[kind];
  };
  const holds = (kind: keyof typeof TESTS) => shareOf(kind) >= 0.5;
  const heading = headingOf(names[column]);
  const unit = heading.unit ?? (units?.[column] ? headingOf(`in ${units[column]}`).unit : undefined);
  return {
    ...heading,
    unit,
    column,
    name: names[column],
    sample,
    holds,
    holdsMostly: (kind) => shareOf(kind) > 0.5,
    mayHold: (kind) => sample.length === 0 || holds(kind),
  };
}

/** Whether at least half of the items pass, so that one odd cell decides nothing. */
export const most = <Item>(items: readonly Item[], passes: (item: Item) => boolean): boolean =>
  items.filter(passes).length >= items.length / 2;

export const holdsClocks = ({ holds }: ColumnProfile): boolean => holds('clock') || holds('clockSlot');
