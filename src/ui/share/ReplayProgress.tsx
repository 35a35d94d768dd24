import { X } from 'lucide-react';
import { type Replay, useReplay } from '../../features/share/replay-store';
import { plain } from '../../model/wording';
import { player, usePlayer } from '../../session/watch';
import { AmongNotices } from '../common/NoticePlace';

/** Of a shared run if there is one, and else of the saved run on screen. */
export default function ReplayProgress({ replay }: { readonly replay: Replay | null }) {
  const shown = usePlayer((state) => state.frame?.step ?? 0);
  const reached = usePlayer((state) => state.replayed) ?? shown;
  const { step, resume, inspect }: Replay = replay ?? { step: shown };
  const kind = replay ? 'shared' : 'saved';
  const stop = replay ? 'Stop here' : 'Stop';
  return (
    <AmongNotices>
      <section className="notice" aria-label={replay ? 'Shared run' : 'Saved run'}>
        <div className="notice-body">
          <strong>{resume ? 'This is not yet the shared moment' : `Replaying the ${kind} run`}</strong>
          <progress aria-label="Progress" value={reached} max={step} />
          <p className="small">
            step {plain(reached)} of {plain(step)}
          </p>
          {inspect && (
            <button type="button" className="button" onClick={inspect}>
              Inspect the shared routes now
            </button>
          )}
        </div>
        <button type="button" className="button" onClick={resume ?? (() => player.pause())}>
          {resume ? 'Go there' : stop}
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
    </AmongNotices>
  );
}
