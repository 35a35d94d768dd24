import type { Map as LeafletMap } from 'leaflet';
import { useContext, useEffect } from 'react';
import { useMap } from 'react-leaflet';
import { createStore } from 'zustand';
import { visibleRoutes } from '../../features/inspect/options';
import { useScreen } from '../../features/inspect/screen';
import { DEPOT } from '../../model/instance';
import { stopOf, useFocus } from '../../session/focus';
import { legAt } from '../map/hit-test';
import { legsOf } from '../map/legs';
import { RouteCanvasContext } from '../map/RouteLayer';
import { followPress } from './drag-gesture';

/** In rem. Where stops are closer than this, a drag pans the map unless it starts on the selected request. */
const CROWDED = 2;
const DROP_REACH = 1.3;

/** Lets stops be dragged onto routes. */
export function StopDragging() {
  const map = useMap();
  const canvas = useContext(RouteCanvasContext);
  useEffect(() => {
    if (!canvas) return;
    const container = map.getContainer();
    const press = (event: PointerEvent) => {
      const base = useScreen.getState().shown;
      const stop = stopOf(canvas.targetAt(map.mouseEventToContainerPoint(event)));
      if (!base || stop === null || stop === DEPOT || event.button !== 0 || !event.isPrimary) return;
      const { layout, palette } = canvas.sheet;
      const selected = stopOf(useFocus.getState().selected);
      const isSelected = selected === stop || selected === base.instance.stops[stop].partner;
      if (!isSelected && (event.pointerType === 'touch' || layout.spacing < CROWDED * palette.rem)) return;
      const legs = visibleRoutes(base).flatMap((route) =>
        legsOf([route]).map((leg, position) => ({ ...leg, position })),
      );
      const dropAt = (at: PointerEvent) =>
        container.contains(document.elementFromPoint(at.clientX, at.clientY))
          ? legAt(canvas.sheet.layout, legs, map.mouseEventToContainerPoint(at), DROP_REACH * palette.rem)
          : null;
      map.dragging.disable();
      followPress(event, { base, stop, origin: 'map', dropAt, onEnd: () => map.dragging.enable() });
    };
    container.addEventListener('pointerdown', press, true);
    return () => container.removeEventListener('pointerdown', press, true);
  }, [map, canvas]);
  return null;
}

/** Brings a stop that is selected elsewhere into view. */
export function FollowSelection() {
  const map = useMap();
  const stop = useFocus((state) => stopOf(state.selected));
  useEffect(() => {
    const place = stop === null ? null : useScreen.getState().instance.stops[stop];
    if (place && !map.getBounds().contains([place.y, place.x])) map.panTo([place.y, place.x], { animate: false });
  }, [map, stop]);
  return null;
}

const linked = createStore(() => ({ maps: new Set<LeafletMap>(), isLeading: false }));

/** Maps side by side pan and zoom as one. */
export function LinkedView() {
  const map = useMap();
  useEffect(() => {
    const { maps } = linked.getState();
    const lead = () => {
      if (linked.getState().isLeading) return;
      linked.setState({ isLeading: true });
      for (const other of maps) if (other !== map) other.setView(map.getCenter(), map.getZoom(), { animate: false });
      linked.setState({ isLeading: false });
    };
    maps.add(map);
    map.on('move', lead);
    return () => {
      maps.delete(map);
      map.off('move', lead);
    };
  }, [map]);
  return null;
}
