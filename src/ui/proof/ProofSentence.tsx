import { BadgeCheck } from 'lucide-react';
import { describeBounds, meaningOfOptimal } from '../../model/bound-wording';
import { isOptimal } from '../../model/bounds';
import { objectiveOf } from '../../model/objective';
import { useProof } from '../../session/proofs';
import { whyUnprovable } from '../../solver/bound/limits';
import type { ProofProps } from './ProofActions';

/** What is proved of a solution. */
export function ProofSentence({ named: { instance }, judged }: ProofProps) {
  const proof = useProof(instance);
  const obstacle = whyUnprovable(instance);
  if (obstacle) return <p className="proof-sentence muted">{obstacle}</p>;
  if (!proof?.bounds.vehiclesAtLeast) {
    return (
      <p className="proof-sentence muted">
        {proof?.isProving ? 'Proving how good it is…' : 'Nothing is proved of it yet.'}
      </p>
    );
  }
  if (!isOptimal(proof.bounds, judged) || judged.vehicles > (instance.fleet ?? Infinity)) {
    return <p className="proof-sentence">{describeBounds(proof.bounds, judged, instance.fleet)}</p>;
  }
  return (
    <p className="proof-sentence">
      <strong className="proof-optimal">
        <BadgeCheck />
        Optimal.
      </strong>{' '}
      {meaningOfOptimal(objectiveOf(instance))}
    </p>
  );
}
