import { Pin } from 'lucide-react';
import { messageOf } from '../../model/input-error';
import { notify } from '../../services/notices';
import { usePlayer } from '../../session/watch';
import './pin-button.css';

const pinRun = () =>
  import('../../features/experiment/pins')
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
