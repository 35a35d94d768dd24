import type { Edit } from '../../documents/solutions-json';
import { moveRequest, moveStop, sameSolution, withRoutes } from '../../model/edits';
import { requestLabel } from '../../model/instance';
import { numbersOf, vehiclesOf } from '../../model/route-numbers';
import type { Solution, VehicleRoute } from '../../model/solution';
import { editedLabel, withSolution } from '../../session/merge-solutions';
import { routeNumber } from '../../session/route-looks';
import { changeSolutions, useSolutions } from '../../session/solutions';
import { verdictOf } from '../../session/verdict';
import type { ImprovingMove } from '../../solver/li-lim/improving-move';
import { type Inspected, useScreen } from './screen';
import { describeChange, describeMove, differenceOf } from './wording';

/**
 * Shows `solution`, made from `base`, as the edited one. If another solution was being edited, that one's edits are
 * kept under a name of their own.
 */
export function commitEdit(base: Inspected, action: string, solution: Solution): void {
  if (sameSolution(base.solution, solution)) return;
  const { edits, opened } = useSolutions.getState();
  const last = edits.at(-1);
  const goesOn = last && sameSolution(last.solution, base.solution);
  const kept = last && !goesOn ? withSolution(opened, editedLabel(last.origin), last.solution).opened : opened;
  const change = describeChange(base.instance, differenceOf(verdictOf(base.instance, solution), base.verdict));
  const edit = {
    label: `${action}: ${change}.`,
    solution,
    from: useScreen.getState().shownId,
    origin: goesOn ? last.origin : base.label,
    displaced: kept.slice(opened.length).at(0),
  };
  changeSolutions({ opened: kept, edits: [...edits, edit], undone: [], shown: 'edited' });
}

export function placeRequest(base: Inspected, request: number, { vehicle, stops }: VehicleRoute): void {
  const moved = moveRequest(base.instance, base.solution, request, { vehicle, stops });
  const number = numbersOf(vehiclesOf(moved)).get(vehicle);
  commitEdit(base, `Move request ${requestLabel(base.instance, request)} to route ${number}`, moved);
}

export function placeStop(base: Inspected, stop: number, vehicle: number, position: number): void {
  const action = `Move stop ${base.instance.stops[stop].id} in route ${routeNumber(vehicle)}`;
  commitEdit(base, action, moveStop(base.solution, stop, vehicle, position));
}

/** Swaps a stop with the one before it (−1) or after it (1). */
export function nudgeStop(base: Inspected, stop: number, by: -1 | 1): void {
  const visit = base.visits[stop];
  if (visit) placeStop(base, stop, visit.vehicle, Math.max(0, visit.position + (by > 0 ? 2 : -1)));
}

export function applyMove(base: Inspected, move: ImprovingMove): void {
  commitEdit(base, describeMove(base.instance, move), withRoutes(base.solution, move.routes));
}

export const canUndo = (edits: readonly Edit[]): boolean => edits.length > 0 && !edits.at(-1)?.isFirstKnown;

export function undo(): void {
  const { opened, edits, undone } = useSolutions.getState();
  const last = edits.at(-1);
  if (!last || !canUndo(edits)) return;
  const { displaced } = last;
  changeSolutions({
    // What this edit displaced is the edited solution again.
    opened: opened.filter(
      ({ label, solution }) => label !== displaced?.label || !sameSolution(solution, displaced.solution),
    ),
    edits: edits.slice(0, -1),
    undone: [...undone, last],
    shown: last.from,
  });
}

export function redo(): void {
  const { opened, edits, undone } = useSolutions.getState();
  const last = undone.at(-1);
  if (!last) return;
  changeSolutions({
    opened: last.displaced ? withSolution(opened, last.displaced.label, last.displaced.solution).opened : opened,
    edits: [...edits, last],
    undone: undone.slice(0, -1),
    shown: 'edited',
  });
}
