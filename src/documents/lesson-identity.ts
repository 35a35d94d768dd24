// Gives a lesson's questions the ids by which their answers are found again after an edit.

import { asRead } from '../lessons/editing';
import type { Lesson, Page } from '../lessons/lesson';
import { digest } from './shared-run';

export const askingPages = ({ pages }: Lesson): number[] =>
  pages.flatMap((page, index) => (page.question ? [index] : []));

/** Stands in for an id. Any change to the question's words changes it. */
export function wordingKey({ pages }: Lesson, index: number): string {
  const keyOf = ({ title, question }: Page) => digest(JSON.stringify([title, question?.ask, question?.choices]));
  const key = keyOf(pages[index]);
  const twins = pages.slice(0, index).filter((page) => keyOf(page) === key).length;
  return twins > 0 ? `${key}-${twins}` : key;
}

/** The same for copies whose questions have the same words. */
export const lessonKey = (lesson: Lesson): string =>
  digest(JSON.stringify(askingPages(lesson).map((index) => wordingKey(lesson, index))));

export const withQuestionIds = (lesson: Lesson, idFor: (index: number) => string): Lesson => ({
  ...lesson,
  pages: lesson.pages.map((page, index) =>
    page.question && !page.question.id ? { ...page, question: { ...page.question, id: idFor(index) } } : page,
  ),
});

/** Call it before the first edit. A lesson without ids may have been handed out, so it notes how it stood. */
export function identified(edited: Lesson): Lesson {
  if (edited.pages.every(({ question }) => !question || question.id)) return edited;
  const read = asRead(edited);
  const idFor = (index: number) => read.pages[index].question?.id ?? wordingKey(read, index);
  const questions = askingPages(read).map((index) => ({
    id: idFor(index),
    choices: read.pages[index].question?.choices ?? [],
  }));
  const origin = edited.origin ?? { title: read.title, key: lessonKey(read), questions };
  return { ...withQuestionIds(edited, idFor), origin };
}

/** Another lesson, to which no answer to this one belongs. */
export function asNewLesson({ origin: _, ...lesson }: Lesson, id: string): Lesson {
  return { ...withQuestionIds(lesson, (index) => `copied-${index + 1}`), id };
}
