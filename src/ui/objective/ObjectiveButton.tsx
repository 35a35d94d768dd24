import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { objectiveSentence } from '../../model/objective-wording';
import { useSession } from '../../session/store';
import { lazyOverlay } from '../common/lazy';
import './objective.css';

const ObjectiveDialog = lazyOverlay(() => import('./ObjectiveDialog'));

/** The sentence that states the objective is also the way to change it. A lesson's is its author's to choose. */
export function ObjectiveButton({ children }: { readonly children?: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  const sentence = useSession(({ open }) => objectiveSentence(open.instance));
  const isReading = useSession(({ setAside, isAuthoring }) => setAside !== null && !isAuthoring);
  if (isReading) return children ?? sentence;
  return (
    <>
      <button
        type="button"
        className="objective-button"
        title="Change the objective"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {children ?? sentence}
        <Pencil />
      </button>
      {isOpen && <ObjectiveDialog onClose={() => setOpen(false)} />}
    </>
  );
}
