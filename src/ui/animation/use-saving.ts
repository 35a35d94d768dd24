import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../model/input-error';
import { download } from '../../services/download';
import { type ClipFormat, encodeClip } from './encode-clip';
import type { Clip } from './record-clip';

interface Order {
  readonly format: ClipFormat;
  readonly width: number;
}

interface Outcome {
  readonly saved?: string;
  readonly failure?: string;
}

const sizeText = (bytes: number) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

/** An order may come before the clip is recorded, and then waits for it. Closing the dialog cancels it. */
export function useSaving(clip: Clip | undefined) {
  const [order, setOrder] = useState<Order | null>(null);
  const [share, setShare] = useState(0);
  const [outcome, setOutcome] = useState<Outcome>({});
  const change = (next: Order | null, news: Outcome = {}) => {
    setOrder(next);
    setShare(0);
    setOutcome(news);
  };
  const finish = useEffectEvent((news: Outcome) => change(null, news));
  useEffect(() => {
    if (!clip || !order) return;
    const cancel = new AbortController();
    const { signal } = cancel;
    const save = async () => {
      const file = await encodeClip(clip, order.format, order.width, signal, setShare);
      signal.throwIfAborted();
      const { from, to, sketch } = clip.curves.stretch;
      const name = `${clip.screen.name}-${sketch ? 'route' : `steps-${from}-${to}`}.${order.format}`;
      download(name, file, file.type);
      finish({ saved: `Saved, ${sizeText(file.size)}.` });
    };
    save().catch((error) => signal.aborted || finish({ failure: `Nothing was saved. ${messageOf(error)}` }));
    return () => cancel.abort();
  }, [clip, order]);
  return {
    isSaving: order !== null,
    share,
    ...outcome,
    save: (next: Order) => change(next),
    cancel: () => change(null),
  };
}
