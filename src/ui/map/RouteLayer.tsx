import type { LeafletMouseEvent } from 'leaflet';
import { Asterisk, Maximize, Minus, Plus } from 'lucide-react';
import { createContext, type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useMap, useMapEvents } from 'react-leaflet';
import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';
import { showsDepotLegs, useDisplay } from '../../session/display';
import { hover, select, stopOf, type Target, useFocus, vehicleOf } from '../../session/focus';
import { IconButton } from '../common/IconButton';
import { lazyOverlay } from '../common/lazy';
import { type Point, pointOf } from './paint-stops';
import { RouteCanvas } from './route-canvas';
import type { SceneSource } from './scene';
import { useFit } from './use-fit';

const MapTooltip = lazyOverlay(() => import('./MapTooltip'));

/** Lets a map's children find the stop under the pointer. */
export const RouteCanvasContext = createContext<RouteCanvas | null>(null);

interface Props {
  readonly instance: Instance;
  readonly source: SceneSource;
  /** Where controls go: outside Leaflet's container, which would take their clicks for its own. */
  readonly frame: HTMLElement;
  readonly extent?: readonly Point[];
  readonly children?: ReactNode;
}

export function RouteLayer({ instance, source, frame, extent, children }: Props) {
  const map = useMap();
  const fit = useFit(map, instance, extent);
  const selectedVehicle = useFocus((state) => vehicleOf(state.selected));
  const hidesDepotLegs = useDisplay(() => !showsDepotLegs(instance));
  const [canvas, setCanvas] = useState<RouteCanvas | null>(null);
  const [pointed, setPointed] = useState<{ target: Target; at: Point; instance: Instance } | null>(null);

  useEffect(() => {
    const created = new RouteCanvas(map, instance, source);
    setCanvas(created);
    return () => created.dispose();
  }, [map, instance, source]);

  const point = ({ containerPoint }: LeafletMouseEvent) => {
    const target = canvas?.targetAt(containerPoint) ?? null;
    const stop = stopOf(target);
    hover(target, map.getContainer());
    setPointed(
      canvas && target && { target, instance, at: stop === null ? containerPoint : pointOf(canvas.sheet, stop) },
    );
    map.getContainer().classList.toggle('pointing', target !== null);
    return target;
  };
  const leave = () => {
    hover(null);
    setPointed(null);
  };
  useMapEvents({ mousemove: point, click: (event) => select(point(event)), mouseout: leave, movestart: leave });

  const fitSelection = () => {
    const route = source.getState().solution.find(({ vehicle }) => vehicle === selectedVehicle);
    fit(route && [DEPOT, ...route.stops].map((stop) => instance.stops[stop]));
  };
  const controls = [
    { label: 'Zoom in', Icon: Plus, run: () => map.zoomIn() },
    { label: 'Zoom out', Icon: Minus, run: () => map.zoomOut() },
    { label: 'Fit', Icon: Maximize, run: fitSelection },
  ];
  return (
    <RouteCanvasContext value={canvas}>
      {children}
      {createPortal(
        <>
          <div className="map-zoom">
            {controls.map(({ label, Icon, run }) => (
              <button
                key={label}
                type="button"
                className="button quiet"
                aria-label={label}
                title={label}
                data-repeats
                onClick={run}
              >
                <Icon />
              </button>
            ))}
            <IconButton
              label="Hide depot legs"
              Icon={Asterisk}
              aria-pressed={hidesDepotLegs}
              onClick={() => useDisplay.setState({ depotLegs: hidesDepotLegs })}
            />
          </div>
          {selectedVehicle !== null && (
            <button type="button" className="button map-fit-route" onClick={fitSelection}>
              <Maximize />
              Zoom to this route
            </button>
          )}
          {pointed?.instance === instance && <MapTooltip {...pointed} source={source} size={map.getSize()} />}
        </>,
        frame,
      )}
    </RouteCanvasContext>
  );
}
