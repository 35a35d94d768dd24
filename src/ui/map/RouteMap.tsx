import { CRS } from 'leaflet';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { MapContainer } from 'react-leaflet';
import { MapLegend } from './MapLegend';
import 'leaflet/dist/leaflet.css';
import type { Instance } from '../../model/instance';
import { hasFixedMatrices } from '../../model/travel';
import { plain } from '../../model/wording';
import type { Point } from './paint-stops';
import { RouteLayer } from './RouteLayer';
import type { SceneSource } from './scene';
import './map.css';

// The map is whole without its tiles, so it also outlives their code failing to load.
const Tiles = lazy(() => import('./Tiles').catch(() => ({ default: () => <span hidden /> })));

interface Props {
  readonly instance: Instance;
  readonly source: SceneSource;
  readonly label?: string;
  /** Places to keep in view. With them, a change of instance leaves the map where it is. */
  readonly extent?: readonly Point[];
  /** Controls for the top left corner. */
  readonly corner?: ReactNode;
  /** Rendered inside the Leaflet map, with react-leaflet's hooks and `RouteCanvasContext` at hand. */
  readonly children?: ReactNode;
}

/** An instance and a solution, with pan, zoom, tooltips and the shared hover and selection. */
export function RouteMap({ instance, source, label = 'Map', extent, corner, children }: Props) {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [credits, setCredits] = useState<HTMLElement | null>(null);
  const isGeographic = instance.coordinates === 'geographic';
  const note = costNote(instance);
  return (
    <section ref={setFrame} className="map" aria-label={label}>
      <MapContainer
        key={String(isGeographic)}
        crs={isGeographic ? CRS.EPSG3857 : CRS.Simple}
        center={[0, 0]}
        zoom={0}
        zoomSnap={0}
        zoomDelta={0.75}
        zoomAnimation={false}
        zoomControl={false}
        attributionControl={false}
        trackResize={false}
      >
        {frame && (
          <RouteLayer instance={instance} source={source} frame={frame} extent={extent}>
            {children}
          </RouteLayer>
        )}
        <Suspense>{isGeographic && frame && credits && <Tiles note={credits} />}</Suspense>
      </MapContainer>
      {corner && <div className="map-corner">{corner}</div>}
      {note && (
        <div className="map-note">
          <p>{note}</p>
          {isGeographic && <p ref={setCredits} />}
        </div>
      )}
      <MapLegend instance={instance} source={source} />
    </section>
  );
}

/** What a map must own up to where its lines are not the costs. */
function costNote(instance: Instance): string | null {
  const { coordinates, speed = 1 } = instance;
  if (coordinates === 'layout') return 'No coordinates: this layout is derived from the matrix.';
  if (hasFixedMatrices(instance)) return 'Legs are drawn straight; costs come from the matrix.';
  return coordinates === 'geographic' ? `Great-circle kilometres at ${plain(speed)} km/h, not roads.` : null;
}
