import { BadgeCheck } from 'lucide-react';
import { describeBounds, MEANING_OF_OPTIMAL } from '../../model/bound-wording';
import { isOptimal } from '../../model/bounds';
import { NOTHING_PROVABLE, negativeLegs } from '../../model/negative-legs';
import { useProof } from '../../session/proofs';
import type { ProofProps } from './ProofActions';

/** What is proved of a solution. */
export function ProofSentence({ named: { instance }, judged }: ProofProps) {
  const proof = useProof(instance);
  if (negativeLegs(instance) > 0) return <p className="proof-sentence muted">{NOTHING_PROVABLE}</p>;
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
      {MEANING_OF_OPTIMAL}
    </p>
  );
}
