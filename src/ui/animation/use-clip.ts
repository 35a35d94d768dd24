import { useEffect, useState } from 'react';
import type { Stretch } from '../../features/animation/stretches';
import { messageOf } from '../../model/input-error';
import { type Clip, recordClip } from './record-clip';
import type { Screen } from './screen';

/** Someone who is typing a step does not want a replay for each digit. */
const SETTLE_MS = 150;

interface Recording {
  readonly clip?: Clip;
  readonly share?: number;
  readonly failure?: string;
}

/** Records the clip anew whenever the choices change. Memoise the stretch. */
export function useClip(screen: Screen, stretch: Stretch | null, seconds: number): Recording {
  const [recording, setRecording] = useState<Recording>({});
  useEffect(() => {
    const cancel = new AbortController();
    const tell = (news: Recording) => cancel.signal.aborted || setRecording(news);
    const record = async () => {
      if (!stretch) return;
      const clip = await recordClip(screen, stretch, seconds, cancel.signal, (share) => tell({ share }));
      // A canvas does not wait for a font, and the Greek letters are a file of their own.
      await document.fonts.load('1em Inter', 'aΔ').catch(() => {});
      tell({ clip });
    };
    const timer = setTimeout(() => record().catch((error) => tell({ failure: messageOf(error) })), SETTLE_MS);
    setRecording({});
    return () => {
      clearTimeout(timer);
      cancel.abort();
    };
  }, [screen, stretch, seconds]);
  return recording;
}
