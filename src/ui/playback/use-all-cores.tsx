import { useCallback, useState } from 'react';
import { Boundary } from '../common/Boundary';
import { lazyOverlay } from '../common/lazy';

const AllCoresDialog = lazyOverlay(() => import('./AllCoresDialog'));

/** A menu item, and the dialog that it opens. */
export function useAllCores() {
  const [isOpen, setOpen] = useState(false);
  const close = useCallback(() => setOpen(false), []);
  return {
    item: { label: 'Use all cores', hint: 'A seed on each, to the end; keeps the best', run: () => setOpen(true) },
    dialog: isOpen && (
      <Boundary name="The run on all cores">
        <AllCoresDialog onClose={close} />
      </Boundary>
    ),
  };
}
