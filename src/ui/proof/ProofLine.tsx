import { useProof } from '../../session/proofs';
import { BetterSolutionButton, type ProofProps, ProveButton } from './ProofActions';
import { ProofSentence } from './ProofSentence';
import './proof.css';

/** The verdict, for wherever a solution's figures stand. `onShow` brings up the proof's picture. */
export function ProofLine({ onShow, ...props }: ProofProps & { readonly onShow?: () => void }) {
  const hasBounds = Boolean(useProof(props.named.instance)?.bounds.vehiclesAtLeast);
  return (
    <div className="proof-line small">
      <ProofSentence {...props} />
      {onShow && (
        <div className="proof-actions">
          <ProveButton {...props} onProve={onShow} />
          {hasBounds && (
            <button type="button" className="button" onClick={onShow}>
              How do we know?
            </button>
          )}
          <BetterSolutionButton {...props} />
        </div>
      )}
    </div>
  );
}
