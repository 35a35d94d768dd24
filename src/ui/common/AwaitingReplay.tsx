import { player, usePlayer } from '../../session/watch';

/** Stands in for a picture that a saved run can give only once it has been repeated. */
export function AwaitingReplay({ what }: { readonly what: 'curves' | 'neighbours' }) {
  const seconds = usePlayer(({ frame }) => Math.ceil(frame?.seconds ?? 0));
  const isReplaying = usePlayer(({ replayed }) => replayed !== null);
  return (
    <div className="placeholder small picture-note">
      <p>
        The {what} are not saved. Repeating the run brings them back, in about {seconds} s.
      </p>
      <button type="button" className="button" disabled={isReplaying} onClick={() => player.replay()}>
        Bring back the {what}
      </button>
    </div>
  );
}
