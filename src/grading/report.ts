// The grades as rows, for a CSV file and for JSON.

import { writeCsv } from '../formats/text/csv';
import { CHOICE_LETTERS } from '../lessons/lesson';
import { caveatColumn } from '../model/caveats';
import { describeGap } from '../model/gap';
import type { Instance } from '../model/instance';
import { costOf, excessVehicles, type Result } from '../model/objective';
import { counted } from '../model/wording';
import { isMarked } from './answer-key';
import type { Entry } from './attempts';
import { type Grades, type QuestionTally, rightAnswers } from './grade';

/** What the gaps are measured against. */
export interface Yardstick extends Result {
  readonly kind: 'optimum' | 'best known' | 'best handed in';
  /** Of a best-known value, as "found 2023-04-06". */
  readonly dated?: string;
}

export const SELF_REPORTED =
  'Routes are rescored. Quiz answers are self-reported: a student can change them in the file.';

export function describeChoices({
  answered,
  right,
  wrong,
  answer,
  choices,
  markedByVersion,
  unmarked,
}: QuestionTally): string {
  const named = (letter: string) => {
    const words = choices?.[CHOICE_LETTERS.indexOf(letter)];
    // The figures in a choice are not known here.
    return words && !words.includes('{') ? `${letter}, “${words}”` : letter;
  };
  if (answered === 0) return unmarked > 0 ? 'no answer is marked.' : 'nobody answered.';
  const rightly = markedByVersion > 0 || !answer ? 'were right' : `chose ${named(answer)}`;
  const mistakes = Object.entries(wrong).map(([letter, count]) => ` ${count} chose ${named(letter)}.`);
  return `${right} of the ${answered} ${unmarked > 0 ? 'marked' : 'who answered'} ${rightly}.${mistakes.join('')}`;
}

/** Empty if every answer was to the key's words. */
export function describeRewording({ markedByVersion, unmarked }: QuestionTally): string {
  const some = (count: number) => `${counted(count, 'answer')} to another wording ${count === 1 ? 'is' : 'are'}`;
  return [
    markedByVersion > 0 && `${some(markedByVersion)} marked by that version.`,
    unmarked > 0 && `${some(unmarked)} not marked. Add that version’s file or web page to mark by it.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function bestHandedIn({ entries: [first] }: Grades): Yardstick | null {
  const { verdict } = first ?? {};
  return verdict?.feasible ? { kind: 'best handed in', vehicles: verdict.vehicles, distance: verdict.distance } : null;
}

export const gapOf = ({ objective }: Grades, { verdict }: Entry, yardstick: Yardstick | null): string | null =>
  objective && verdict?.feasible && yardstick ? describeGap(objective, verdict, yardstick) : null;

/** What the rows are ranked by. */
export const costFields = ({ objective }: Grades, result?: Result) => ({
  objective: objective?.kind ?? null,
  cost: objective && result ? costOf(objective, result) : null,
});

function gapFields({ objective }: Grades, { verdict }: Entry, yardstick: Yardstick | null) {
  if (!objective || !verdict?.feasible || !yardstick) return { extraVehicles: null, gapPercent: null, gapTo: null };
  const least = costOf(objective, yardstick);
  const isComparable =
    excessVehicles(objective, verdict.vehicles) === excessVehicles(objective, yardstick.vehicles) && least > 0;
  return {
    extraVehicles: verdict.vehicles - yardstick.vehicles,
    gapPercent: isComparable ? Number((100 * (costOf(objective, verdict) / least - 1)).toFixed(2)) + 0 : null,
    gapTo: yardstick.kind,
  };
}

/** By the student's clock. An edited file may hold a number that is no date. */
export function savedAtOf({ files: [file] }: Entry): Date | null {
  const date = new Date(('handIn' in file && file.handIn.savedAt) || Number.NaN);
  return Number.isNaN(date.getTime()) ? null : date;
}

export function rowOf(grades: Grades, entry: Entry, yardstick: Yardstick | null) {
  const { rank = null, name, verdict, answers, notes, path } = entry;
  return {
    rank,
    name,
    feasible: verdict?.feasible ?? false,
    vehicles: verdict?.vehicles ?? null,
    distance: verdict?.distance ?? null,
    ...gapFields(grades, entry, yardstick),
    selfReportedRight: rightAnswers(entry) ?? null,
    questions: answers?.length ?? null,
    note: notes.join(' ').replace(/\s+/g, ' '),
    file: path,
  };
}

/** After the row's own fields, a column for each question: 1 for right, 0 for wrong, and empty for no mark. */
export function writeGradesCsv(grades: Grades, yardstick: Yardstick | null, instance: Instance | null): string {
  const { entries, questions } = grades;
  const caveats = caveatColumn(instance);
  const recordDate = yardstick?.dated ? { recordDate: yardstick.dated } : {};
  const hasAttempts = entries.some(({ isSuperseded }) => isSuperseded);
  const hasTimes = entries.some(savedAtOf);
  return writeCsv(
    entries.map((entry) => {
      const marks = questions.map((_, index) => {
        const answer = entry.answers?.[index];
        return [`question${index + 1}`, answer && isMarked(answer) ? Number(answer.isRight) : null];
      });
      return {
        ...rowOf(grades, entry, yardstick),
        ...Object.fromEntries(marks),
        ...caveats,
        ...recordDate,
        ...(hasAttempts && { counts: !entry.isSuperseded }),
        ...(hasTimes && { savedAtByStudentClock: savedAtOf(entry)?.toISOString() ?? null }),
        ...costFields(grades, entry.verdict),
      };
    }),
  );
}
