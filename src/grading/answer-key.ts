// Marks a whole class by one key, from what each student chose.

import { modelQuizOf, type Quiz } from '../documents/hand-in';
import { answerIn, areOneLesson, pairQuestions, titlesOf } from '../documents/lesson-versions';
import { bundledLessons } from '../lessons/bundled';
import { groupBy } from './group-by';

export interface AnswerKey {
  /** Each question's `answer` is the right choice, where that is known. */
  readonly quiz: Quiz;
  /** Ends the sentence "The key is from". Absent for one that is made from the hand-ins. */
  readonly source?: string;
  /** The pages on whose right choice the hand-ins disagree. */
  readonly disputed?: readonly number[];
  /** The other versions of the lesson that have other right answers. */
  readonly overruled?: readonly string[];
}

export interface Mark {
  readonly page: number;
  readonly question: string;
  /** As the key numbers the choices. */
  readonly choice?: number;
  readonly isRight: boolean;
  /** The key words the question or the choice otherwise, so the answer has no `choice`. */
  readonly reworded?: 'unmarked' | 'marked by its version';
}

export const isMarked = ({ choice, reworded }: Mark): boolean =>
  Boolean(choice) || reworded === 'marked by its version';

/** The version that most of the lesson that most have answered have seen. */
function usualVersion(quizzes: readonly Quiz[]): Quiz | undefined {
  const versionOf = ({ id, key, title, answers }: Quiz) => JSON.stringify([id, key, title, answers.length]);
  const versions = [...groupBy(quizzes, versionOf).values()].map((same) => ({ quiz: same[0], size: same.length }));
  const weighed = versions.map((version) => ({
    ...version,
    kin: versions.reduce((sum, { quiz, size }) => sum + (areOneLesson(quiz, version.quiz) ? size : 0), 0),
  }));
  return weighed.sort((a, b) => b.kin - a.kin || b.size - a.size)[0]?.quiz;
}

/** For each question, the choice that most were told is right. A tie leaves it without one. */
function keyOfClass(usual: Quiz, quizzes: readonly Quiz[]): AnswerKey {
  const paired = quizzes.filter((quiz) => areOneLesson(quiz, usual)).map((quiz) => pairQuestions(quiz, usual));
  const disputed: number[] = [];
  const answers = usual.answers.map((asked, at) => {
    const votes = paired.flatMap(({ [at]: { now, was } }) => {
      // An older hand-in says only whether its own choice was right.
      const choice = was?.choice && answerIn(now, was, was.answer ?? was.choice);
      return choice ? [{ choice, weight: was.answer || was.isRight ? 1 : -1 }] : [];
    });
    const [first, second] = [...groupBy(votes, ({ choice }) => choice)]
      .map(([choice, own]) => ({ choice, support: own.reduce((sum, { weight }) => sum + weight, 0) }))
      .sort((a, b) => b.support - a.support);
    const answer = first?.support > Math.max(0, second?.support ?? 0) ? first.choice : undefined;
    if (votes.some(({ choice, weight }) => (choice === answer) !== weight > 0)) disputed.push(asked.page);
    return { ...asked, answer };
  });
  return { quiz: { ...usual, answers }, disputed };
}

/** `quizzes` has one for each student, and `keys` the most trusted first. Undefined if nobody was asked anything. */
export function keyFor(quizzes: readonly Quiz[], keys: readonly AnswerKey[]): AnswerKey | undefined {
  const usual = usualVersion(quizzes);
  if (!usual) return undefined;
  const hasTitle = ({ quiz }: AnswerKey) => titlesOf(quiz).includes(usual.title);
  const bundled = [...bundledLessons.values()]
    .map((lesson) => ({ quiz: modelQuizOf(lesson), source: 'the bundled lesson' }))
    .filter((key) => !usual.id && hasTitle(key));
  const fitting = [...keys, ...bundled].filter(({ quiz }) => areOneLesson(quiz, usual));
  // Without ids, only its title tells a lesson from a copy with the same questions.
  return (usual.id ? undefined : fitting.find(hasTitle)) ?? fitting[0] ?? keyOfClass(usual, quizzes);
}

/** The verdict on one answer of the first version that has its words. */
function markByVersion(quiz: Quiz, page: number, versions: readonly AnswerKey[]) {
  for (const { quiz: version, source } of versions) {
    const { now, was } = pairQuestions(quiz, version).find((pair) => pair.was?.page === page) ?? {};
    const choice = now?.answer && was?.choice && answerIn(now, was, was.choice);
    if (choice) return { source, isRight: choice === now.answer };
  }
  return undefined;
}

/** A mark for each of the key's questions, and what the teacher should know. `versions` are of the key's lesson. */
export function mark(
  quiz: Quiz,
  key: AnswerKey,
  versions: readonly AnswerKey[] = [],
): { answers?: Mark[]; notes: string[] } {
  if (!areOneLesson(quiz, key.quiz))
    return { notes: quiz.answers.length > 0 ? [`Its answers are to another lesson: ${quiz.title}.`] : [] };
  const notes: string[] = [];
  const pairs = pairQuestions(quiz, key.quiz);
  const answers = pairs.map(({ now, was }): Mark => {
    const { page, answer } = now;
    const choice = was?.choice ? answerIn(now, was, was.choice) : undefined;
    if (!was) notes.push(`Its version lacks the question on page ${page}.`);
    // Only a student's copy has the figures filled in.
    const question = now.question.includes('{') && was ? was.question : now.question;
    if (choice || !was?.choice) return { page, question, choice, isRight: choice !== undefined && choice === answer };
    const own = markByVersion(quiz, was.page, versions);
    const words = was.choices?.[was.choice - 1];
    notes.push(
      own
        ? `Page ${page} is marked by the version that it answered, from ${own.source}.`
        : `Page ${page} was reworded, so ${words ? `“${words}”` : 'its answer'} is not marked.`,
    );
    return { page, question, isRight: own?.isRight ?? false, reworded: own ? 'marked by its version' : 'unmarked' };
  });
  if (!key.source && pairs.filter(({ was }) => was).length < quiz.answers.length)
    notes.push('Its version has questions that most lack, which are not marked.');
  return { answers, notes };
}

export function describeKey({ source, disputed = [], overruled = [] }: AnswerKey): string {
  const others = overruled.length > 0 ? ` It differs from the one in ${overruled.join(', and in ')}.` : '';
  if (source) return `The key is from ${source}.${others}`;
  const doubt =
    disputed.length > 0 ? ` They disagree on ${disputed.length > 1 ? 'pages' : 'page'} ${disputed.join(', ')}.` : '';
  return `The key is what most hand-ins say is right.${doubt} Add the lesson’s file or web page to mark by that.`;
}
