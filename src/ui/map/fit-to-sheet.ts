import type { Instance } from '../../model/instance';
import type { Sheet } from '../drawing/sheet';
import type { Projection } from './layout';

const DEGREE = Math.PI / 180;
/** Where map tiles end. */
const HIGHEST_LATITUDE = 85.0511;

/** In degrees of longitude, as on the screen's map. */
function mercator(latitude: number): number {
  const within = Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude));
  return Math.atanh(Math.sin(within * DEGREE)) / DEGREE;
}

/** Fits all the stops on the sheet, north up. */
export function fitToSheet({ stops, coordinates }: Instance, { width, height, palette }: Sheet): Projection {
  const flat = (x: number, y: number) => ({ x, y: coordinates === 'geographic' ? mercator(y) : y });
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
