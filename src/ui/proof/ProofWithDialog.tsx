import { useState } from 'react';
import { CaveatNote } from '../caveats/CaveatNote';
import { Dialog } from '../common/Dialog';
import type { ProofProps } from './ProofActions';
import { ProofCharts } from './ProofCharts';
import { ProofLine } from './ProofLine';

/** The verdict in a view that has no stage for the proof's picture. */
export function ProofWithDialog({ hasMap, ...props }: ProofProps & { readonly hasMap?: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <ProofLine {...props} onShow={() => setOpen(true)} />
      {isOpen && (
        <Dialog title="How good is this solution?" width={62} onClose={close}>
          <CaveatNote subjects={[props.named]} />
          <ProofCharts {...props} onLeave={hasMap ? close : undefined} />
        </Dialog>
      )}
    </>
  );
}
