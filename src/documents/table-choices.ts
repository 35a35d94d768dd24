// What the user chose in the preview of a table, kept for the next table with the same headings.

import * as v from 'valibot';
import { type Field, isField } from '../formats/table/columns';
import type { TableOptions } from '../formats/table/options';
import { DATE_ORDERS, TIME_READINGS } from '../formats/table/written-times';

const field = v.custom<Field>((input) => typeof input === 'string' && isField(input));
const choicesSchema = v.object({
  /** Only the columns whose meaning the user changed. A column counts from 0, and null ignores it. */
  columns: v.array(v.tuple([v.pipe(v.number(), v.integer(), v.minValue(0)), v.nullable(field)])),
  timeUnit: v.optional(v.picklist(TIME_READINGS)),
  dateOrder: v.optional(v.picklist(DATE_ORDERS)),
  /** As they were typed. */
  answers: v.record(v.string(), v.string()),
});
const schema = v.object({
  version: v.literal(1),
  tables: v.array(v.object({ headings: v.array(v.string()), choices: choicesSchema })),
});

export type TableChoices = v.InferOutput<typeof choicesSchema>;

const MOST_TABLES = 20;

/** Damaged text gives none: they are a convenience, and the preview asks again. */
function tablesIn(stored: string | null): v.InferOutput<typeof schema>['tables'] {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), stored);
  return parsed.success ? parsed.output.tables : [];
}

const areSame = (a: readonly string[], b: readonly string[]) => JSON.stringify(a) === JSON.stringify(b);

export function choicesFor(stored: string | null, headings: readonly string[]): TableChoices | undefined {
  const choices = tablesIn(stored).find((table) => areSame(table.headings, headings))?.choices;
  return choices?.columns.every(([column]) => column < headings.length) ? choices : undefined;
}

export function choiceOptions({ columns = [], timeUnit, dateOrder }: Partial<TableChoices> = {}): TableOptions {
  return { named: columns.map(([column, field]) => ({ field, heading: `#${column + 1}` })), timeUnit, dateOrder };
}

export function withChoices(stored: string | null, headings: readonly string[], choices: TableChoices): string {
  const others = tablesIn(stored).filter((table) => !areSame(table.headings, headings));
  return JSON.stringify({ version: 1, tables: [{ headings, choices }, ...others].slice(0, MOST_TABLES) });
}
