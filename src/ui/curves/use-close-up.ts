import { useEffect, useState } from 'react';
import { awaitsReplay } from '../../run/frame';
import { momentSource } from '../../session/moment-shown';
import { onSwitch } from '../../session/store';
import { player } from '../../session/watch';
import { curvesShown, NO_CLOSE_UPS, useCloseUp, useOverlay } from './curves-view';

/** A zoom that is still under way is not worth a replay. */
const SETTLE_MS = 120;

/** Replays for whatever detail the view lacks, whenever the run is at rest. True while it does. */
export function useCloseUpReplay(): boolean {
  const [isReplaying, setReplaying] = useState(false);
  useEffect(() => {
    let asking = new AbortController();
    const fetchDetail = async (signal: AbortSignal) => {
      const view = signal.aborted || player.state.status === 'Running' ? null : curvesShown();
      // A run of single steps has all its detail, but one beside it may not.
      if (view && !awaitsReplay(view.frame) && (view.curves.width > 1 || view.ghosts.length > 0 || view.overlay))
        await import('./close-ups')
          .then(({ fetchCloseUps }) => fetchCloseUps(view, signal, () => setReplaying(true)))
          .catch(() => {});
      if (!signal.aborted) setReplaying(false);
    };
    let timer: ReturnType<typeof setTimeout>;
    const follow = () => {
      asking.abort();
      asking = new AbortController();
      clearTimeout(timer);
      timer = setTimeout(fetchDetail, SETTLE_MS, asking.signal);
    };
    const subscriptions = [
      momentSource.subscribe(follow),
      useOverlay.subscribe(follow),
      onSwitch(() => useCloseUp.setState(NO_CLOSE_UPS)),
    ];
    follow();
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      asking.abort();
      useCloseUp.setState(NO_CLOSE_UPS);
    };
  }, []);
  return isReplaying;
}
