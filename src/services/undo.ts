// One notice offers back what was deleted, the latest first, so that no number of deletions crowds an undo out.

import { createStore } from 'zustand';
import { messageOf } from '../model/input-error';
import { counted } from '../model/wording';
import { dismiss, notify, useNotices } from './notices';

interface Offer {
  readonly title: string;
  readonly undo: () => unknown;
  readonly group?: string;
}

const offered = createStore(() => ({ offers: [] as readonly Offer[], noticeId: 0 }));

/** None, once their notice has been dismissed. */
function standingOffers(): readonly Offer[] {
  const { offers, noticeId } = offered.getState();
  return useNotices.getState().notices.some(({ id }) => id === noticeId) ? offers : [];
}

function show(offers: readonly Offer[]): void {
  dismiss(offered.getState().noticeId);
  const [latest, ...earlier] = offers;
  offered.setState({ offers });
  if (!latest) return;
  const run = async () => {
    show(earlier);
    try {
      await latest.undo();
    } catch (error) {
      notify({ tone: 'error', title: 'That could not be undone', detail: messageOf(error) });
    }
  };
  const detail = earlier.length > 0 ? `${counted(earlier.length, 'earlier change')} can be undone too.` : undefined;
  notify({ tone: 'info', title: latest.title, detail, action: { label: 'Undo', run } });
  offered.setState({ noticeId: useNotices.getState().lastId });
}

/** `title` says what happened, as "The page was deleted". */
export const offerUndo = (title: string, undo: () => unknown, group?: string): void =>
  show([{ title, undo, group }, ...standingOffers()]);

/** For when what a group of offers would act on has left the screen. */
export function withdrawUndo(group: string): void {
  const offers = standingOffers();
  if (offers.some((offer) => offer.group === group)) show(offers.filter((offer) => offer.group !== group));
}
