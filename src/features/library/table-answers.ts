import type { TableChoices } from '../../documents/table-choices';
import type { Field } from '../../formats/table/columns';
import type { TableOptions } from '../../formats/table/options';
import type { TableSurvey } from '../../formats/table/survey';
import { labelled } from '../../model/input-error';
import { type FigureRules, figureFrom } from '../../model/typed-figures';

/** What was typed into the table dialog. `first` and `second` place the depot, or else `depot` names it. */
export type Answers = Readonly<
  Partial<Record<'capacity' | 'speed' | 'depot' | 'first' | 'second' | 'early' | 'late', string>>
>;

export const answerLabels = (geographic: boolean): Record<keyof Answers, string> => ({
  capacity: 'Vehicle capacity',
  speed: geographic ? 'Speed (km/h)' : 'Speed',
  depot: 'Depot’s place',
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

/** The answers that a table's preview asks for. */
export function questionsOf({ namesPlaces, hasDepotRow, missing, missingColumns }: TableSurvey): (keyof Answers)[] {
  const isPlaced = missingColumns.length === 0;
  const where = [
    ...(namesPlaces ? (['depot'] as const) : []),
    ...(missing.includes('depot') && (isPlaced || !namesPlaces) ? (['first', 'second'] as const) : []),
  ];
  return ['capacity', 'speed', ...(hasDepotRow ? [] : ([...where, 'early', 'late'] as const))];
}

/** An empty answer leaves the matter to the table. Throws an `InputError` for one that is not understood. */
export function answerOptions(answers: Answers, survey: TableSurvey): TableOptions {
  const { geographic } = survey;
  const asked = questionsOf(survey);
  const text = (key: keyof Answers) => (asked.includes(key) && answers[key]?.trim()) || undefined;
  const read = (key: keyof Answers, rules: FigureRules) =>
    text(key) === undefined
      ? undefined
      : labelled(answerLabels(geographic)[key], () =>
          figureFrom(text(key) ?? '', { ...rules, unit: geographic ? rules.unit : undefined }),
        );
  const stated = { capacity: read('capacity', { min: 0 }), speed: read('speed', { above: 0, unit: 'km/h' }) };
  const [first, second] = [read('first', { unit: '°' }), read('second', { unit: '°' })];
  const where = text('depot')
    ? { name: text('depot') }
    : first === undefined || second === undefined
      ? {}
      : { at: [first, second] as const };
  return { ...stated, depot: { ...where, opens: text('early'), closes: text('late') } };
}
