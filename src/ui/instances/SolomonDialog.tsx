import { pairUp } from '../../features/library/generate';
import { type Candidate, closeDialog } from '../../features/library/store';
import { fileNameOf } from '../../services/file-reports';
import { Dialog } from '../common/Dialog';
import { Outcome } from './Outcome';
import { PairingEntries, pairingFrom } from './PairingEntries';
import { useAction } from './use-action';
import './library.css';

export default function SolomonDialog({ candidate }: { readonly candidate: Candidate }) {
  const { busy, failure, run } = useAction();
  return (
    <Dialog title={`Pair up ${fileNameOf(candidate.file.path)}`} width={44} onClose={closeDialog}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => pairUp(candidate, pairingFrom(new FormData(event.currentTarget))));
        }}
      >
        <p>
          This is a problem in Solomon’s layout, with no pickups and deliveries. As in §5.1 of the paper, it can be
          solved as it is, and the customers of each route paired.
        </p>
        <div className="entries">
          <PairingEntries />
        </div>
        <Outcome failure={failure} />
        <div className="library-bar">
          <button type="submit" className="button primary" disabled={busy}>
            Pair up
          </button>
        </div>
      </form>
    </Dialog>
  );
}
