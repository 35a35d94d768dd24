import { Pin } from 'lucide-react';
import { messageOf } from '../../model/input-error';
// It has to time the run from its first step, long before anything is pinned.
import '../../state/experiment/stopwatch';
import { notify } from '../../state/notices';
import { usePlayer } from '../../state/watch';
import './pin-button.css';

const pinRun = () =>
  import('../../state/experiment/pins')
    .then(({ pinWatchedRun }) => pinWatchedRun())
    .catch((error) => notify({ tone: 'error', title: 'Not pinned', detail: messageOf(error) }));

export function PinButton() {
  const hasSolution = usePlayer((state) => Boolean(state.frame?.best));
  return (
    <button
      type="button"
      className="button quiet pin-button"
      aria-label="Pin this run"
      title="Pin this run, to compare it in Experiment"
      disabled={!hasSolution}
      onClick={pinRun}
    >
      <Pin />
    </button>
  );
}
