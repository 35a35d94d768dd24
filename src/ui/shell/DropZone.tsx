import { useEffect, useState } from 'react';
import { openDropped } from '../../app/files/open-files';

/** The whole window takes dropped files. */
export function DropZone() {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      handle?: (transfer: DataTransfer) => void,
    ) => {
      const onEvent = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle?.(event.dataTransfer);
      };
      addEventListener(type, onEvent, { signal: listening.signal });
    };
    // Every element on the way has its own enter and leave, so they are counted.
    listen('dragenter', () => setDepth((count) => count + 1));
    listen('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    listen('dragover');
    listen('drop', (transfer) => {
      setDepth(0);
      openDropped(transfer);
    });
    return () => listening.abort();
  }, []);
  return depth > 0 && <div className="drop-zone">Drop to open</div>;
}
