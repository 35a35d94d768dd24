import { X } from 'lucide-react';
import { plain } from '../../model/wording';
import { type Replay, useReplay } from '../../state/share/replay-store';
import { player, usePlayer } from '../../state/watch';
import './share.css';

export default function ReplayProgress({ replay: { step, resume } }: { readonly replay: Replay }) {
  const reached = usePlayer((state) => state.frame?.step ?? 0);
  return (
    <section className="notice replay" aria-label="Shared run">
      <div>
        <strong>{resume ? 'This is not yet the shared moment' : 'Replaying the shared run'}</strong>
        <progress aria-label="Progress" value={reached} max={step} />
        <p className="small muted">
          step {plain(reached)} of {plain(step)}
        </p>
      </div>
      <button type="button" className="button" onClick={resume ?? (() => player.pause())}>
        {resume ? 'Go there' : 'Stop here'}
      </button>
      {resume && (
        <button
          type="button"
          className="button quiet"
          aria-label="Dismiss"
          onClick={() => useReplay.setState({ replay: null })}
        >
          <X />
        </button>
      )}
    </section>
  );
}
