import { useRef } from 'react';
import { isExhausted } from '../../features/proof/proving';
import { isOptimal } from '../../model/bounds';
import { unitsOf } from '../../model/units';
import { usePictures } from '../../session/pictures';
import { useProof, useProofs } from '../../session/proofs';
import { usePainting } from '../drawing/use-painting';
import { type Gap, gapsOf, withoutSolutions } from './gaps';
import { BetterSolutionButton, type ProofProps, ProveButton } from './ProofActions';
import { ProofSentence } from './ProofSentence';
import { paintGap } from './paint-gap';
import './proof.css';

/** A solution and its lower bounds, closing in. `onLeave` makes way for the map, where there is one. */
export function ProofCharts({ onLeave, ...props }: ProofProps & { readonly onLeave?: () => void }) {
  const { named, judged } = props;
  const whole = useProof(named.instance);
  const inLesson = usePictures(({ staging }) => staging !== null);
  const proof = whole && inLesson ? withoutSolutions(whole) : whole;
  const incompatible = proof?.bounds.incompatible.length ?? 0;
  const isStuck = whole && isExhausted(named.instance, judged) && !isOptimal(whole.bounds, whole.best ?? judged);
  const showIncompatible = () => {
    useProofs.setState({ incompatibleOf: named.instance });
    onLeave?.();
  };
  return (
    <div className="proof-charts">
      <header>
        <ProofSentence {...props} />
        <div className="proof-actions small">
          <ProveButton {...props} />
          <BetterSolutionButton {...props} onOpen={onLeave} />
          {incompatible > 1 && onLeave && (
            <button type="button" className="button" onClick={showIncompatible}>
              Show {incompatible} requests that cannot share a vehicle
            </button>
          )}
          {isStuck && <span className="muted">This instance is too large or too loose to prove more.</span>}
        </div>
      </header>
      {proof &&
        proof.bounds.vehiclesAtLeast > 0 &&
        gapsOf(proof, judged, unitsOf(named)).map((gap) => <GapChart key={gap.title} gap={gap} />)}
    </div>
  );
}

function GapChart({ gap }: { readonly gap: Gap }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  usePainting(canvas, (sheet) => paintGap(sheet, gap));
  return (
    <figure>
      <figcaption>
        <strong>{gap.title}</strong> <span className="muted">{gap.reason}</span>
      </figcaption>
      <div>
        <canvas
          ref={canvas}
          role="img"
          aria-label={`${gap.title}: ${gap.ownLabel}, ${gap.boundLabel}, ${gap.roomLabel}.`}
        />
      </div>
    </figure>
  );
}
