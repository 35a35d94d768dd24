import { useScreen } from '../../features/inspect/screen';
import { player, usePlayer } from '../../session/watch';

export function NoSolution() {
  const shownId = useScreen((state) => state.shownId);
  const running = usePlayer((state) => state.status === 'Running');
  if (shownId !== 'best' || running) {
    const doing = shownId === 'best-known' ? 'Fetching the published routes…' : 'Building the first solution…';
    return <output className="placeholder">{doing}</output>;
  }
  return (
    <div className="placeholder">
      <h2>No solution yet</h2>
      <p>Run the search, or open another solver’s solution file, alone or together with its instance.</p>
      <button type="button" className="button primary" onClick={() => player.runTo({ to: 'end' })}>
        Run the search
      </button>
    </div>
  );
}
