// While a lesson is open, the screen follows from its page and its phase.

import type { StagedPage } from '../../lessons/staging';
import { withdrawUndo } from '../../services/undo';
import { useDisplay } from '../../session/display';
import { beginPlanningRound } from '../../session/hand-made';
import { parseAddress, useNavigation, type View } from '../../session/navigation';
import { usePictures } from '../../session/pictures';
import { useSolutions } from '../../session/solutions';
import { onSwitch, useSession } from '../../session/store';
import { player } from '../../session/watch';
import { lendScreenToLesson } from '../../session/work';
import { catchUp, followPresenting, LESSON_UNDO } from './paging';
import { notePage, notePlans, restorePlans } from './progress';
import { rememberPanels, screenOf, selectStopOf, showScreen } from './screen';
import { NO_LESSON, type OpenLesson, useLesson } from './store';

export const lessonAddress = (id: string | null, index: number): string =>
  id ? `#/watch?lesson=${encodeURIComponent(id)}${index > 0 ? `&page=${index + 1}` : ''}` : '#/watch';

export const viewOfPage = ({ challenge }: StagedPage): View => (challenge ? 'by-hand' : 'watch');

/** What could be undone in one lesson must not reach into the next, or into the user's own work. */
export function dropLesson(): void {
  useLesson.setState(NO_LESSON);
  withdrawUndo(LESSON_UNDO);
  beginPlanningRound();
}

function enterPage({ id, instances, pages, leftBehind }: OpenLesson, index: number): void {
  const page = pages[index];
  const { open } = useSession.getState();
  notePage(index);
  if (open !== instances[index]) {
    leftBehind.set(open, useSolutions.getState());
    lendScreenToLesson(instances[index], page.start.script, leftBehind.get(instances[index]));
  }
  if (page.challenge) restorePlans();
  useNavigation.setState({ view: viewOfPage(page) });
  history.replaceState(null, '', lessonAddress(id, index));
  selectStopOf(page);
}

function showPhase(): void {
  const { lesson, index, phase, turn } = useLesson.getState();
  if (!lesson || useSession.getState().isSwitching) return;
  const screen = screenOf(lesson.pages[index], phase);
  // On the way to the page's moment, the map shows the search.
  showScreen(turn ? { ...screen, watch: { shown: 'current' } } : screen);
}

/** Lasts until the screen is the user's again. */
export function followLesson(): void {
  const restorePanels = rememberPanels();
  const listening = new AbortController();
  addEventListener('focus', catchUp, { signal: listening.signal });
  const subscriptions = [
    () => listening.abort(),
    useLesson.subscribe(({ lesson, index, turn }, before) => {
      if (turn === before.turn) return;
      if (lesson && turn) enterPage(lesson, index);
      showPhase();
    }),
    // Loading another branch of the run drops the zoom.
    player.store.subscribe(({ frame }, before) => before.frame && !frame && useLesson.getState().turn && showPhase()),
    useDisplay.subscribe(({ hidden, presenting }, before) => {
      if (presenting !== before.presenting) {
        followPresenting();
        showPhase();
      }
      // With the parameters open, the reader has the whole of Watch to explore the lesson's run with.
      else if (!hidden.includes('parameters')) usePictures.setState({ staging: null });
      else if (!usePictures.getState().staging) showPhase();
    }),
    useSolutions.subscribe(notePlans),
    // The way back from another view leads to a bare address.
    useNavigation.subscribe(({ view }) => {
      const { lesson, index } = useLesson.getState();
      if (view === 'watch' && lesson?.id && parseAddress(location.hash).query.size === 0)
        history.replaceState(null, '', lessonAddress(lesson.id, index));
    }),
    onSwitch(() => {
      if (useSession.getState().setAside) return;
      for (const unsubscribe of subscriptions) unsubscribe();
      dropLesson();
      if (/[?&]lesson=/.test(location.hash)) history.replaceState(null, '', `#/${useNavigation.getState().view}`);
      restorePanels();
    }),
  ];
}
