import { Pin } from 'lucide-react';
import { messageOf } from '../../model/input-error';
import { costOf, objectiveOf } from '../../model/objective';
import { unitsOf } from '../../model/units';
import { fixed, plain } from '../../model/wording';
import { notify } from '../../services/notices';
import { usePictures } from '../../session/pictures';
import { useProof } from '../../session/proofs';
import { useSession } from '../../session/store';
import { useBestVerdict } from '../../session/verdict';
import { usePlayer } from '../../session/watch';
import { CaveatNote } from '../caveats/CaveatNote';
import { lazyOverlay } from '../common/lazy';
import { ObjectiveButton } from '../objective/ObjectiveButton';
import './explanation.css';

const BestKnownLine = lazyOverlay(() => import('./BestKnownLine'));
const BestProof = lazyOverlay(() => import('../proof/BestProof'));

/** The best solution's figures, as the checker scores them. */
export function BestSolution() {
  const verdict = useBestVerdict();
  const open = useSession((state) => state.open);
  const units = unitsOf(open);
  const isProved = Boolean(useProof(usePlayer((state) => state.instance)));
  const inLesson = usePictures(({ staging }) => staging !== null);
  const isJudged = usePlayer(({ status }) => isProved || (status === 'Finished' && !inLesson));
  return (
    <section className="best-solution" aria-label="Best solution">
      <PinButton />
      <h2 className="caption">Best solution</h2>
      <p className={`best-figures ${verdict ? '' : 'empty'}`}>
        <span>
          <strong>{verdict?.vehicles ?? '–'}</strong> {verdict?.vehicles === 1 ? 'vehicle' : 'vehicles'}
        </span>{' '}
        <span>
          <strong>{verdict ? fixed(verdict.distance) : '–'}</strong> distance{units.distance && `, in${units.distance}`}
        </span>
      </p>
      <p className="small muted">
        {verdict && open.instance.vehicleCost && (
          <>
            <strong>cost {fixed(costOf(objectiveOf(open.instance), verdict))}</strong> ·{' '}
          </>
        )}
        {verdict
          ? `duration ${fixed(verdict.duration)}${units.time} · waiting ${fixed(verdict.waiting)}${units.time}`
          : 'None yet.'}
      </p>
      {open.bestKnown && <BestKnownLine known={open.bestKnown} />}
      <CaveatNote subjects={[open]} />
      {verdict?.violations[0] ? <p className="small bad">{verdict.violations[0].message}</p> : <ObjectiveLine />}
      {isJudged && <BestProof />}
    </section>
  );
}

/** It gives way to a saved vehicle, which often adds distance and must not look like a fault. */
function ObjectiveLine() {
  const objective = useSession((state) => state.open.instance.objective);
  const step = usePlayer(({ frame }) => (frame?.saving?.step === frame?.bestStep ? frame?.saving?.step : undefined));
  const change = usePlayer(({ frame }) => frame?.saving?.distanceChange ?? 0);
  const saving =
    step !== undefined &&
    (change > 0
      ? `Distance rose by ${fixed(change)} to save a vehicle.`
      : !objective && `A vehicle was saved at step ${plain(step)}.`);
  return (
    <p className={`small ${saving ? 'good' : 'muted'}`}>
      <ObjectiveButton>{saving || undefined}</ObjectiveButton>
    </p>
  );
}

const pinRun = () =>
  import('../../features/experiment/pins')
    .then(({ pinWatchedRun }) => pinWatchedRun())
    .catch((error) => notify({ tone: 'error', title: 'Not pinned', detail: messageOf(error) }));

function PinButton() {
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
