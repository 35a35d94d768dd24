import { create } from 'zustand';
import type { SourceId } from '../../documents/solutions-json';
import { type Analysis, analyse } from '../../model/analysis';
import type { Verdict } from '../../model/checker';
import { compareLegs, numberedLike } from '../../model/comparison';
import { sameSolution } from '../../model/edits';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { stopOf, type Target, vehicleOf } from '../../session/focus';
import { useNavigation } from '../../session/navigation';
import { showRoutes } from '../../session/route-looks';
import { useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { player } from '../../session/watch';
import type { Solutions } from '../../session/work-types';
import { fetchBestKnown, fetchInitial, listSources, type Source } from './sources';

/** A solution with all its figures. */
export interface Inspected extends Analysis {
  readonly instance: Instance;
  readonly label: string;
  readonly solution: Solution;
  readonly verdict: Verdict;
}

export interface Comparison extends ReturnType<typeof compareLegs> {
  /** Its routes are numbered like those of the solution shown. */
  readonly other: Inspected;
}

interface Screen {
  readonly instance: Instance;
  readonly choices: readonly Pick<Source, 'id' | 'label'>[];
  readonly shownId: SourceId;
  readonly comparedId: SourceId | null;
  readonly edits: Solutions['edits'];
  readonly shown: Inspected | null;
  readonly comparison: Comparison | null;
}

export function inspect(instance: Instance, label: string, solution: Solution): Inspected {
  return { instance, label, solution, verdict: verdictOf(instance, solution), ...analyse(instance, solution) };
}

/** Every frame brings a new copy of the run's solutions, which is mostly the same as the last. */
function reinspect(instance: Instance, label: string, solution: Solution, known?: Inspected | null): Inspected {
  const isSame = known?.instance === instance && known.label === label && sameSolution(known.solution, solution);
  return isSame ? known : inspect(instance, label, solution);
}

function compare(shown: Inspected, label: string, solution: Solution, before?: Screen): Comparison {
  const known = before?.comparison;
  const other = reinspect(shown.instance, label, numberedLike(shown.solution, solution), known?.other);
  return other === known?.other && shown === before?.shown
    ? known
    : { other, ...compareLegs(shown.solution, solution) };
}

function screenAfter(before?: Screen): Screen {
  const { instance } = useSession.getState().open;
  const wanted = useSolutions.getState();
  const sources = listSources();
  const first = sources.find(({ id }) => id === wanted.shown) ?? sources[0];
  const second = sources.find(({ id }) => id === wanted.compared && id !== first.id);
  const shown = first.solution && reinspect(instance, first.label, first.solution, before?.shown);
  const choices = sources.map(({ id, label }) => ({ id, label }));
  return {
    instance,
    choices: before && JSON.stringify(choices) === JSON.stringify(before.choices) ? before.choices : choices,
    shownId: first.id,
    comparedId: second?.id ?? null,
    edits: wanted.edits,
    shown,
    comparison: shown && second?.solution ? compare(shown, second.label, second.solution, before) : null,
  };
}

/** What Inspect shows, worked out from the run and the user's choices. It rests in other views. */
export const useScreen = create<Screen>(() => ({
  instance: player.state.instance,
  choices: [],
  shownId: 'best',
  comparedId: null,
  edits: [],
  shown: null,
  comparison: null,
}));

export function refreshScreen(): void {
  if (useSession.getState().isSwitching) return;
  const screen = screenAfter(useScreen.getState());
  if (useNavigation.getState().view === 'inspect')
    showRoutes(screen.instance, [...(screen.shown?.routes ?? []), ...(screen.comparison?.other.routes ?? [])]);
  useScreen.setState(screen);
  const { shownId, comparedId } = useScreen.getState();
  if ([shownId, comparedId].includes('initial') && !player.state.script.from) fetchInitial();
  if ([shownId, comparedId].includes('best-known')) fetchBestKnown();
}

/** The route that is pointed at, itself or through one of its stops. */
export function vehicleAt({ visits }: Analysis, target: Target | null): number | null {
  const stop = stopOf(target);
  return stop === null ? vehicleOf(target) : (visits[stop]?.vehicle ?? null);
}

export function routeAt(analysis: Analysis, target: Target | null) {
  const vehicle = vehicleAt(analysis, target);
  return analysis.routes.find((route) => route.vehicle === vehicle);
}
