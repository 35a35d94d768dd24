// Scores and ranks what a class has sent. Routes are always rescored; quiz answers are taken as reported.

import { type HandIn, type Quiz, routesOf } from '../documents/hand-in';
import { instanceNameOf, readSolution } from '../formats';
import type { InstanceNames } from '../formats/solution/read-routes';
import { fingerprintOf } from '../instances/fingerprint';
import { CHOICE_LETTERS } from '../lessons/lesson';
import { checkSolution, type Verdict } from '../model/checker';
import { messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import { quantise } from '../model/objective';
import type { Solution } from '../model/solution';
import { counted } from '../model/wording';
import { namesFromPaths } from './student-names';
import { commonest, handInsOf, type Submission } from './submissions';

export interface Assignment extends InstanceNames {
  /** Null for a lesson that has no challenge. */
  readonly instance: Instance | null;
  /** Without it, the lesson is the one that most hand-ins answer. */
  readonly lessonKey?: string;
}

export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly solution?: Solution;
  readonly verdict?: Verdict;
  readonly answers?: Quiz['answers'];
  /** Why it has no rank, or what else the teacher should know. */
  readonly notes: readonly string[];
  /** Equal results share one. Only feasible routes have one. */
  readonly rank?: number;
}

export interface QuestionTally {
  readonly page: number;
  readonly question: string;
  readonly answered: number;
  readonly right: number;
  /** How many chose each wrong choice, by its letter. */
  readonly wrong: Readonly<Record<string, number>>;
}

export interface Grades {
  /** Best first. */
  readonly entries: readonly Entry[];
  readonly lessonTitle?: string;
  readonly questions: readonly QuestionTally[];
}

type Scored = Pick<Entry, 'solution' | 'verdict' | 'notes'>;

const letterOf = (choice = 0): string => CHOICE_LETTERS[choice - 1] ?? '?';

export const rightAnswers = ({ answers }: Entry): number | undefined =>
  answers?.filter(({ choice, isRight }) => choice && isRight).length;

/** So that one name typed on two keyboards is seen to be the same. */
const tidy = (name: string) =>
  name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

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

function compareResults({ verdict: a }: Entry, { verdict: b }: Entry): number {
  if (a?.feasible && b?.feasible) return a.vehicles - b.vehicles || quantise(a.distance) - quantise(b.distance);
  const standing = (verdict?: Verdict) => (verdict ? Number(!verdict.feasible) : 2);
  return standing(a) - standing(b);
}

function ranked(entries: readonly Entry[]): Entry[] {
  const namesakes = new Map<string, number>();
  for (const { name } of entries) namesakes.set(name.toLowerCase(), (namesakes.get(name.toLowerCase()) ?? 0) + 1);
  const sorted = entries.toSorted(
    (a, b) =>
      compareResults(a, b) ||
      (rightAnswers(b) ?? -1) - (rightAnswers(a) ?? -1) ||
      a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
  let rank = 0;
  return sorted.map((entry, index) => {
    if (index === 0 || compareResults(sorted[index - 1], entry) !== 0) rank = index + 1;
    const twice = (namesakes.get(entry.name.toLowerCase()) ?? 0) > 1 ? ['This name handed in more than once.'] : [];
    return { ...entry, rank: entry.verdict?.feasible ? rank : undefined, notes: [...entry.notes, ...twice] };
  });
}

export function grade(submissions: readonly Submission[], assignment: Assignment): Grades {
  const fingerprint = assignment.instance && fingerprintOf(assignment.instance);
  const quizzes = handInsOf(submissions).flatMap(({ lesson }) => (lesson?.answers.length ? [lesson] : []));
  const key = assignment.lessonKey ?? commonest(quizzes, (quiz) => quiz.key)?.key;
  const shapeOf = ({ answers }: Quiz) => JSON.stringify(answers.map(({ page }) => page));
  const model = commonest(
    quizzes.filter((quiz) => quiz.key === key),
    shapeOf,
  );
  const names = namesFromPaths(submissions.map(({ path }) => path));

  const entries = submissions.map((submission, index): Entry => {
    const known = { name: names[index], path: submission.path };
    if ('fault' in submission) return { ...known, notes: [submission.fault] };
    if ('bytes' in submission) return { ...known, ...scoreFile(submission.bytes, assignment) };
    const { handIn } = submission;
    const { lesson } = handIn;
    const fits = lesson?.key === key && lesson?.answers.length === model?.answers.length;
    const stray = lesson?.answers.length && !fits ? [`Its answers are to another lesson: ${lesson.title}.`] : [];
    const named = { ...known, name: tidy(handIn.name) || known.name, answers: fits ? lesson?.answers : undefined };
    try {
      const scored = scoreHandIn(handIn, assignment, fingerprint);
      return { ...named, ...scored, notes: [...scored.notes, ...stray] };
    } catch (error) {
      return { ...named, notes: [messageOf(error), ...stray] };
    }
  });

  const questions = (model?.answers ?? []).map(({ page, question }, index) => {
    const given = entries.flatMap(({ answers }) => (answers?.[index].choice ? [answers[index]] : []));
    const wrong: Record<string, number> = {};
    for (const letter of given.flatMap(({ choice, isRight }) => (isRight ? [] : letterOf(choice))).sort())
      wrong[letter] = (wrong[letter] ?? 0) + 1;
    return { page, question, wrong, answered: given.length, right: given.filter(({ isRight }) => isRight).length };
  });
  return { entries: ranked(entries), lessonTitle: model?.title, questions };
}
