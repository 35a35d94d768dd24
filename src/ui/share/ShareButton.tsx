import { Link } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useReplay } from '../../state/share/replay-store';
import { usePlayer } from '../../state/watch';
import { DialogButton } from '../shell/DialogButton';

const ShareDialog = lazy(() => import('./ShareDialog'));
const ReplayProgress = lazy(() => import('./ReplayProgress'));

/** The way to share a run, and the progress of a replay. */
export function ShareButton() {
  const replay = useReplay((state) => state.replay);
  const isReplayingSaved = usePlayer(({ replayed }) => replayed !== null);
  return (
    <>
      <DialogButton label="Share" icon={<Link />} dialog={ShareDialog} />
      <Suspense>{(replay || isReplayingSaved) && <ReplayProgress replay={replay} />}</Suspense>
    </>
  );
}
