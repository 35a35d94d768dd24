import { isExhausted, prove, stopProving } from '../../features/proof/proving';
import { isBetter, isOptimal, type ScoredSolution } from '../../model/bounds';
import type { NamedInstance } from '../../model/instance';
import { costOf, objectiveOf } from '../../model/objective';
import { fixed } from '../../model/wording';
import { usePictures } from '../../session/pictures';
import { useProof } from '../../session/proofs';
import { inspectSolution } from '../../session/solutions';
import { useSession } from '../../session/store';
import { usePlayer } from '../../session/watch';
import { whyUnprovable } from '../../solver/bound/limits';

export interface ProofProps {
  readonly named: NamedInstance;
  readonly judged: ScoredSolution;
}

/** Prove it, or Stop. It is absent once more time would add nothing. */
export function ProveButton({ named, judged, onProve }: ProofProps & { readonly onProve?: () => void }) {
  const proof = useProof(named.instance);
  const isSearching = usePlayer(({ status }) => status === 'Running');
  const isProving = proof?.isProving;
  if (whyUnprovable(named.instance)) return null;
  if (!isProving && proof && (isOptimal(proof.bounds, judged) || isExhausted(named.instance, judged))) return null;
  const begin = () => {
    prove(named, judged);
    onProve?.();
  };
  return (
    <button
      type="button"
      className="button"
      disabled={isSearching}
      title={isSearching ? 'A proof waits for the search to end.' : 'What is proved is kept, whenever you stop.'}
      onClick={isProving ? stopProving : begin}
    >
      {isProving ? 'Stop proving' : 'Prove it'}
    </button>
  );
}

/** A lesson tells its own story, and gets no offer. */
export function BetterSolutionButton({
  named: { instance },
  judged,
  onOpen,
}: ProofProps & { readonly onOpen?: () => void }) {
  const proof = useProof(instance);
  const best = proof?.best;
  const isOpen = useSession(({ open }) => open.instance === instance);
  const inLesson = usePictures(({ staging }) => staging !== null);
  if (!best || !isBetter(objectiveOf(instance), best, judged) || !isOpen || inLesson) return null;
  const open = () => {
    onOpen?.();
    inspectSolution('Met by the proof', best.solution);
  };
  return (
    <button type="button" className="button" title="The proof met it on its way. Yours is kept too." onClick={open}>
      Open {isOptimal(proof.bounds, best) ? 'the optimum' : 'a better one'}: {best.vehicles} / {fixed(best.distance)}
      {instance.vehicleCost ? `, cost ${fixed(costOf(objectiveOf(instance), best))}` : ''}
    </button>
  );
}
