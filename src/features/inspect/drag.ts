import { create } from 'zustand';
import { moveRequest, moveStop, requestOf } from '../../model/edits';
import { messageOf } from '../../model/input-error';
import type { Solution } from '../../model/solution';
import { notify } from '../../services/notices';
import { select } from '../../session/focus';
import type { RouteOption } from '../../solver/places';
import { askPlaces } from './advice';
import { placeRequest, placeStop } from './editing';
import type { Inspected } from './screen';

/** A route, and the position in it that the pointer is on, if it is on one. */
export interface Drop {
  readonly vehicle: number;
  readonly position?: number;
}

export interface Drag {
  readonly base: Inspected;
  readonly stop: number;
  readonly origin: 'map' | 'table';
  readonly pointer: { readonly x: number; readonly y: number };
  readonly drop: Drop | null;
  /** Empty until they are worked out. */
  readonly places: readonly RouteOption[];
}

export const useDrag = create<{ readonly drag: Drag | null }>(() => ({ drag: null }));

/** In its own route a stop moves alone, to the position pointed at. Into another, its whole request goes. */
export const movesAlone = ({ base, stop }: Drag, drop: Drop): drop is Required<Drop> =>
  drop.position !== undefined && base.visits[stop]?.vehicle === drop.vehicle;

/** Picks up a stop. The caller reports the pointer's way. */
export function beginDrag(base: Inspected, stop: number, origin: Drag['origin']) {
  const request = requestOf(base.instance, stop);
  let drag: Drag | null = { base, stop, origin, pointer: { x: 0, y: 0 }, drop: null, places: [] };
  const update = (change: Partial<Drag> | null) => {
    if (!drag) return;
    drag = change && { ...drag, ...change };
    useDrag.setState({ drag });
  };
  const asking = askPlaces(base.instance, base.solution, request).catch((error) => {
    notify({ tone: 'error', title: 'The places for this request could not be found', detail: messageOf(error) });
    return [];
  });
  asking.then((places) => update({ places }));
  select({ stop });
  return {
    move: (pointer: Drag['pointer'], drop: Drop | null) => update({ pointer, drop }),
    cancel: () => update(null),
    async release(): Promise<void> {
      const last = drag;
      const drop = last?.drop;
      update(null);
      if (!last || !drop) return;
      if (movesAlone(last, drop)) return placeStop(base, stop, drop.vehicle, drop.position);
      const place = (await asking).find(({ vehicle }) => vehicle === drop.vehicle);
      if (place) placeRequest(base, request, place);
    },
  };
}

/** The solution that a drop here would make. */
export function previewOf(drag: Drag): Solution | null {
  const { base, stop, drop, places } = drag;
  if (!drop) return null;
  if (movesAlone(drag, drop)) return moveStop(base.solution, stop, drop.vehicle, drop.position);
  const place = places.find(({ vehicle }) => vehicle === drop.vehicle);
  return place ? moveRequest(base.instance, base.solution, requestOf(base.instance, stop), place) : null;
}
