import { useEffect, useMemo } from 'react';
import { useImproving } from '../../features/inspect/searching';
import { proveBriefly } from '../../features/proof/proving';
import type { ScoredSolution } from '../../model/bounds';
import type { NamedInstance } from '../../model/instance';
import { scoreIfFeasible } from '../../model/scored-solution';
import type { Solution } from '../../model/solution';
import { useSession } from '../../session/store';
import { usePlayer } from '../../session/watch';
import { isPoolBusy } from '../../worker/pool';

/** Editing and stepping change the solution in bursts. */
const SETTLING_MS = 150;

export interface Judging {
  readonly named: NamedInstance;
  /** Null if there is no solution, or it is infeasible. */
  readonly judged: ScoredSolution | null;
}

/** Scores a solution, and has it proved briefly while no search needs the processor. */
export function useJudged(named: NamedInstance, solution: Solution | null | undefined, isAutomatic = true): Judging {
  const judged = useMemo(() => (solution ? scoreIfFeasible(named.instance, solution) : null), [named, solution]);
  const isPlaying = usePlayer(({ status }) => status === 'Running');
  const isImproving = useImproving(({ share }) => share !== null);
  const isDue = isAutomatic && !isPlaying && !isImproving;
  useEffect(() => {
    if (!judged || !isDue) return;
    let isWanted = true;
    const timer = setTimeout(() => proveBriefly(named, judged, () => isWanted && !isPoolBusy()), SETTLING_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [named, judged, isDue]);
  return { named, judged };
}

/** The best solution of the run on screen. */
export function useJudgedBest(isAutomatic = true): Judging {
  const open = useSession((state) => state.open);
  return useJudged(
    open,
    usePlayer(({ instance, frame }) => (instance === open.instance ? frame?.best : null)),
    isAutomatic,
  );
}
