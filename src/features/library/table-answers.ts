import type { TableChoices } from '../../documents/table-choices';
import type { Field } from '../../formats/table/columns';
import type { TableOptions } from '../../formats/table/options';
import type { TableSurvey } from '../../formats/table/survey';
import { labelled } from '../../model/input-error';
import { type FigureRules, figureFrom, hoursFrom } from '../../model/typed-figures';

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

/** A meaning belongs to one column, so the one that had it gives it up. */
export function withMeaning(
  columns: TableChoices['columns'],
  column: number,
  field: Field | null,
): TableChoices['columns'] {
  return [...columns.filter(([other, meaning]) => other !== column && (!field || meaning !== field)), [column, field]];
}

export function choiceOptions({ columns = [], timeUnit, dateOrder }: Partial<TableChoices> = {}): TableOptions {
  return { named: columns.map(([column, field]) => ({ field, heading: `#${column + 1}` })), timeUnit, dateOrder };
}

/** An empty answer leaves the matter to the table. */
export function answerOptions(answers: Answers, { geographic, clock, missing }: TableSurvey): TableOptions {
  const labels = answerLabels(geographic);
  const read = (key: keyof Answers, unit?: FigureRules['unit']) => {
    const text = answers[key]?.trim();
    return text ? labelled(labels[key], () => figureFrom(text, { unit: geographic ? unit : undefined })) : undefined;
  };
  const stated = { capacity: read('capacity'), speed: read('speed', 'km/h') };
  if (!missing.includes('depot')) return stated;
  const [first, second] = [read('first', '°'), read('second', '°')];
  if (first === undefined || second === undefined) return stated;
  const hours = labelled('Depot hours', () => hoursFrom(answers.early, answers.late, { clock }));
  return { ...stated, depot: { at: [first, second], ...hours } };
}
