import { counted, fixed, plain } from '../../model/wording';
import { sameScript } from '../../run/script';
import { changedKeys, describeSettings, presetOf, presetSettings } from '../../run/settings';
import { useSolutions } from '../../session/solutions';
import { verdictOf } from '../../session/verdict';
import { usePlayer } from '../../session/watch';
import { bringBackRun } from '../../session/work';
import type { KeptRun } from '../../session/work-types';
import { algorithmById } from '../../solver/algorithms';

const MOST_NAMED = 3;

function describeMethod({ script: { algorithm: id, settings, changes, from } }: KeptRun): string {
  const algorithm = algorithmById(id);
  const preset = presetOf(algorithm, settings) ?? algorithm.defaultPreset;
  const keys = changedKeys(presetSettings(algorithm, preset), settings).filter((key) => key !== 'fitT0');
  const moves = changes.filter(({ move }) => move).length;
  return [
    algorithm.label,
    preset !== algorithm.defaultPreset && algorithm.presets[preset].label,
    keys.length > MOST_NAMED ? 'your parameters' : describeSettings(algorithm, settings, keys),
    from && 'from a solution',
    changes.length > moves && `${counted(changes.length - moves, 'change')} on the way`,
    moves > 0 && `${counted(moves, 'move')} by hand`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The runs that others have replaced, the newest first. */
export function EarlierRuns() {
  const script = usePlayer((state) => state.script);
  const instance = usePlayer((state) => state.instance);
  const runs = useSolutions((state) => state.earlierRuns).filter((run) => !sameScript(run.script, script));
  const hasBegun = usePlayer((state) => state.status !== 'Ready');
  if (runs.length === 0) return null;
  const last = runs[runs.length - 1];
  const describeResult = ({ frame }: KeptRun) => {
    if (!frame?.best) return frame?.step ? `At step ${plain(frame.step)}` : 'At its start';
    const { vehicles, distance } = verdictOf(instance, frame.best);
    return `${counted(vehicles, 'vehicle')}, ${fixed(distance)}${frame.ending ? '' : ` at step ${plain(frame.step)}`}`;
  };
  return (
    <>
      <details className="earlier-runs">
        <summary className="caption">Earlier runs ({runs.length})</summary>
        {runs.toReversed().map((run) => (
          <button
            key={JSON.stringify(run.script)}
            type="button"
            className="menu-item"
            title="Bring this run back"
            onClick={() => bringBackRun(run)}
          >
            {describeResult(run)}
            <small>{describeMethod(run)}</small>
          </button>
        ))}
      </details>
      {!hasBegun && (
        <p className="parameters-note small">
          An earlier run is kept.{' '}
          <button type="button" onClick={() => bringBackRun(last)}>
            Bring it back
          </button>
        </p>
      )}
    </>
  );
}
