import { useEffect, useState } from 'react';
import { useDeletions } from '../../services/storage/deletion';

/** What `list` finds in storage, read again after each deletion or undo. Null at first. Pass a constant. */
export function useStored<Found>(list: () => Promise<Found>): Found | null {
  const [found, setFound] = useState<Found | null>(null);
  const deletions = useDeletions();
  useEffect(() => {
    let isCurrent = true;
    list().then((latest) => isCurrent && setFound(latest));
    return () => {
      isCurrent = false;
    };
  }, [list, deletions]);
  return found;
}
