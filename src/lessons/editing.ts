// A lesson that is being written in the app. Each of its pages holds its own moment.

import { InputError } from '../model/input-error';
import type { Moment } from '../run/moment';
import { scriptToJson } from '../run/script-json';
import type { Lesson, Page, Question, RecordedMoment } from './lesson';
import type { StagedPage } from './staging';

export const UNTITLED = 'Untitled lesson';

/** What happens to the run after the moment is left out. */
export function recordMoment({ script, tick, step, ended }: Moment): RecordedMoment {
  const changes = script.changes.filter((change) => change.tick <= tick);
  return { run: scriptToJson({ ...script, changes }), tick, step, ...(ended && { ended }) };
}

/** The same pages, freed from their order. Claims go, as they would hold the new author to the old text. */
export function editableCopy(lesson: Lesson, staged: readonly StagedPage[]): Lesson {
  const pages = lesson.pages.map(({ rewind: _r, set: _s, until: _u, since: _i, ...page }, index): Page => {
    if (page.moment || page.challenge) return { ...page, claims: [] };
    const { start, end, span, looks } = staged[index];
    const { stage, dock, panels, beforeAndAfter, loners, curveRows } = looks.told;
    const plays = page.question || start.tick < end.tick;
    return {
      ...page,
      claims: [],
      moment: { ...recordMoment(end), ...(plays && { playFrom: { step: start.step, tick: start.tick } }) },
      show: {
        stage,
        dock: dock ?? undefined,
        panels: [...panels],
        beforeAndAfter,
        loners,
        curves: curveRows && [...curveRows],
        steps: span,
      },
    };
  });
  return { ...lesson, pages };
}

/** Null if it can be asked as it is. Empty choices do not count. */
export function faultOfQuestion({ choices, answer }: Question): string | null {
  if (choices.filter((choice) => choice.trim()).length < 2) return 'Write at least two choices.';
  return choices[answer - 1]?.trim() ? null : 'Mark the right choice.';
}

function finishQuestion(question: Question): Question {
  const filled = (choices: readonly string[]) => choices.map((choice) => choice.trim()).filter(Boolean);
  const { choices, answer } = question;
  const isMarked = choices[answer - 1]?.trim();
  return { ...question, choices: filled(choices), answer: isMarked ? filled(choices.slice(0, answer)).length : 0 };
}

export const titleOfPage = ({ title }: Page, index: number): string => title.trim() || `Page ${index + 1}`;

/** With titles, and without empty choices. A question whose right choice is not marked has the answer 0. */
export const asRead = (edited: Lesson): Lesson => ({
  ...edited,
  title: edited.title.trim() || UNTITLED,
  pages: edited.pages.map((page, index) => ({
    ...page,
    title: titleOfPage(page, index),
    question: page.question && finishQuestion(page.question),
  })),
});

/** The lesson that a reader gets. Throws an `InputError` that says what is still missing. */
export function finishLesson(edited: Lesson): Lesson {
  if (edited.pages.length === 0) throw new InputError('The lesson has no pages yet. Press Add page.');
  for (const [index, page] of edited.pages.entries()) {
    const fault = page.question && faultOfQuestion(page.question);
    if (fault) throw new InputError(`Page ${index + 1}, “${titleOfPage(page, index)}”: ${fault}`);
  }
  return asRead(edited);
}
