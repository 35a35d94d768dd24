import { player, usePlayer } from '../../session/watch';

/** Stands in for the charts of a saved run that has yet to be replayed. */
export function MissingCurves() {
  const seconds = usePlayer(({ frame }) => Math.ceil(frame?.seconds ?? 0));
  const isReplaying = usePlayer(({ replayed }) => replayed !== null);
  return (
    <section className="charts missing-curves" aria-label="Charts">
      <div className="placeholder small">
        <p>Curves are not saved. Repeating the run brings them back, in about {seconds} s.</p>
        <button type="button" className="button" disabled={isReplaying} onClick={() => player.replay()}>
          Bring back the curves
        </button>
      </div>
    </section>
  );
}
