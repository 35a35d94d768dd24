import { useDay } from '../../features/inspect/day';
import { useDrag } from '../../features/inspect/drag';
import { useInspectOptions, visibleRoutes } from '../../features/inspect/options';
import { useScreen, vehicleAt } from '../../features/inspect/screen';
import { legId } from '../../model/comparison';
import { requestOf } from '../../model/edits';
import { focusOf, useFocus } from '../../session/focus';
import { showsIncompatible, useProofs } from '../../session/proofs';
import { useSolutions } from '../../session/solutions';
import { withIncompatible } from '../map/incompatible-scene';
import { paintRivalLegs } from '../map/leg-looks';
import { type Leg, legsOf } from '../map/legs';
import { byVehicle } from '../map/paint-legs';
import type { Scene, SceneSource } from '../map/scene';
import { paintDrag } from './paint-drag';
import { paintRide, paintVehicles, paintViolations } from './paint-findings';

const EDIT_TRANSITION_MS = 250;
const BLANK: Scene = { solution: [], transitionMs: 0 };

/** The map of the solution shown, or that of the one beside it. */
export type Side = 'shown' | 'other';

/** The marks that change at every frame are read as they are painted, so the scene outlasts them. */
export function inspectScene(side: Side): Scene {
  const { shown, comparison } = useScreen.getState();
  const { hidden } = useInspectOptions.getState();
  const { comparing } = useSolutions.getState();
  const drag = side === 'shown' ? useDrag.getState().drag : null;
  const inspected = side === 'shown' ? shown : comparison?.other;
  if (!inspected) return BLANK;
  const routes = visibleRoutes(inspected);
  const isQuiet = comparison ? (leg: Leg) => comparison.shared.has(legId(leg)) : undefined;
  const overlaid = comparison && comparing === 'overlaid' ? legsOf(visibleRoutes(comparison.other)) : [];
  const rivals = byVehicle(overlaid.filter((leg) => !isQuiet?.(leg)));
  return {
    solution: routes,
    transitionMs: EDIT_TRANSITION_MS,
    lifted: drag ? [requestOf(inspected.instance, drag.stop)] : undefined,
    isQuiet,
    faded: new Set(inspected.routes.flatMap(({ vehicle, stops }) => (hidden.has(vehicle) ? stops : []))),
    underlay(sheet) {
      const focus = focusOf(useFocus.getState());
      const focused = vehicleAt(inspected, focus);
      for (const [vehicle, legs] of rivals) {
        const isLit = focused === null || focused === vehicle;
        paintRivalLegs(sheet, legs, isLit);
      }
      paintRide(sheet, inspected, focus);
      paintViolations(sheet, inspected);
    },
    overlay(sheet) {
      const [{ time }, dragged] = [useDay.getState(), useDrag.getState().drag];
      if (time !== null) paintVehicles(sheet, inspected, routes, time, focusOf(useFocus.getState()));
      if (drag && dragged) paintDrag(sheet, dragged, routes);
    },
  };
}

export function inspectSceneSource(side: Side): SceneSource {
  let inputs: unknown[] = [];
  let scene = BLANK;
  return {
    getState() {
      const { instance, shown, comparison } = useScreen.getState();
      const { hidden } = useInspectOptions.getState();
      const { comparing } = useSolutions.getState();
      const now = [shown, comparison, hidden, comparing, useDrag.getState().drag?.stop, showsIncompatible(instance)];
      if (now.some((input, index) => input !== inputs[index])) scene = withIncompatible(inspectScene(side), instance);
      inputs = now;
      return scene;
    },
    subscribe(listener) {
      const subscriptions = [useScreen, useSolutions, useInspectOptions, useDrag, useDay, useProofs].map((store) =>
        store.subscribe(listener),
      );
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}
