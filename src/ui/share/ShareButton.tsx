import { Link } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useReplay } from '../../state/share/replay-store';
import { DialogButton } from '../shell/DialogButton';

const ShareDialog = lazy(() => import('./ShareDialog'));
const ReplayProgress = lazy(() => import('./ReplayProgress'));

/** The way to share a run, and the progress of one that was shared with us. */
export function ShareButton() {
  const replay = useReplay((state) => state.replay);
  return (
    <>
      <DialogButton label="Share" icon={<Link />} dialog={ShareDialog} />
      <Suspense>{replay && <ReplayProgress replay={replay} />}</Suspense>
    </>
  );
}
