import { type Map as LeafletMap, latLngBounds } from 'leaflet';
import { useCallback, useEffect, useRef } from 'react';
import type { Instance } from '../../model/instance';
import { readPalette } from '../common/palette';
import type { Point } from './paint-stops';

const ZOOMS_OUT = 2;
const ZOOMS_IN = 10;
/** On a street map: the closest that a fit goes, and that the user may. */
const STREET_ZOOMS = { fitted: 17, closest: 21 };

/** Fits the map to the instance, and again after a resize unless the user has moved it. Returns the action, which may be given a part to zoom to. */
export function useFit(
  map: LeafletMap,
  instance: Instance,
  extent?: readonly Point[],
): (part?: readonly Point[]) => void {
  const moved = useRef(false);
  const latest = useRef(instance);
  latest.current = instance;
  const places = extent ?? instance.stops;
  const fit = useCallback(
    (part?: readonly Point[]) => {
      const bounds = latLngBounds((part ?? [...places, ...latest.current.stops]).map(({ x, y }) => [y, x]));
      const [far, near] = [map.project(bounds.getNorthEast(), 0), map.project(bounds.getSouthWest(), 0)];
      const span = far.subtract(near);
      const { rem } = readPalette();
      // A small map, as in the dock, cannot spare the full margin.
      const room = map
        .getSize()
        .subtract([Math.min(7.6 * rem, 0.2 * map.getSize().x), Math.min(5 * rem, 1.6 * rem + 0.14 * map.getSize().y)]);
      const scale = Math.min(Math.max(room.x, 1) / Math.abs(span.x), Math.max(room.y, 1) / Math.abs(span.y));
      const isStreets = latest.current.coordinates === 'geographic';
      const filling = Math.log2(scale);
      const zoom = isStreets ? Math.min(filling, STREET_ZOOMS.fitted) : Number.isFinite(filling) ? filling : 0;
      // Coordinates come in any units, so the zoom limits follow the instance.
      if (!part)
        Object.assign(map.options, {
          minZoom: zoom - ZOOMS_OUT,
          maxZoom: isStreets ? STREET_ZOOMS.closest : zoom + ZOOMS_IN,
        });
      map.setView(map.unproject(far.add(near).divideBy(2), 0), zoom, { animate: false });
      moved.current = part !== undefined;
    },
    [map, places],
  );

  useEffect(() => {
    const noteMove = () => {
      moved.current = true;
    };
    const observer = new ResizeObserver(() => {
      map.invalidateSize({ animate: false });
      if (!moved.current) fit();
    });
    fit();
    map.on('movestart', noteMove);
    observer.observe(map.getContainer());
    return () => {
      observer.disconnect();
      map.off('movestart', noteMove);
    };
  }, [map, fit]);
  return fit;
}
