// What an author does to a lesson's pages.

import { type Lesson, MOST_PAGES, type Page, type RecordedMoment } from '../../../lessons/lesson';
import { InputError } from '../../../model/input-error';
import { objectiveSentence } from '../../../model/objective-wording';
import { hasFixedMatrices } from '../../../model/travel';
import { holdStill } from '../../../session/hold-still';
import { type InstanceReference, referTo } from '../../../session/instance-reference';
import type { OpenInstance } from '../../../session/open-instance';
import { useSession } from '../../../session/store';
import { useLessonEditor } from '../store';
import { changeLesson } from './editing';
import { showPage, viewOnScreen } from './screen';

/** A lesson is saved at every keystroke, and has to fit in a mail. */
const MOST_MATRIX_STOPS = 300;

const BLANK: Page = { title: '', text: '', claims: [], look: 'map' };

export function referenceFor(open: OpenInstance): InstanceReference {
  const { source, instance, name } = open;
  if (source.kind === 'file' && hasFixedMatrices(instance) && instance.stops.length > MOST_MATRIX_STOPS)
    throw new InputError(`${name} is too large for a lesson, which holds travel times for ${MOST_MATRIX_STOPS} stops.`);
  return referTo(open);
}

export const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Undefined where the lesson's own will do. */
export const ownInstance = (edited: Lesson, reference: InstanceReference) =>
  same(edited.instance, reference) ? undefined : reference;

function insert(page: Page, reference: InstanceReference): void {
  const { edited, selected } = useLessonEditor.getState();
  if (!edited) return;
  if (edited.pages.length >= MOST_PAGES) throw new InputError(`A lesson has ${MOST_PAGES} pages at most.`);
  if (page.challenge && edited.pages.some(({ challenge }) => challenge))
    throw new InputError('A lesson has one challenge at most.');
  if (edited.pages.length === 0) changeLesson({ instance: reference, start: undefined, pages: [page] }, 0);
  else {
    const placed = { ...page, instance: ownInstance(edited, reference) };
    changeLesson({ pages: edited.pages.toSpliced(selected + 1, 0, placed) }, selected + 1);
  }
}

/** After the selected page, with the moment and the pictures on screen. */
export async function addPage(): Promise<void> {
  await holdStill();
  insert({ ...BLANK, ...viewOnScreen() }, referenceFor(useSession.getState().open));
}

export function addChallenge(open: OpenInstance): void {
  const text = `Carry every load from its pickup to its delivery. ${objectiveSentence(open.instance)}`;
  insert({ ...BLANK, title: `Your turn: ${open.name}`, text, challenge: true }, referenceFor(open));
  showPage(useLessonEditor.getState().selected);
}

/** What each page has been changed into, by which an undo finds its page again. */
const successors = new WeakMap<Page, Page | undefined>();

export function noteSuccessor(page: Page, index: number): void {
  successors.set(page, useLessonEditor.getState().edited?.pages[index]);
}

/** Where a page is now, however it has been changed or moved. -1 if it is gone. */
export function indexOfPage(page: Page): number {
  let latest = page;
  for (let next = successors.get(page); next; next = successors.get(next)) latest = next;
  return useLessonEditor.getState().edited?.pages.indexOf(latest) ?? -1;
}

export function changePage(index: number, changes: Partial<Page>): void {
  const { pages = [] } = useLessonEditor.getState().edited ?? {};
  if (!pages[index]) return;
  changeLesson({ pages: pages.with(index, { ...pages[index], ...changes }) });
  noteSuccessor(pages[index], index);
}

/** The steps from which a page can play up to its moment. */
export function startsOf({ pages }: Lesson, index: number): { step: number; label: string }[] {
  const { moment, instance } = pages[index];
  if (!moment) return [];
  const before = pages[index - 1];
  const isSameRun = same(before?.instance, instance) && same(before?.moment?.run.settings, moment.run.settings);
  const starts = [
    moment.playFrom && { step: moment.playFrom.step, label: `Play from step ${moment.playFrom.step}` },
    moment.step > 0 && !moment.ended && { step: moment.step - 1, label: 'Play the last step' },
    moment.step > 1 && { step: 0, label: 'Play from the start' },
    isSameRun &&
      before.moment &&
      before.moment.step < moment.step && { step: before.moment.step, label: 'Play on from the page before' },
  ].filter((start) => typeof start === 'object');
  return [...new Map(starts.map((start) => [start.step, start])).values()].sort((a, b) => b.step - a.step);
}

export function setPlayFrom(index: number, playFrom: RecordedMoment['playFrom']): void {
  const { moment, question } = useLessonEditor.getState().edited?.pages[index] ?? {};
  // The question's own pictures were of the old start.
  if (moment)
    changePage(index, { moment: { ...moment, playFrom }, question: question && { ...question, show: undefined } });
}

export function movePage(index: number, to: number): void {
  const { pages = [] } = useLessonEditor.getState().edited ?? {};
  if (pages[to]) changeLesson({ pages: pages.toSpliced(index, 1).toSpliced(to, 0, pages[index]) }, to);
}
