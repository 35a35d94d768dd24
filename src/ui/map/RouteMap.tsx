import { CRS } from 'leaflet';
import { type ReactNode, useState } from 'react';
import { MapContainer } from 'react-leaflet';
import 'leaflet/dist/leaflet.css';
import type { Instance } from '../../model/instance';
import { StopGlyph } from '../common/StopGlyph';
import { RouteLayer } from './RouteLayer';
import type { SceneSource } from './scene';
import './map.css';

interface Props {
  readonly instance: Instance;
  readonly source: SceneSource;
  readonly label?: string;
  /** Controls for the top left corner. */
  readonly corner?: ReactNode;
  /** Rendered inside the Leaflet map, with react-leaflet's hooks and `RouteCanvasContext` at hand. */
  readonly children?: ReactNode;
}

/** An instance and a solution, with pan, zoom, tooltips and the shared hover and selection. */
export function RouteMap({ instance, source, label = 'Map', corner, children }: Props) {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  return (
    <section ref={setFrame} className="map" aria-label={label}>
      <MapContainer
        crs={CRS.Simple}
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
          <RouteLayer instance={instance} source={source} frame={frame}>
            {children}
          </RouteLayer>
        )}
      </MapContainer>
      {corner && <div className="map-corner">{corner}</div>}
      <ul className="map-legend">
        {(['depot', 'pickup', 'delivery'] as const).map((kind) => (
          <li key={kind}>
            <StopGlyph kind={kind} />
            {kind}
          </li>
        ))}
      </ul>
    </section>
  );
}
