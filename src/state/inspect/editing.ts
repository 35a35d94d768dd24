import { moveRequest, moveStop, sameSolution, withRoutes } from '../../model/edits';
import { requestLabel } from '../../model/instance';
import type { Solution, VehicleRoute } from '../../model/solution';
import type { ImprovingMove } from '../../solver/improving-move';
import { verdictOf } from '../verdict';
import { type Inspected, useScreen } from './screen';
import { useInspect } from './store';
import { describeChange, describeMove, differenceOf } from './wording';

/** Shows `solution`, made from `base`, as the edited one. Earlier edits stay within reach of Undo. */
export function commitEdit(base: Inspected, action: string, solution: Solution): void {
  if (sameSolution(base.solution, solution)) return;
  const change = describeChange(differenceOf(verdictOf(base.instance, solution), base.verdict));
  const edit = { label: `${action}: ${change}.`, solution, from: useScreen.getState().shownId };
  useInspect.setState(({ edits }) => ({ edits: [...edits, edit], undone: [], shown: 'edited' }));
}

export function placeRequest(base: Inspected, request: number, { vehicle, stops }: VehicleRoute): void {
  const action = `Move request ${requestLabel(base.instance, request)} to route ${vehicle + 1}`;
  commitEdit(base, action, moveRequest(base.instance, base.solution, request, { vehicle, stops }));
}

export function placeStop(base: Inspected, stop: number, vehicle: number, position: number): void {
  const action = `Move stop ${base.instance.stops[stop].id} in route ${vehicle + 1}`;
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

export function undo(): void {
  const { edits, undone } = useInspect.getState();
  const last = edits.at(-1);
  if (last) useInspect.setState({ edits: edits.slice(0, -1), undone: [...undone, last], shown: last.from });
}

export function redo(): void {
  const { edits, undone } = useInspect.getState();
  const last = undone.at(-1);
  if (last) useInspect.setState({ edits: [...edits, last], undone: undone.slice(0, -1), shown: 'edited' });
}
