import { type Command, InvalidArgumentError } from 'commander';
import type { DepotOption } from '../formats/table/read-table';
import { parseClock } from '../model/clock';

export const TABLE_FLAGS = ['capacity', 'depot', 'speed'] as const;

/** What a table may lack, for every command that reads an instance. */
export function addTableOptions(command: Command): Command {
  return command
    .option('--capacity <load>', "for a table: a vehicle's capacity", positiveNumber)
    .option('--depot <place>', 'for a table: X,Y or LAT,LON, then optionally OPENS,CLOSES', depotOption)
    .option(
      '--speed <speed>',
      'for a table: km/h with latitude and longitude, else distance per unit of time',
      positiveNumber,
    );
}

function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function depotOption(text: string): DepotOption {
  const figures = text
    .split(',')
    .map((part, index) => (index > 1 ? parseClock(part) : null) ?? (part.trim() ? Number(part) : NaN));
  const [first, second, early, late] = figures;
  if ([2, 4].includes(figures.length) && figures.every(Number.isFinite)) return { at: [first, second], early, late };
  throw new InvalidArgumentError('It must look like 40,50 or 52.09,5.11,08:00,17:00.');
}
