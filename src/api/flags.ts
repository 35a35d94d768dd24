// What a user may say about an instance's file, as flags or as the library's options, and which of them would help.

import type { InstanceReading } from '../formats/common/reading';
import { FIELD_LABELS, isField } from '../formats/table/columns';
import { MissingColumns } from '../formats/table/layout';
import type { DepotOption, NamedColumn, TableOptions } from '../formats/table/options';
import { IncompleteTable } from '../formats/table/read-table';
import { InputError } from '../model/input-error';
import type { ObjectiveKind } from '../model/objective';

export interface ReadFlags extends Pick<TableOptions, 'capacity' | 'depot' | 'speed' | 'timeUnit' | 'dateOrder'> {
  readonly column?: readonly NamedColumn[];
  /** Paths or contents, which the caller reads. */
  readonly matrix?: unknown;
  readonly places?: unknown;
  readonly sheet?: string;
  readonly skipImpossible?: boolean;
  readonly objective?: ObjectiveKind;
  readonly vehicleCost?: number;
}

const FOR_TABLES_ONLY = ['capacity', 'depot', 'speed', 'column', 'timeUnit', 'dateOrder', 'matrix', 'places'] as const;

export function tableOptionsFrom({ capacity, depot, speed, timeUnit, dateOrder, column }: ReadFlags): TableOptions {
  return { capacity, depot, speed, timeUnit, dateOrder, named: column };
}

export function depotOption(text: string): DepotOption {
  const isFigure = (part = '') => part.trim() !== '' && Number.isFinite(Number(part));
  const spaced = text.trim().split(/[\s;]+(?![ap]\.?m\b)/i);
  const parts = !text.includes(',') && spaced.length > 1 && isFigure(spaced[0]) ? spaced : text.split(',');
  // A name may have commas of its own.
  const hasHours = parts.length > 2 && parts.slice(-2).every((part) => /^\s*(\d|noon|midnight)/i.test(part));
  const place = hasHours ? parts.slice(0, -2) : parts;
  const [opens, closes] = hasHours ? parts.slice(-2) : [];
  const hours = { opens, closes, prefersCounts: true };
  if (place.length === 2 && place.every(isFigure)) return { at: [Number(place[0]), Number(place[1])], ...hours };
  if (place.length === 1 ? place[0].trim() : !isFigure(place[0])) return { name: place.join().trim(), ...hours };
  throw new InputError('It must look like 40,50 or 52.09,5.11,08:00,17:00 or Mill,08:00,17:00.');
}

export function namedColumn(text: string): NamedColumn {
  const [, name = '', heading] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const field = name
    .trim()
    .toLowerCase()
    .replace(/^type$/, 'kind');
  if (heading && (field === 'ignore' || isField(field))) return { field: field === 'ignore' ? null : field, heading };
  const fields = Object.keys(FIELD_LABELS).filter((each) => !each.includes('.'));
  throw new InputError(
    `It must be FIELD=HEADING. The fields are ${fields.join(', ')} and ignore. With a row per request, put pickup. or delivery. before those from name on.`,
  );
}

/** The flags that would settle what a reading left open, and those that had no effect. */
export function adviceOn({ table }: InstanceReading, flags: ReadFlags): string[] {
  const flagOf = (key: string) => `--${key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  if (!table)
    return FOR_TABLES_ONLY.filter((key) => flags[key] !== undefined).map(
      (key) => `Ignored ${flagOf(key)}, which is for tables.`,
    );
  const { name, looksLike } = table.firstUsable ?? {};
  const field = looksLike === 'load' ? 'demand' : 'delivery.late';
  const [unused] = table.unusedColumns;
  const doubts = table.doubts.join(' ');
  return [
    name &&
      `To use a column, name it, as in --column "${field}=${name}".${looksLike === 'load' ? ' Only one load is modelled.' : ''}`,
    unused && `To do without a column, add --column "ignore=${name ?? unused}".`,
    /may mean 08:30/.test(doubts) && 'If it does, add --time-unit clock.',
    /may be (seconds|hours|fractions)|suggests seconds/.test(doubts) && 'Give the unit with --time-unit.',
    /more than one order/.test(doubts) && 'Give the order with --date-order.',
    /Took “|Read “|no end|x and y/.test(doubts) && 'Say what a column holds with --column FIELD=HEADING.',
  ].filter((advice) => typeof advice === 'string');
}

/** An error about a table goes on to name the flags that mend it. */
export function withAdvice(error: unknown): unknown {
  if (error instanceof IncompleteTable)
    return new InputError(`${error.message} Add ${error.missing.map((flag) => `--${flag}`).join(' and ')}.`);
  if (error instanceof InputError && /which of them is the depot/.test(error.message))
    return new InputError(`${error.message.slice(0, -1)}, with --depot NAME.`);
  if (!(error instanceof MissingColumns)) return error;
  if (error.lacksPlaces) return new InputError(`${error.message}\nGive it with --places FILE or --matrix FILE.`);
  const flags = error.fields.map((field) => `--column ${field}=HEADING`).join(' ');
  const otherLayout = error.fields.includes('x')
    ? ' With a row per request, name pickup.x, pickup.y, delivery.x and delivery.y instead, or the same with lat and lon.'
    : '';
  return new InputError(`${error.message}\nSay which is which with ${flags}.${otherLayout}`);
}
