// What an author does to a draft's pages.

import { type Lesson, MOST_PAGES, type Page, type RecordedMoment } from '../../../lessons/lesson';
import { InputError } from '../../../model/input-error';
import { hasFixedMatrices } from '../../../model/travel';
import { notify } from '../../../services/notices';
import { holdStill } from '../../../session/hold-still';
import { type InstanceReference, referTo } from '../../../session/instance-reference';
import type { OpenInstance } from '../../../session/open-instance';
import { useSession } from '../../../session/store';
import { useDraft } from '../store';
import { changeDraft } from './drafts';
import { showPage, viewOnScreen } from './screen';

/** A lesson is saved at every keystroke, and has to fit in a mail. */
const MOST_MATRIX_STOPS = 300;

const BLANK: Page = { title: '', text: '', claims: [], look: 'map' };

function referenceFor(open: OpenInstance): InstanceReference {
  const { source, instance, name } = open;
  if (source.kind === 'file' && hasFixedMatrices(instance) && instance.stops.length > MOST_MATRIX_STOPS)
    throw new InputError(`${name} is too large for a lesson, which holds travel times for ${MOST_MATRIX_STOPS} stops.`);
  return referTo(open);
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Undefined where the lesson's own will do. */
const ownInstance = (draft: Lesson, reference: InstanceReference) =>
  same(draft.instance, reference) ? undefined : reference;

function insert(page: Page, reference: InstanceReference): void {
  const { draft, selected } = useDraft.getState();
  if (!draft) return;
  if (draft.pages.length >= MOST_PAGES) throw new InputError(`A lesson has ${MOST_PAGES} pages at most.`);
  if (draft.pages.length === 0) changeDraft({ instance: reference, start: undefined, pages: [page] }, 0);
  else {
    const placed = { ...page, instance: ownInstance(draft, reference) };
    changeDraft({ pages: draft.pages.toSpliced(selected + 1, 0, placed) }, selected + 1);
  }
}

/** After the selected page, with the moment and the pictures on screen. */
export async function addPage(): Promise<void> {
  await holdStill();
  insert({ ...BLANK, ...viewOnScreen() }, referenceFor(useSession.getState().open));
}

export function addChallenge(open: OpenInstance): void {
  const text = 'Carry every load from its pickup to its delivery. Fewest vehicles wins, then least distance.';
  insert({ ...BLANK, title: `Your turn: ${open.name}`, text, challenge: true }, referenceFor(open));
  showPage(useDraft.getState().selected);
}

export function changePage(index: number, changes: Partial<Page>): void {
  const { pages = [] } = useDraft.getState().draft ?? {};
  if (pages[index]) changeDraft({ pages: pages.with(index, { ...pages[index], ...changes }) });
}

/** The words stay. */
export async function retakePage(index: number): Promise<void> {
  await holdStill();
  const { draft } = useDraft.getState();
  if (!draft) return;
  const view = viewOnScreen();
  const { playFrom } = draft.pages[index].moment ?? {};
  const stillFits = view.moment && playFrom && playFrom.step < view.moment.step;
  const instance = ownInstance(draft, referenceFor(useSession.getState().open));
  const { question: asked } = draft.pages[index];
  const question = stillFits || !asked ? asked : { ...asked, show: undefined };
  changePage(index, {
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
  const { moment: asked, question, show, text } = useDraft.getState().draft?.pages[index] ?? {};
  const view = viewOnScreen();
  if (!asked || !question || !view.moment || text === undefined) return;
  const atStart = (words: string) => words.replace(FIGURE_OF_START, '{before.$1}');
  changePage(index, {
    ...view,
    moment: { ...view.moment, playFrom: { step: asked.step, tick: asked.tick } },
    text: atStart(text),
    question: { ...question, show, ask: question.ask && atStart(question.ask), choices: question.choices.map(atStart) },
  });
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
  const { moment, question } = useDraft.getState().draft?.pages[index] ?? {};
  // The question's own pictures were of the old start.
  if (moment)
    changePage(index, { moment: { ...moment, playFrom }, question: question && { ...question, show: undefined } });
}

export function movePage(index: number, to: number): void {
  const { pages = [] } = useDraft.getState().draft ?? {};
  if (pages[to]) changeDraft({ pages: pages.toSpliced(index, 1).toSpliced(to, 0, pages[index]) }, to);
}

export function deletePage(index: number): void {
  const { draft, id } = useDraft.getState();
  if (!draft) return;
  const pages = draft.pages.toSpliced(index, 1);
  const selected = Math.max(0, Math.min(index, pages.length - 1));
  const page = draft.pages[index];
  changeDraft({ pages }, selected);
  showPage(selected);
  const undo = () => {
    const { draft: now, id: editing } = useDraft.getState();
    if (!now || editing !== id) return;
    const at = Math.min(index, now.pages.length);
    const instance = ownInstance(now, page.instance ?? draft.instance);
    changeDraft({ pages: now.pages.toSpliced(at, 0, { ...page, instance }) }, at);
    showPage(at);
  };
  notify({ tone: 'info', title: 'The page was deleted', action: { label: 'Undo', run: undo } });
}
