import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { InstanceReading } from '../formats/common/reading';
import { FIELD_LABELS, isField } from '../formats/table/columns';
import { MissingColumns } from '../formats/table/layout';
import { DATE_ORDERS, TIME_READINGS } from '../formats/table/moments';
import type { DepotOption, NamedColumn, TableOptions } from '../formats/table/options';
import { IncompleteTable } from '../formats/table/read-table';
import { InputError } from '../model/input-error';
import { OBJECTIVE_KINDS, type ObjectiveKind } from '../model/objective';
import { figureFlag } from './figure-flags';

export interface TableFlags extends Pick<TableOptions, 'capacity' | 'depot' | 'speed' | 'timeUnit' | 'dateOrder'> {
  readonly column?: readonly NamedColumn[];
  readonly matrix?: readonly string[];
  readonly places?: string;
  readonly sheet?: string;
  readonly skipImpossible?: boolean;
  readonly objective?: ObjectiveKind;
  readonly vehicleCost?: number;
}

const FOR_TABLES_ONLY = ['capacity', 'depot', 'speed', 'column', 'timeUnit', 'dateOrder', 'matrix', 'places'] as const;

/** What a table may lack, for every command that reads an instance. */
export function addTableOptions(command: Command): Command {
  return command
    .option('--capacity <load>', "for a table: a vehicle's capacity", figureFlag({ above: 0 }))
    .option(
      '--depot <place>',
      'for a table: X,Y or LAT,LON or the name of a place, then optionally OPENS,CLOSES',
      depotOption,
    )
    .option(
      '--speed <speed>',
      'for a table: km/h with latitude and longitude, else distance per unit of time',
      figureFlag({ above: 0, unit: 'km/h' }),
    )
    .option(
      '--column <field=heading>',
      'for a table: what a column holds, as delivery.late=Promised or ignore=Notes; may be repeated',
      (text, named: NamedColumn[] = []) => [...named, namedColumn(text)],
    )
    .addOption(
      new Option(
        '--time-unit <unit>',
        'for a table: the unit of times that are plain numbers; clock reads 8.30 as 08:30',
      ).choices(TIME_READINGS),
    )
    .addOption(
      new Option('--date-order <order>', 'for a table: how to read a date such as 03/04/26').choices(DATE_ORDERS),
    )
    .option(
      '--matrix <file>',
      'for a table: travel times between its stops; give it again for distances, or none to do without',
      (path, paths: string[] = []) => (path === 'none' && !existsSync(path) ? paths : [...paths, path]),
    )
    .option('--places <file>', 'for a table that names its places: their coordinates')
    .option('--sheet <name>', 'for a workbook: the sheet with the orders')
    .option('--skip-impossible', 'leave out the requests that no vehicle could serve even alone')
    .addOption(
      new Option(
        '--objective <kind>',
        'vehicles: the fewest vehicles, then the least distance; distance: the least distance',
      ).choices(OBJECTIVE_KINDS),
    )
    .option(
      '--vehicle-cost <cost>',
      'with --objective distance: what each vehicle in use adds',
      figureFlag({ min: 0 }),
    );
}

export function tableOptionsFrom({ capacity, depot, speed, timeUnit, dateOrder, column }: TableFlags): TableOptions {
  return { capacity, depot, speed, timeUnit, dateOrder, named: column };
}

function depotOption(text: string): DepotOption {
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
  throw new InvalidArgumentError('It must look like 40,50 or 52.09,5.11,08:00,17:00 or Mill,08:00,17:00.');
}

/** PowerShell takes `40,50` for a list, and may pass its parts as arguments of their own. */
export function withDepotJoined(args: readonly string[]): string[] {
  const at = args.indexOf('--depot') + 1;
  const isPart = (text = '') => /^-?\d[\d.:]*$/.test(text);
  const count = [4, 2].find((parts) => at > 0 && at + parts <= args.length && args.slice(at, at + parts).every(isPart));
  return count ? args.toSpliced(at, count, args.slice(at, at + count).join()) : [...args];
}

function namedColumn(text: string): NamedColumn {
  const [, name = '', heading] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const field = name
    .trim()
    .toLowerCase()
    .replace(/^type$/, 'kind');
  if (heading && (field === 'ignore' || isField(field))) return { field: field === 'ignore' ? null : field, heading };
  const fields = Object.keys(FIELD_LABELS).filter((each) => !each.includes('.'));
  throw new InvalidArgumentError(
    `It must be FIELD=HEADING. The fields are ${fields.join(', ')} and ignore. With a row per request, put pickup. or delivery. before those from name on.`,
  );
}

/** The flags that would settle what a reading left open, and those that had no effect. */
export function adviceOn({ table }: InstanceReading, flags: TableFlags): string[] {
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
