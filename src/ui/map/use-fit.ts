import { type Map as LeafletMap, latLngBounds } from 'leaflet';
import { useCallback, useEffect, useRef } from 'react';
import type { Instance } from '../../model/instance';
import { readPalette } from '../common/palette';

const ZOOMS_OUT = 2;
const ZOOMS_IN = 10;

/** Fits the map to the instance, and again after a resize unless the user has moved it. Returns the action. */
export function useFit(map: LeafletMap, instance: Instance): () => void {
  const moved = useRef(false);
  const fit = useCallback(() => {
    const bounds = latLngBounds(instance.stops.map(({ x, y }) => [y, x]));
    const span = map.project(bounds.getNorthEast(), 0).subtract(map.project(bounds.getSouthWest(), 0));
    const { rem } = readPalette();
    const room = map.getSize().subtract([5 * rem, 4.6 * rem]);
    const scale = Math.min(Math.max(room.x, 1) / Math.abs(span.x), Math.max(room.y, 1) / Math.abs(span.y));
    const zoom = Number.isFinite(scale) ? Math.log2(scale) : 0;
    // Coordinates come in any units, so the zoom limits follow the instance.
    Object.assign(map.options, { minZoom: zoom - ZOOMS_OUT, maxZoom: zoom + ZOOMS_IN });
    map.setView(bounds.getCenter(), zoom, { animate: false });
    moved.current = false;
  }, [map, instance]);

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
