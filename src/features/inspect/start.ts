import { useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { pauseDay, setDayTime } from './day';
import { showAllRoutes } from './options';
import { refreshScreen, useScreen } from './screen';
import { useFetched } from './sources';

/** Keeps Inspect's screen up to date while the view is open. The result ends that. */
export function startInspecting(): () => void {
  const subscriptions = [
    useScreen.subscribe((now, before) => {
      const isOtherInstance = now.instance !== before.instance;
      if (isOtherInstance) setDayTime(null);
      // A vehicle's number means the same route across an edit, but not in another solution.
      if (isOtherInstance || (now.shownId !== before.shownId && now.edits === before.edits)) showAllRoutes();
    }),
    ...[player.store, useSession, useSolutions, useFetched].map((store) => store.subscribe(refreshScreen)),
  ];
  refreshScreen();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    pauseDay();
  };
}
