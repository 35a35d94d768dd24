// Changes to a lesson that lose something. An undo takes back that one change, whatever has been done since.

import { type Lesson, LONGEST_TEXT, MOST_CHOICES, type Page } from '../../../lessons/lesson';
import { InputError } from '../../../model/input-error';
import { offerUndo } from '../../../services/undo';
import { holdStill } from '../../../session/hold-still';
import { useSession } from '../../../session/store';
import { useLessonEditor } from '../store';
import { changeLesson, EDITOR_UNDO } from './editing';
import { changePage, indexOfPage, noteSuccessor, ownInstance, referenceFor, same } from './pages';
import { showPage, viewOnScreen } from './screen';

const lessonNow = () => useLessonEditor.getState().edited as Lesson;

/** The lesson's own instance may be another by the time of the undo. */
const withInstance = (page: Page): Page => ({ ...page, instance: page.instance ?? lessonNow().instance });

const putPage = (index: number, page: Page) =>
  changePage(index, { ...page, instance: ownInstance(lessonNow(), page.instance ?? lessonNow().instance) });

/** `now`, with the old values of those fields in which `before` and `after` differ. */
function withOldFields<Fields extends object>(before: Fields, after: Fields, now: Fields): Fields {
  const back = { ...now };
  for (const key of Object.keys({ ...before, ...after }) as (keyof Fields)[])
    if (!same(before[key], after[key])) back[key] = before[key];
  return back;
}

function takenBack(before: Page, after: Page, now: Page): Page {
  const back = withOldFields(before, after, now);
  if (!before.question || !after.question) return back;
  return { ...back, question: now.question && withOldFields(before.question, after.question, now.question) };
}

/** `undone` gives the page without this change, if it knows better than to put the old fields back. */
function changeWithUndo(title: string, index: number, changes: Partial<Page>, undone?: (now: Page) => Page | null) {
  const before = withInstance(lessonNow().pages[index]);
  putPage(index, { ...before, ...changes });
  const page = lessonNow().pages[index];
  const after = withInstance(page);
  const undo = () => {
    const at = indexOfPage(page);
    if (at < 0) throw new InputError('Its page has been deleted.');
    const now = withInstance(lessonNow().pages[at]);
    const exact = undone?.(now);
    const back = exact ?? takenBack(before, after, now);
    if (exact || same(takenBack(after, before, now), now)) putPage(at, back);
    else changeWithUndo('What you wrote since was replaced', at, back);
    if (at !== useLessonEditor.getState().selected || back.moment !== now.moment) return showPage(at);
  };
  offerUndo(title, undo, EDITOR_UNDO);
}

export const removeQuestion = (index: number): void =>
  changeWithUndo('The question was removed', index, { question: undefined });

export function removeChoice(index: number, place: number): void {
  const { question } = lessonNow().pages[index];
  if (!question) return;
  const { choices, answer } = question;
  const wasRight = answer === place + 1;
  const rest = {
    ...question,
    choices: choices.toSpliced(place, 1),
    answer: wasRight ? 0 : answer - Number(place < answer),
  };
  changeWithUndo('The choice was removed', index, { question: rest }, (page) => {
    const now = page.question;
    if (!now || now.choices.length >= MOST_CHOICES) return null;
    const at = Math.min(place, now.choices.length);
    const right = wasRight && !now.answer ? at + 1 : now.answer + Number(at < now.answer);
    return { ...page, question: { ...now, choices: now.choices.toSpliced(at, 0, choices[place]), answer: right } };
  });
}

/** The words stay. */
export async function retakePage(index: number): Promise<void> {
  await holdStill();
  const { edited } = useLessonEditor.getState();
  if (!edited) return;
  const view = viewOnScreen();
  const { playFrom } = edited.pages[index].moment ?? {};
  const stillFits = view.moment && playFrom && playFrom.step < view.moment.step;
  const instance = referenceFor(useSession.getState().open);
  const { question: asked } = edited.pages[index];
  const question = stillFits || !asked ? asked : { ...asked, show: undefined };
  changeWithUndo('The page’s picture was replaced', index, {
    ...view,
    instance,
    question,
    moment: view.moment && { ...view.moment, ...(stillFits && { playFrom }) },
  });
}

/** Those of the neighbourhood are counted only at a page's end. */
const FIGURE_OF_START = /\{(?!moves|\w*[nN]eighbours)(\w+)\}/g;

/** The question stays at the page's moment, and its answer plays the run up to the moment on screen. */
export async function playAnswerUpToScreen(index: number): Promise<void> {
  await holdStill();
  const { moment: asked, question, show, text } = useLessonEditor.getState().edited?.pages[index] ?? {};
  const view = viewOnScreen();
  if (!asked || !question || !view.moment || text === undefined) return;
  const atStart = (words: string) => {
    const renamed = words.replace(FIGURE_OF_START, '{before.$1}');
    if (renamed.length > LONGEST_TEXT) throw new InputError('Its text would be too long. Shorten it a little.');
    return renamed;
  };
  changeWithUndo('The answer plays up to here', index, {
    ...view,
    moment: { ...view.moment, playFrom: { step: asked.step, tick: asked.tick } },
    text: atStart(text),
    question: { ...question, show, ask: question.ask && atStart(question.ask), choices: question.choices.map(atStart) },
  });
}

export function deletePage(index: number, title = 'The page was deleted'): void {
  const page = lessonNow().pages[index];
  const { instance = lessonNow().instance } = page;
  const pages = lessonNow().pages.toSpliced(index, 1);
  const selected = Math.max(0, Math.min(index, pages.length - 1));
  changeLesson({ pages }, selected);
  showPage(selected);
  const undo = () => {
    const rival = page.challenge ? lessonNow().pages.findIndex(({ challenge }) => challenge) : -1;
    if (rival >= 0) deletePage(rival, 'A lesson has one challenge, so the other was deleted');
    const now = lessonNow();
    const at = Math.min(index, now.pages.length);
    changeLesson({ pages: now.pages.toSpliced(at, 0, { ...page, instance: ownInstance(now, instance) }) }, at);
    noteSuccessor(page, at);
    return showPage(at);
  };
  offerUndo(title, undo, EDITOR_UNDO);
}
