import { counted, fixed, plain } from '../../model/wording';
import { dropsChanges, sameScript } from '../../run/script';
import { describeChanges } from '../../run/script-wording';
import { changedKeys, describeSettings, presetOf, presetSettings } from '../../run/settings';
import { MOST_EARLIER_RUNS } from '../../session/earlier-runs';
import { useSolutions } from '../../session/solutions';
import { verdictOf } from '../../session/verdict';
import { usePlayer } from '../../session/watch';
import { bringBackRun } from '../../session/work';
import type { KeptRun } from '../../session/work-types';
import { algorithmById } from '../../solver/algorithms';

const MOST_NAMED = 3;

function describeMethod({ script }: KeptRun): string {
  const { algorithm: id, settings, from } = script;
  const algorithm = algorithmById(id);
  const preset = presetOf(algorithm, settings) ?? algorithm.defaultPreset;
  const keys = changedKeys(presetSettings(algorithm, preset), settings).filter((key) => key !== 'fitT0');
  return [
    algorithm.label,
    preset !== algorithm.defaultPreset && algorithm.presets[preset].label,
    keys.length > MOST_NAMED ? 'your parameters' : describeSettings(algorithm, settings, keys),
    from && 'from a solution',
    describeChanges(script),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The runs that others have replaced, the newest first. */
export function EarlierRuns() {
  const script = usePlayer((state) => state.script);
  const instance = usePlayer((state) => state.instance);
  const runs = useSolutions((state) => state.earlierRuns).filter((run) => !sameScript(run.script, script));
  const status = usePlayer((state) => state.status);
  if (runs.length === 0) return null;
  const last = runs[runs.length - 1];
  const isBranchOfLast =
    script.changes.length > 0 &&
    sameScript({ ...last.script, changes: [], stoppedAt: null }, { ...script, changes: [], stoppedAt: null }) &&
    dropsChanges(last.script, script);
  const offer =
    status === 'Ready'
      ? 'An earlier run is kept.'
      : status !== 'Finished' && isBranchOfLast && 'The run with your later changes is kept.';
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
        {runs.length >= MOST_EARLIER_RUNS - 1 && (
          <p className="small muted">Only {MOST_EARLIER_RUNS} are kept. Those with moves by hand stay longest.</p>
        )}
      </details>
      {offer && (
        <p className="parameters-note small">
          {offer}{' '}
          <button type="button" onClick={() => bringBackRun(last)}>
            Bring it back
          </button>
        </p>
      )}
    </>
  );
}
