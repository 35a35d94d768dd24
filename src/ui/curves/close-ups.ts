// Replays for whatever detail the curves lack: first the live run's, then that of the runs drawn beside it.

import { replayCurves } from '../../features/pictures/replayer';
import { player } from '../../session/watch';
import { type CurvesView, closeUpOf, ghostRun, type OtherRun, overlap, useCloseUp } from './curves-view';
import type { StepRange } from './step-axis';

/** A close-up has about this many buckets, so one of a wider range is no finer than this allows. */
const BUCKETS = 1024;

/** The steps worth replaying for a sharper picture, with a margin to pan into. Null if it is as sharp as it gets. */
export function missingDetail({ from, to }: StepRange, known: StepRange, knownWidth: number): StepRange | null {
  const margin = Math.max(0, Math.min(to - from, (BUCKETS - (to - from)) / 2 - 2));
  const wanted = overlap(known, { from: Math.floor(from - margin), to: Math.ceil(to + margin) });
  // By all that is in view: a short stretch of it needs no finer buckets than a long one.
  const steps = Math.max(wanted.to - wanted.from, to - from);
  const width = 2 ** Math.max(0, Math.ceil(Math.log2(steps / BUCKETS)));
  const isInView = known.from < to && known.to > from && wanted.to > wanted.from;
  return isInView && width < knownWidth && (width === 1 || 4 * width <= knownWidth) ? wanted : null;
}

/** Calls `onReplay` before each replay. Where one fails, the summary still stands. */
export async function fetchCloseUps(view: CurvesView, signal: AbortSignal, onReplay: () => void): Promise<void> {
  const replay = async ({ script, range, width }: OtherRun) => {
    const wanted = !signal.aborted && missingDetail(view.range, range, width);
    if (!wanted) return null;
    onReplay();
    const curves = await replayCurves(script, wanted.from, wanted.to, signal).catch(() => null);
    return signal.aborted ? null : curves;
  };
  const { script } = player.state;
  const own = await replay({ script, range: { from: 0, to: view.frame.curves.steps }, width: view.curves.width });
  if (own) useCloseUp.setState({ closeUp: { curves: own, script } });
  const runs = [...view.ghosts.map(ghostRun), ...(view.overlay?.runs ?? [])];
  for (const run of runs) {
    const curves = await replay({ ...run, width: closeUpOf(run, view.range)?.width ?? run.width });
    if (!curves) continue;
    const kept = [...useCloseUp.getState().others].filter(([known]) => runs.some((each) => each.script === known));
    useCloseUp.setState({ others: new Map([...kept, [run.script, curves]]) });
  }
}
