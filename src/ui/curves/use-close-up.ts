import { useEffect, useState } from 'react';
import { awaitsReplay } from '../../run/frame';
import { momentSource } from '../../session/moment-shown';
import { onSwitch } from '../../session/store';
import { player } from '../../session/watch';
import { curvesShown, missingDetail, useCloseUp } from './curves-view';

/** A zoom that is still under way is not worth a replay. */
const SETTLE_MS = 120;

/** Replays for whatever detail the view lacks, whenever the run is at rest. True while it does. */
export function useCloseUpReplay(): boolean {
  const [isReplaying, setReplaying] = useState(false);
  useEffect(() => {
    let asking = new AbortController();
    const fetchDetail = async (signal: AbortSignal) => {
      const view = signal.aborted || player.state.status === 'Running' ? null : curvesShown();
      const wanted = view && !awaitsReplay(view.frame) && missingDetail(view);
      if (!signal.aborted) setReplaying(Boolean(wanted));
      if (!wanted) return;
      const { script } = player.state;
      // Without the detail, the coarser curves still stand.
      const curves = await import('../../features/pictures/replayer')
        .then(({ replayCurves }) => replayCurves(wanted.from, wanted.to, signal))
        .catch(() => null);
      if (signal.aborted) return;
      if (curves) useCloseUp.setState({ closeUp: { curves, script } });
      setReplaying(false);
    };
    let timer: ReturnType<typeof setTimeout>;
    const follow = () => {
      asking.abort();
      asking = new AbortController();
      clearTimeout(timer);
      timer = setTimeout(fetchDetail, SETTLE_MS, asking.signal);
    };
    const subscriptions = [momentSource.subscribe(follow), onSwitch(() => useCloseUp.setState({ closeUp: null }))];
    follow();
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      asking.abort();
      useCloseUp.setState({ closeUp: null });
    };
  }, []);
  return isReplaying;
}
