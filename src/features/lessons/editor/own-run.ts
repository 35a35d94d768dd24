// An author plays, rewinds and opens instances to find moments. None of that may touch their own run.

import { useNavigation } from '../../../session/navigation';
import { useSession } from '../../../session/store';
import { leaveLesson, userWork } from '../../../session/work';
import { rememberPanels } from '../screen';
import { useLesson, useLessonEditor } from '../store';

function followEditor(): void {
  const isAuthoring = !useLesson.getState().lesson && useNavigation.getState().view === 'watch';
  const session = useSession.getState();
  if (!useLessonEditor.getState().edited || session.isSwitching) return;
  // The run stays on screen as a copy to work on.
  const setAside = session.setAside ?? (isAuthoring ? userWork() : null);
  if (isAuthoring !== session.isAuthoring || setAside !== session.setAside)
    useSession.setState({ isAuthoring, setAside });
}

/** Keeps the user's work aside until the lesson is closed, and then brings it back. */
export function setOwnRunAside(): void {
  const restorePanels = rememberPanels();
  // Once a change is over, and the stores agree again.
  const soon = () => queueMicrotask(followEditor);
  const subscriptions = [
    useSession.subscribe(soon),
    useNavigation.subscribe(soon),
    useLesson.subscribe(soon),
    useLessonEditor.subscribe(({ edited }) => {
      if (edited) return;
      for (const unsubscribe of subscriptions) unsubscribe();
      useSession.setState({ isAuthoring: false });
      leaveLesson();
      restorePanels();
    }),
  ];
  followEditor();
}
