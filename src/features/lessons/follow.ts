import { useDisplay } from '../../session/display';
import { parseAddress, useNavigation } from '../../session/navigation';
import { useSolutions } from '../../session/solutions';
import { onSwitch, useSession } from '../../session/store';
import { arrangePage, followExploring } from './arrange';
import { lessonAddress } from './paging';
import { notePlans } from './progress';
import { NO_LESSON, useLesson } from './store';

function forgetLesson(): void {
  useLesson.setState(NO_LESSON);
  if (/[?&]lesson=/.test(location.hash)) history.replaceState(null, '', `#/${useNavigation.getState().view}`);
}

/** Keeps the lesson in step with the page, until the screen is the user's again. */
export function followLesson(): void {
  const before = useDisplay.getState();
  const subscriptions = [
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
      presenting === earlier.presenting ? followExploring(!hidden.includes('parameters')) : arrangePage(),
    ),
  ];
}
