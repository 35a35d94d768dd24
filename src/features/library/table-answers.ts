import type { TableOptions, TableSurvey } from '../../formats/table/read-table';
import { InputError } from '../../model/input-error';
import { figureFrom, timeFrom } from '../../model/typed-figures';

/** What was typed into the table dialog. `first` and `second` place the depot. */
export type Answers = Readonly<Partial<Record<'capacity' | 'speed' | 'first' | 'second' | 'early' | 'late', string>>>;

export const answerLabels = (geographic: boolean): Record<keyof Answers, string> => ({
  capacity: 'Vehicle capacity',
  speed: geographic ? 'Speed (km/h)' : 'Speed',
  first: geographic ? 'Depot latitude' : 'Depot x',
  second: geographic ? 'Depot longitude' : 'Depot y',
  early: 'Depot opens',
  late: 'Depot closes',
});

/** An empty answer leaves the matter to the table. */
export function optionsFrom(answers: Answers, { columns, geographic, missing }: TableSurvey): TableOptions {
  const read = (key: keyof Answers, parse = figureFrom) => {
    const text = answers[key]?.trim();
    if (!text) return undefined;
    const value = parse(text);
    if (Number.isNaN(value))
      throw new InputError(
        `${answerLabels(geographic)[key]}: “${text}” is not a ${parse === timeFrom ? 'time' : 'number'}.`,
      );
    return value;
  };
  const stated = { columns, capacity: read('capacity'), speed: read('speed') };
  if (!missing.includes('depot')) return stated;
  const [first, second] = [read('first'), read('second')];
  if (first === undefined || second === undefined) return stated;
  return { ...stated, depot: { at: [first, second], early: read('early', timeFrom), late: read('late', timeFrom) } };
}
