import type { Map as LeafletMap } from 'leaflet';
import { useContext, useEffect } from 'react';
import { useMap, useMapEvents } from 'react-leaflet';
import { type Coordinates, snapped, whyNoNewRequest, withStop } from '../../features/editor/changes';
import { addRequest, change } from '../../features/editor/drafts';
import type { Instance } from '../../model/instance';
import { hasFixedMatrices } from '../../model/travel';
import { select, stopOf } from '../../session/focus';
import { swallowNextClick } from '../common/clicks';
import type { Point } from '../map/paint-stops';
import { RouteCanvasContext } from '../map/RouteLayer';
import type { DragPreview } from './draft-scene';

/** In pixels. A shorter way is a click. */
const DRAG_THRESHOLD = 4;

function placeAt(map: LeafletMap, { x, y }: Point): Coordinates {
  const [here, beside] = [x, x + 1].map((across) => map.containerPointToLatLng([across, y]));
  return snapped({ x: here.lng, y: here.lat }, beside.lng - here.lng);
}

function followDrag(
  map: LeafletMap,
  press: PointerEvent,
  stop: number,
  setPreview: (preview: DragPreview | null) => void,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let pointer: Point | null = null;
  const move = (event: PointerEvent) => {
    if (!pointer && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < DRAG_THRESHOLD) return;
    pointer = map.mouseEventToContainerPoint(event);
    setPreview({ kind: 'move', stop, pointer });
  };
  const end = (dropAt: Point | null) => {
    listening.abort();
    map.dragging.enable();
    if (!pointer) return;
    setPreview(null);
    if (dropAt) change((instance) => withStop(instance, stop, placeAt(map, dropAt)));
    select({ stop });
    // The click that ends a drag would place a pickup.
    swallowNextClick();
  };
  map.dragging.disable();
  addEventListener('pointermove', move, options);
  addEventListener(
    'pointerup',
    ({ target }) => end(map.getContainer().contains(target as Node) ? pointer : null),
    options,
  );
  addEventListener('pointercancel', () => end(null), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(null), options);
}

interface Props {
  readonly instance: Instance;
  readonly preview: DragPreview | null;
  readonly setPreview: (preview: DragPreview | null) => void;
}

/** Two clicks add a request, and a drag moves a stop. */
export function MapGestures({ instance, preview, setPreview }: Props) {
  const map = useMap();
  const canvas = useContext(RouteCanvasContext);
  const isLocked = hasFixedMatrices(instance);
  useEffect(() => {
    if (!canvas || isLocked) return;
    const container = map.getContainer();
    const press = (event: PointerEvent) => {
      const stop = stopOf(canvas.targetAt(map.mouseEventToContainerPoint(event)));
      if (stop !== null && event.button === 0 && event.isPrimary) followDrag(map, event, stop, setPreview);
    };
    // Two quick clicks are a request here, not a zoom.
    map.doubleClickZoom.disable();
    container.addEventListener('pointerdown', press, true);
    return () => container.removeEventListener('pointerdown', press, true);
  }, [map, canvas, isLocked, setPreview]);

  const pending = preview?.kind === 'new' ? preview : null;
  useMapEvents({
    click({ containerPoint: pointer }) {
      if (pending) {
        setPreview(null);
        addRequest(pending.pickup, placeAt(map, pointer));
      } else if (!canvas?.targetAt(pointer) && !whyNoNewRequest(instance)) {
        setPreview({ kind: 'new', pickup: placeAt(map, pointer), pickupAt: pointer, pointer });
      }
    },
    mousemove: ({ containerPoint }) => pending && setPreview({ ...pending, pointer: containerPoint }),
    move: () =>
      pending && setPreview({ ...pending, pickupAt: map.latLngToContainerPoint([pending.pickup.y, pending.pickup.x]) }),
  });
  return null;
}
