import { Link } from 'lucide-react';
import { useReplay } from '../../features/share/replay-store';
import { usePlayer } from '../../session/watch';
import { DialogButton } from '../common/DialogButton';
import { lazyOverlay } from '../common/lazy';

const ShareDialog = lazyOverlay(() => import('./ShareDialog'));
const ReplayProgress = lazyOverlay(() => import('./ReplayProgress'));

/** The way to share a run, and the progress of a replay. */
export function ShareButton() {
  const replay = useReplay((state) => state.replay);
  const isReplayingSaved = usePlayer(({ replayed }) => replayed !== null);
  return (
    <>
      <DialogButton label="Share" icon={<Link />} dialog={ShareDialog} />
      {(replay || isReplayingSaved) && <ReplayProgress replay={replay} />}
    </>
  );
}
