import { withdrawUndo } from '../../services/undo';
import { useDisplay } from '../../session/display';
import { beginPlanningRound } from '../../session/hand-made';
import { parseAddress, useNavigation } from '../../session/navigation';
import { useSolutions } from '../../session/solutions';
import { onSwitch, useSession } from '../../session/store';
import { followExploring } from './arrange';
import { catchUp, followPresenting, LESSON_UNDO, lessonAddress } from './paging';
import { notePlans } from './progress';
import { NO_LESSON, useLesson } from './store';

/** What could be undone in one lesson must not reach into the next, or into the user's own work. */
export function dropLesson(): void {
  useLesson.setState(NO_LESSON);
  withdrawUndo(LESSON_UNDO);
  beginPlanningRound();
}

function forgetLesson(): void {
  dropLesson();
  if (/[?&]lesson=/.test(location.hash)) history.replaceState(null, '', `#/${useNavigation.getState().view}`);
}

/** Keeps the lesson in step with the page, until the screen is the user's again. */
export function followLesson(): void {
  const before = useDisplay.getState();
  const listening = new AbortController();
  addEventListener('focus', catchUp, { signal: listening.signal });
  const subscriptions = [
    () => listening.abort(),
    onSwitch(() => {
      if (useSession.getState().setAside) return;
      for (const unsubscribe of subscriptions) unsubscribe();
      forgetLesson();
      const { presenting } = useDisplay.getState();
      useDisplay.setState({
        hidden: presenting === before.presenting ? before.hidden : presenting ? ['parameters'] : [],
      });
    }),
    useSolutions.subscribe(notePlans),
    // The way back from another view leads to a bare address.
    useNavigation.subscribe(({ view }) => {
      const { lesson, index } = useLesson.getState();
      if (view === 'watch' && lesson?.id && parseAddress(location.hash).query.size === 0)
        history.replaceState(null, '', lessonAddress(lesson.id, index));
    }),
    useDisplay.subscribe(({ hidden, presenting }, earlier) =>
      presenting === earlier.presenting ? followExploring(!hidden.includes('parameters')) : followPresenting(),
    ),
  ];
}
