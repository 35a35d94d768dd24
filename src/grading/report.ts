// The grades as rows, for a CSV file and for JSON.

import { writeCsv } from '../formats/text/csv';
import type { Score } from '../model/bounds';
import { caveatColumn } from '../model/caveats';
import { describeGap } from '../model/gap';
import type { Instance } from '../model/instance';
import { type Entry, type Grades, rightAnswers } from './grade';

/** What the gaps are measured against. */
export interface Yardstick extends Score {
  readonly kind: 'optimum' | 'best known' | 'best handed in';
  /** Of a best-known value, as "found 2023-04-06". */
  readonly dated?: string;
}

export const SELF_REPORTED =
  'Routes are rescored. Quiz answers are self-reported: a student can change them in the file.';

export function bestHandedIn({ entries: [first] }: Grades): Yardstick | null {
  const { verdict } = first ?? {};
  return verdict?.feasible ? { kind: 'best handed in', vehicles: verdict.vehicles, distance: verdict.distance } : null;
}

export const gapOf = ({ verdict }: Entry, yardstick: Yardstick | null): string | null =>
  verdict?.feasible && yardstick ? describeGap(verdict, yardstick) : null;

export function rowOf(entry: Entry, yardstick: Yardstick | null) {
  const { rank = null, name, verdict, answers, notes, path } = entry;
  const against = verdict?.feasible && yardstick ? { verdict, yardstick } : null;
  const isComparable =
    against && against.verdict.vehicles === against.yardstick.vehicles && against.yardstick.distance > 0;
  return {
    rank,
    name,
    feasible: verdict?.feasible ?? false,
    vehicles: verdict?.vehicles ?? null,
    distance: verdict?.distance ?? null,
    extraVehicles: against && against.verdict.vehicles - against.yardstick.vehicles,
    gapPercent: isComparable
      ? Number((100 * (against.verdict.distance / against.yardstick.distance - 1)).toFixed(2)) + 0
      : null,
    gapTo: against?.yardstick.kind ?? null,
    selfReportedRight: rightAnswers(entry) ?? null,
    questions: answers?.length ?? null,
    note: notes.join(' ').replace(/\s+/g, ' '),
    file: path,
  };
}

/** After the row's own fields, a column for each question: 1 for right, 0 for wrong, and empty for no answer. */
export function writeGradesCsv(
  { entries, questions }: Grades,
  yardstick: Yardstick | null,
  instance: Instance | null,
): string {
  const caveats = caveatColumn(instance);
  const recordDate = yardstick?.dated ? { recordDate: yardstick.dated } : {};
  const hasAttempts = entries.some(({ isSuperseded }) => isSuperseded);
  return writeCsv(
    entries.map((entry) => {
      const marks = questions.map((_, index) => {
        const answer = entry.answers?.[index];
        return [`question${index + 1}`, answer?.choice ? Number(answer.isRight) : null];
      });
      return {
        ...rowOf(entry, yardstick),
        ...Object.fromEntries(marks),
        ...caveats,
        ...recordDate,
        ...(hasAttempts && { counts: !entry.isSuperseded }),
      };
    }),
  );
}
