import { CRS, latLng } from 'leaflet';
import type { Instance } from '../../model/instance';
import type { Sheet } from '../drawing/sheet';
import type { Projection } from './layout';

/** Fits all the stops on the sheet, north up. */
export function fitToSheet({ stops, coordinates }: Instance, { width, height, palette }: Sheet): Projection {
  const crs = coordinates === 'geographic' ? CRS.EPSG3857 : CRS.Simple;
  const flat = (x: number, y: number) => crs.project(latLng(y, x));
  const points = stops.map(({ x, y }) => flat(x, y));
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: high - low };
  });
  const fit = Math.min((width - 3 * palette.rem) / across.span, (height - 3 * palette.rem) / down.span);
  const scale = Number.isFinite(fit) ? fit : 1;
  return (x, y) => ({
    x: width / 2 + (flat(x, y).x - across.middle) * scale,
    y: height / 2 - (flat(x, y).y - down.middle) * scale,
  });
}
