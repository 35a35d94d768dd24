import { create } from 'zustand';

export interface Notice {
  readonly id: number;
  readonly tone: 'error' | 'warning' | 'info';
  readonly title: string;
  readonly detail?: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  readonly otherAction?: Notice['action'];
  /** It is about the app as a whole, so it stays when the user moves to another view. */
  readonly isGeneral?: boolean;
}

const MOST_NOTICES = 4;
const INFO_LIFETIME_MS = 5000;
/** A notice of a shorter wait would only flicker. */
const NOTICEABLE_WAIT_MS = 300;

interface Notices {
  readonly notices: readonly Notice[];
  readonly lastId: number;
  /** Later notices came of the user's latest action. */
  readonly lastIdBeforeAction: number;
  /** Notices up to this one wait until a dialog has closed. */
  readonly lastHiddenId?: number;
}

export const useNotices = create<Notices>(() => ({ notices: [], lastId: 0, lastIdBeforeAction: 0 }));

const offersUndo = ({ action }: Omit<Notice, 'id'>) => action?.label === 'Undo';

function dismissWhere(goes: (notice: Notice) => boolean): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => !goes(notice)) }));
}

/** Errors and warnings stay until they are dismissed. A notice replaces one of the same title, and an Undo the last. */
export function notify(notice: Omit<Notice, 'id'>): void {
  const id = useNotices.getState().lastId + 1;
  dismissWhere((old) => old.title === notice.title || (offersUndo(old) && offersUndo(notice)));
  useNotices.setState(({ notices }) => ({ lastId: id, notices: [...notices, { ...notice, id }].slice(-MOST_NOTICES) }));
  if (notice.tone === 'info' && !notice.action) setTimeout(() => dismiss(id), INFO_LIFETIME_MS);
}

/** Says what the page is waiting for. Call the function that it gives when the wait is over. */
export function notifyIfSlow(title: string): () => void {
  const timer = setTimeout(() => notify({ tone: 'info', title, isGeneral: true }), NOTICEABLE_WAIT_MS);
  return () => {
    clearTimeout(timer);
    dismissWhere((notice) => notice.title === title);
  };
}

export const dismiss = (id: number): void => dismissWhere((notice) => notice.id === id);

export const dismissAll = (): void => dismissWhere(() => true);

/** For when the user looks for other work. What they have just done can still be undone. */
export const dismissRemarks = (): void => dismissWhere((notice) => !notice.isGeneral && !offersUndo(notice));

export const noteUserAction = (): void => useNotices.setState(({ lastId }) => ({ lastIdBeforeAction: lastId }));

/** For when the view changes. What the action that changed it had to say is about the new view. */
export function dismissOfLastView(): void {
  dismissWhere(({ id, isGeneral }) => !isGeneral && id <= useNotices.getState().lastIdBeforeAction);
}

/** For a dialog with an Undo of its own. Call the function that it gives to show them again. */
export function hideEarlierNotices(): () => void {
  useNotices.setState(({ notices, lastIdBeforeAction }) => ({
    lastHiddenId: Math.max(lastIdBeforeAction, notices.find(offersUndo)?.id ?? 0),
  }));
  return () => useNotices.setState({ lastHiddenId: 0 });
}
