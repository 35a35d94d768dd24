// Scores and ranks what a class has sent. Routes are always rescored; choices are taken as reported, and marked by one key.

import { type HandIn, type Quiz, routesOf, taskFingerprintOf } from '../documents/hand-in';
import { areOneLesson } from '../documents/lesson-versions';
import { instanceNameOf, readSolution } from '../formats';
import type { InstanceNames } from '../formats/solution/read-routes';
import { CHOICE_LETTERS } from '../lessons/lesson';
import { checkSolution, type Verdict } from '../model/checker';
import { messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import { compareResults, type Objective, objectiveOf } from '../model/objective';
import type { Solution } from '../model/solution';
import { counted } from '../model/wording';
import { type AnswerKey, isMarked, keyFor, type Mark, mark } from './answer-key';
import { byStudent, type Entry, nameOf, rowsOf } from './attempts';
import { groupBy } from './group-by';
import { withSenders } from './student-names';
import { handInsOf, type Submission } from './submissions';

export interface Assignment extends InstanceNames {
  /** Null for a lesson that has no challenge. */
  readonly instance: Instance | null;
  /** Without it, the lesson is the one that most hand-ins answer. */
  readonly key?: AnswerKey;
  /** Of the lessons that the teacher wrote, and of those that were only opened. */
  readonly ownKeys?: readonly AnswerKey[];
  readonly otherKeys?: readonly AnswerKey[];
}

export interface QuestionTally {
  readonly page: number;
  readonly question: string;
  readonly answered: number;
  readonly right: number;
  /** How many chose each wrong choice, by its letter. */
  readonly wrong: Readonly<Record<string, number>>;
  /** The letter of the right choice, if the key has one. */
  readonly answer: string | null;
  /** The key's, in the order of their letters. */
  readonly choices?: readonly string[];
  /** Of the answers to other words than the key's: how many are among `answered`, and how many are not. */
  readonly markedByVersion: number;
  readonly unmarked: number;
}

export interface Grades {
  /** Best first. */
  readonly entries: readonly Entry[];
  /** The teacher's, whichever a student planned for. Null without an instance. */
  readonly objective: Objective | null;
  readonly lessonTitle?: string;
  readonly questions: readonly QuestionTally[];
  readonly key?: AnswerKey;
}

type Scored = Pick<Entry, 'solution' | 'verdict' | 'notes'>;

const letterOf = (choice = 0): string => CHOICE_LETTERS[choice - 1] ?? '?';

export const rightAnswers = ({ answers }: Entry): number | undefined =>
  answers?.filter(({ isRight }) => isRight).length;

function score(instance: Instance, solution: Solution, notes: readonly string[] = []): Scored {
  const verdict = checkSolution(instance, solution);
  const [first, ...others] = verdict.violations;
  const more = others.length > 0 ? ` And ${counted(others.length, 'more fault')}.` : '';
  return { solution, verdict, notes: first ? [first.message + more, ...notes] : notes };
}

function scoreHandIn(handIn: HandIn, { instance, name }: Assignment, fingerprint: string | null): Scored {
  if (!instance)
    return { notes: handIn.routes?.length ? ['Its routes are not graded, as there is no challenge.'] : [] };
  if (handIn.instance && handIn.instance.fingerprint !== fingerprint) {
    const other = handIn.instance.name === name ? `a changed copy of ${name}` : handIn.instance.name;
    return { notes: [`It is for another instance: ${other}.`] };
  }
  return handIn.routes?.length ? score(instance, routesOf(handIn, instance)) : { notes: ['It has no routes.'] };
}

function scoreFile(bytes: Uint8Array, assignment: Assignment): Scored {
  const { instance, name = 'this instance' } = assignment;
  if (!instance) return { notes: ['This is no hand-in, and there is no instance to read it against.'] };
  const stated = instanceNameOf(bytes);
  const bare = (text: string) => text.toLowerCase().replace(/\.\w+$|[\W_]/g, '');
  const mismatch = stated && bare(stated) !== bare(name) ? [`It says that it solves ${stated}, not ${name}.`] : [];
  try {
    const { solution, warnings } = readSolution(bytes, instance, assignment);
    const scored = score(instance, solution, warnings);
    return scored.verdict?.feasible ? scored : { ...scored, notes: [...mismatch, ...scored.notes] };
  } catch (error) {
    return { notes: [...mismatch, messageOf(error)] };
  }
}

function compareEntries(objective: Objective | null, { verdict: a }: Entry, { verdict: b }: Entry): number {
  if (objective && a?.feasible && b?.feasible) return compareResults(objective, a, b);
  const standing = (verdict?: Verdict) => (verdict ? Number(!verdict.feasible) : 2);
  return standing(a) - standing(b);
}

/** Each student's earlier attempts stay under the one that counts. */
function ranked(students: readonly (readonly Entry[])[], objective: Objective | null): Entry[] {
  const namesakes = groupBy(students, ([{ name }]) => name.toLowerCase());
  const sorted = students.toSorted(
    ([a], [b]) =>
      compareEntries(objective, a, b) ||
      (rightAnswers(b) ?? -1) - (rightAnswers(a) ?? -1) ||
      a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
  let rank = 0;
  return sorted.flatMap(([entry, ...earlier], index) => {
    if (index === 0 || compareEntries(objective, sorted[index - 1][0], entry) !== 0) rank = index + 1;
    const twice = namesakes.get(entry.name.toLowerCase())?.[1] ? ['This name handed in more than once.'] : [];
    return [
      { ...entry, rank: entry.verdict?.feasible ? rank : undefined, notes: [...entry.notes, ...twice] },
      ...earlier,
    ];
  });
}

function entryOf(
  file: Submission,
  assignment: Assignment,
  fingerprint: string | null,
  [key, ...versions]: readonly AnswerKey[],
): Entry {
  const { name, notes: aboutName } = nameOf(file);
  const known = { name, path: file.path, files: [file] };
  if ('fault' in file) return { ...known, notes: [file.fault] };
  if ('bytes' in file) return { ...known, ...scoreFile(file.bytes, assignment) };
  const { lesson } = file.handIn;
  const { answers, notes = [] } = lesson && key ? mark(lesson, key, versions) : {};
  try {
    const scored = scoreHandIn(file.handIn, assignment, fingerprint);
    return { ...known, ...scored, answers, notes: [...scored.notes, ...notes, ...aboutName] };
  } catch (error) {
    return { ...known, answers, notes: [messageOf(error), ...notes, ...aboutName] };
  }
}

function tally({ page, question, answer, choices }: Quiz['answers'][number], marks: readonly Mark[]): QuestionTally {
  const given = marks.filter(isMarked);
  const wrong: Record<string, number> = {};
  for (const letter of given.flatMap(({ choice, isRight }) => (isRight || !choice ? [] : letterOf(choice))).sort())
    wrong[letter] = (wrong[letter] ?? 0) + 1;
  return {
    page,
    question: (marks.find(({ choice }) => choice) ?? marks[0])?.question ?? question,
    wrong,
    answered: given.length,
    right: given.filter(({ isRight }) => isRight).length,
    answer: answer ? letterOf(answer) : null,
    choices,
    markedByVersion: given.filter(({ reworded }) => reworded).length,
    unmarked: marks.filter(({ reworded }) => reworded === 'unmarked').length,
  };
}

/** The lessons among the files, the most trusted first. One in a zip may be a student's, and one in a student's folder is. */
const keysAmong = (files: readonly Submission[]) =>
  files
    .toReversed()
    .flatMap((file) =>
      'fault' in file && file.key && !file.sender?.account ? [{ quiz: file.key, source: file.path, file }] : [],
    )
    .sort((a, b) => Number(a.source.includes('/')) - Number(b.source.includes('/')));

export function grade(submissions: readonly Submission[], assignment: Assignment): Grades {
  const fingerprint = assignment.instance && taskFingerprintOf(assignment.instance);
  const files = withSenders(submissions);
  const quizzes = byStudent(files).flatMap(
    (own) => handInsOf(own).findLast(({ lesson }) => lesson?.answers.length)?.lesson ?? [],
  );
  const { ownKeys = [], otherKeys = [] } = assignment;
  const given = keysAmong(files);
  const known = [...ownKeys, ...given, ...otherKeys];
  const key = assignment.key ?? keyFor(quizzes, known);
  const keys = key ? [key, ...known.filter(({ quiz }) => areOneLesson(quiz, key.quiz))] : [];
  const isAsked = key && quizzes.some((quiz) => areOneLesson(quiz, key.quiz));
  // The teacher's lesson is nobody's hand-in, in whichever version.
  const teachers = given.filter(({ quiz }) => !key || areOneLesson(quiz, key.quiz)).map(({ file }): Submission => file);
  const students = byStudent(files.filter((file) => !teachers.includes(file))).map((own) =>
    rowsOf(
      own.map((file) => entryOf(file, assignment, fingerprint, keys)),
      Boolean(isAsked),
    ),
  );
  const marksOn = (index: number) => students.flatMap(([{ answers }]) => answers?.[index] ?? []);
  const objective = assignment.instance && objectiveOf(assignment.instance);
  const entries = ranked(students, objective);
  if (!isAsked) return { entries, objective, questions: [] };
  const questions = key.quiz.answers.map((asked, index) => tally(asked, marksOn(index)));
  const overruled = [...ownKeys, ...given].filter(({ quiz }) =>
    mark(quiz, key).answers?.some(({ choice, isRight }) => choice && !isRight),
  );
  return {
    entries,
    objective,
    lessonTitle: key.quiz.title,
    questions,
    key: { ...key, overruled: overruled.flatMap(({ source }) => source ?? []) },
  };
}
