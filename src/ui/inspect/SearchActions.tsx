import { Sparkles } from 'lucide-react';
import { type Inspected, useScreen } from '../../features/inspect/screen';
import { canSearchFrom, continueSearch, improve, stopImproving, useImproving } from '../../features/inspect/searching';
import { player, usePlayer } from '../../session/watch';

export function SearchActions({ shown }: { readonly shown: Inspected }) {
  const share = useImproving((state) => state.share);
  const followsRun = useScreen(({ shownId }) => shownId === 'best' || shownId === 'current');
  const isLive = usePlayer((state) => state.status === 'Running') && followsRun;
  if (share !== null || isLive) {
    const stop = share === null ? () => player.pause() : stopImproving;
    return (
      <div className="verdict-actions">
        <button type="button" className="button" onClick={stop}>
          {share === null ? 'Pause the search' : 'Stop and keep the gain'}
        </button>
        <progress aria-label={share === null ? 'Searching' : 'Improving'} value={share ?? undefined} />
      </div>
    );
  }
  const disabled = !canSearchFrom(shown);
  const hint = (text: string) => (disabled ? 'A request cannot be served at all, so no search can start.' : text);
  return (
    <div className="verdict-actions">
      <button
        type="button"
        className="button"
        disabled={disabled}
        title={hint('A few seconds of ruin and recreate. Undo takes it back.')}
        onClick={() => improve(shown)}
      >
        <Sparkles />
        Improve this solution
      </button>
      <button
        type="button"
        className="button"
        disabled={disabled}
        title={hint('Starts a new run in Watch from this solution.')}
        onClick={() => continueSearch(shown)}
      >
        Continue the search from here
      </button>
    </div>
  );
}
