import { create } from 'zustand';
import type { SourceId } from '../../documents/solutions-json';
import { messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { notify } from '../../services/notices';
import { runInBackground } from '../../session/player/background-run';
import { changeSolutions, listedSolutions, useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { Grain } from '../../solver/events';

export interface Source {
  readonly id: SourceId;
  readonly label: string;
  /** Null while it has yet to be found or fetched. */
  readonly solution: Solution | null;
}

interface Fetched {
  readonly instance: Instance;
  /** Null while it is on its way. */
  readonly solution: Solution | null;
}

/** The two solutions that take time to get. */
export const useFetched = create<{ initial?: Fetched & { run: string }; bestKnown?: Fetched & { isBehind?: boolean } }>(
  () => ({}),
);

/** All that sways a run's first solution. */
function runKey(): string {
  const { algorithm, settings, changes } = player.state.script;
  return JSON.stringify([algorithm, settings, changes]);
}

function fetchedInitial(): Fetched | null {
  const { initial } = useFetched.getState();
  return initial?.instance === player.state.instance && initial.run === runKey() ? initial : null;
}

/** Every solution that can be chosen now. */
export function listSources(): Source[] {
  const { instance, bestKnown } = useSession.getState().open;
  const { edits } = useSolutions.getState();
  const { frame, script } = player.state;
  const published = useFetched.getState().bestKnown;
  const sources: Source[] = [{ id: 'best', label: 'Best so far', solution: frame?.best ?? script.from ?? null }];
  if (frame?.tick) sources.push({ id: 'current', label: 'At the timeline’s cursor', solution: frame.current });
  if (frame?.best || script.from) {
    sources.push({ id: 'initial', label: 'Initial', solution: script.from ?? fetchedInitial()?.solution ?? null });
  }
  if (bestKnown?.loadSolution) {
    const solution = published?.instance === instance ? published.solution : null;
    const label = solution && published?.isBehind ? 'Published, behind the record' : 'Best known';
    sources.push({ id: 'best-known', label, solution });
  }
  sources.push(
    ...listedSolutions().map(({ label, solution }) => ({ id: `opened:${label}` as const, label, solution })),
  );
  if (edits.length > 0) sources.push({ id: 'edited', label: 'Edited', solution: edits[edits.length - 1].solution });
  return sources;
}

/** A run keeps no old solutions, so the one that its construction ends with is found again by replay. */
export async function fetchInitial(): Promise<void> {
  if (fetchedInitial()) return;
  const { instance, script } = player.state;
  const asked = { instance, run: runKey(), solution: null };
  const isWanted = () => useFetched.getState().initial === asked;
  useFetched.setState({ initial: asked });
  try {
    const { best } = await runInBackground(instance, script, { to: 'grain', grain: Grain.restart }, isWanted);
    if (isWanted()) useFetched.setState({ initial: { ...asked, solution: best } });
  } catch (error) {
    giveUp('initial', 'The initial solution could not be rebuilt', error);
    useFetched.setState({ initial: undefined });
  }
}

export async function fetchBestKnown(): Promise<void> {
  const { instance, bestKnown } = useSession.getState().open;
  if (!bestKnown?.loadSolution || useFetched.getState().bestKnown?.instance === instance) return;
  const asked = { instance, solution: null };
  useFetched.setState({ bestKnown: asked });
  try {
    const { solution, isBehind } = await bestKnown.loadSolution();
    if (useFetched.getState().bestKnown === asked) useFetched.setState({ bestKnown: { instance, solution, isBehind } });
  } catch (error) {
    if (useFetched.getState().bestKnown !== asked) return;
    giveUp('best-known', 'The best-known solution could not be fetched', error);
    useFetched.setState({ bestKnown: undefined });
  }
}

function giveUp(id: SourceId, title: string, error: unknown): void {
  notify({ tone: 'error', title, detail: messageOf(error) });
  useSolutions.setState(({ shown, compared }) => ({
    shown: shown === id ? 'best' : shown,
    compared: compared === id ? null : compared,
  }));
}

export function chooseSources(shown: SourceId, compared: SourceId | null): void {
  changeSolutions({ shown, compared });
}
