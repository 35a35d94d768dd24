import { create } from 'zustand';
import type { Opened } from '../../documents/solutions-json';
import type { Solution } from '../../model/solution';
import { newScript } from '../../run/script';
import { offerUndo, withdrawUndo } from '../../services/undo';
import { beginPlanningRound, isHandMade, planLabels, usePlanningRound } from '../../session/hand-made';
import { showView } from '../../session/navigation';
import type { OpenInstance } from '../../session/open-instance';
import { changeSolutions, idOfOpened, useSolutions } from '../../session/solutions';
import { onSwitch, useSession } from '../../session/store';
import { beats, verdictOf } from '../../session/verdict';
import { player } from '../../session/watch';
import { openInstance, userConfig } from '../../session/work';
import { type Choice, chooseStop, type Plan, startVehicle } from './plan';

const NO_ROUTES: Solution = [];

/** What is not saved. It belongs to one round of planning on one instance. */
interface Planning {
  readonly open: OpenInstance | null;
  readonly round: number;
  /** Null until one is chosen, which means the last that has a route. */
  readonly vehicle: number | null;
  readonly past: readonly Plan[];
  readonly future: readonly Plan[];
  /** Why the last choice did nothing. */
  readonly refusal: string | null;
}

const FRESH: Planning = { open: null, round: 0, vehicle: null, past: [], future: [], refusal: null };

const usePlanning = create<Planning>(() => FRESH);

const labelled = (opened: readonly Opened[], wanted: string) => opened.find(({ label }) => label === wanted)?.solution;

function combine(open: OpenInstance, opened: readonly Opened[], planning: Planning, round: number) {
  const { vehicle, past, future, refusal } = planning.open === open && planning.round === round ? planning : FRESH;
  const routes = labelled(opened, planLabels().plan) ?? NO_ROUTES;
  const plan: Plan = { routes, vehicle: vehicle ?? routes.at(-1)?.vehicle ?? 0 };
  const kept = labelled(opened, planLabels().best);
  return {
    open,
    round,
    plan,
    past,
    future,
    refusal,
    earlierBest: kept && verdictOf(open.instance, kept).feasible ? kept : null,
  };
}

export type ByHand = ReturnType<typeof combine>;

export const byHand = (): ByHand =>
  combine(
    useSession.getState().open,
    useSolutions.getState().opened,
    usePlanning.getState(),
    usePlanningRound.getState(),
  );

export const useByHand = (): ByHand =>
  combine(
    useSession((state) => state.open),
    useSolutions((state) => state.opened),
    usePlanning(),
    usePlanningRound(),
  );

/** The best finished plan is kept when it is taken apart, so that trying again risks nothing. */
function show({ routes, vehicle }: Plan, history: Pick<Planning, 'past' | 'future'>): void {
  const { open, round, plan, earlierBest } = byHand();
  usePlanning.setState({ open, round, vehicle, refusal: null, ...history });
  if (routes === plan.routes) return;
  const isRecord = verdictOf(open.instance, plan.routes).feasible && beats(open.instance, plan.routes, earlierBest);
  const own = [
    { label: planLabels().plan, solution: routes },
    ...(isRecord ? [{ label: planLabels().best, solution: plan.routes }] : []),
  ];
  const others = useSolutions.getState().opened.filter(({ label }) => own.every((each) => each.label !== label));
  changeSolutions({ opened: [...others, ...own.filter(({ solution }) => solution.length > 0)] });
}

function make(choice: Choice): void {
  const { open, round, plan, past, future } = byHand();
  if ('refusal' in choice) usePlanning.setState({ open, round, vehicle: plan.vehicle, past, future, ...choice });
  else show(choice, { past: [...past, plan], future: [] });
}

export const takeStop = (stop: number): void => make(chooseStop(byHand().open.instance, byHand().plan, stop));
export const takeNextVehicle = (): void => make(startVehicle(byHand().open.instance, byHand().plan));
export const clearPlan = (): void => make({ routes: NO_ROUTES, vehicle: 0 });

/** For the next person at this computer, who must not hand in the best plan of the last. */
export function forgetPlans(): void {
  const replaceBy = (plans: readonly Opened[]) => {
    beginPlanningRound();
    changeSolutions({ opened: [...useSolutions.getState().opened.filter((each) => !isHandMade(each)), ...plans] });
  };
  const plans = useSolutions.getState().opened.filter(isHandMade);
  replaceBy([]);
  offerUndo('Your plans were forgotten', () => replaceBy(plans), 'plans');
  const stopWatching = onSwitch(() => {
    stopWatching();
    withdrawUndo('plans');
  });
}

export function takeVehicle(vehicle: number): void {
  const { plan, past, future } = byHand();
  show({ routes: plan.routes, vehicle }, { past, future });
}

/** Where the history ends, as after a reload, it goes on by taking back the last stop. */
export function undoChoice(): void {
  const { open, plan, past, future } = byHand();
  const last = plan.routes.at(-1)?.stops.at(-1);
  const before = past.at(-1) ?? (last === undefined ? null : chooseStop(open.instance, plan, last));
  if (before && 'routes' in before) show(before, { past: past.slice(0, -1), future: [...future, plan] });
}

export function redoChoice(): void {
  const { plan, past, future } = byHand();
  const after = future.at(-1);
  if (after) show(after, { past: [...past, plan], future: future.slice(0, -1) });
}

export function inspectPlan(): void {
  changeSolutions({ shown: idOfOpened(planLabels().plan), compared: null });
  showView('inspect');
}

/** Starts a run from the plan, with the user's own algorithm and parameters. */
export function searchFromPlan(): void {
  const { open, plan } = byHand();
  const { algorithm, settings } = userConfig();
  openInstance(open, newScript(algorithm, settings, plan.routes));
  changeSolutions({ shown: 'best' });
  showView('watch');
  player.play();
}
