import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { depotOption, namedColumn, type ReadFlags } from '../api/flags';
import type { NamedColumn } from '../formats/table/options';
import { DATE_ORDERS, TIME_READINGS } from '../formats/table/written-times';
import { messageOf } from '../model/input-error';
import { OBJECTIVE_KINDS } from '../model/objective';
import { figureFlag } from './figure-flags';

export interface TableFlags extends ReadFlags {
  readonly matrix?: readonly string[];
  readonly places?: string;
}

function parsed<Value>(read: (text: string) => Value, text: string): Value {
  try {
    return read(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

/** What a table may lack, for every command that reads an instance. */
export function addTableOptions(command: Command): Command {
  return command
    .option('--capacity <load>', "for a table: a vehicle's capacity", figureFlag({ above: 0 }))
    .option(
      '--depot <place>',
      'for a table: X,Y or LAT,LON or the name of a place, then optionally OPENS,CLOSES',
      (text) => parsed(depotOption, text),
    )
    .option(
      '--speed <speed>',
      'for a table: km/h with latitude and longitude, else distance per unit of time',
      figureFlag({ above: 0, unit: 'km/h' }),
    )
    .option(
      '--column <field=heading>',
      'for a table: what a column holds, as delivery.late=Promised or ignore=Notes; may be repeated',
      (text, named: NamedColumn[] = []) => [...named, parsed(namedColumn, text)],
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

/** PowerShell takes `40,50` for a list, and may pass its parts as arguments of their own. */
export function withDepotJoined(args: readonly string[]): string[] {
  const at = args.indexOf('--depot') + 1;
  const isPart = (text = '') => /^-?\d[\d.:]*$/.test(text);
  const count = [4, 2].find((parts) => at > 0 && at + parts <= args.length && args.slice(at, at + parts).every(isPart));
  return count ? args.toSpliced(at, count, args.slice(at, at + count).join()) : [...args];
}
