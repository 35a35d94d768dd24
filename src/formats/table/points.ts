// Coordinates as people write them in a cell.

const FIGURE = '([+-]?\\d+(?:\\.\\d+)?)°? ?([NSEW]?)';
const POINT = new RegExp(`^(?:point ?)?[[({]?\\s*${FIGURE}\\s*[,;/| ]\\s*${FIGURE}\\s*[\\])}]?$`, 'i');
const DEGREES =
  /^([NSEW]?) ?([+-]?\d+(?:[.,]\d+)?) ?(?:° ?(?:(\d+(?:\.\d+)?)['′] ?(?:(\d+(?:\.\d+)?)["″])?)?)? ?([NSEW]?)$/i;

const signOf = (side: string) => (/[SW]/i.test(side) ? -1 : 1);

/** Both figures of “(20, 50)”, “52.1 5.1”, “52,1; 5,1” or “POINT(5.1 52.1)”, in the order written. */
export function parsePoint(text: string): [number, number] | null {
  const hasDecimalCommas = !text.includes('.') && /\d,\d+\s*(;|\/|,? )\s*-?\d+,\d|;/.test(text);
  const match = text.length < 80 ? POINT.exec(hasDecimalCommas ? text.replace(/(\d),(\d)/g, '$1.$2') : text) : null;
  return match && [Number(match[1]) * signOf(match[2]), Number(match[3]) * signOf(match[4])];
}

/** For “52.1° N” or “52°06′00″N”; null for a plain number, and for any other text. */
export function parseDegrees(text: string): number | null {
  const [, before, degrees, minutes = 0, seconds = 0, after] = (/[°NSEW]/i.test(text) && DEGREES.exec(text)) || [];
  if (!degrees) return null;
  const size = Math.abs(Number(degrees.replace(',', '.'))) + Number(minutes) / 60 + Number(seconds) / 3600;
  return size * (degrees.startsWith('-') ? -1 : signOf(before + after));
}

/** Points on Earth lie close together and have decimals. Those in a plane seldom do both. */
export function lookLikeDegrees(points: readonly (readonly number[])[]): boolean {
  const spread = Math.max(
    ...[0, 1].map((axis) => Math.max(...points.map((at) => at[axis])) - Math.min(...points.map((at) => at[axis]))),
  );
  if (spread >= 20) return false;
  const figures = points.slice(0, 100).flat();
  const shareWith = (decimals: number) =>
    figures.filter((figure) => (String(figure).split('.')[1]?.length ?? 0) >= decimals).length / figures.length;
  const fits = points.every((at) => Math.max(...at.map(Math.abs)) <= 180 && Math.min(...at.map(Math.abs)) <= 90);
  const isAwayFromZero = figures.some((figure) => Math.abs(figure) > 2 * spread && Math.abs(figure) > 1);
  return fits && isAwayFromZero && ((spread < 1 && shareWith(1) > 0.5) || shareWith(3) > 0.5);
}

type Point = readonly number[];

/** About 300 km. */
export const FAR_DEGREES = 3;

export const gapBetween = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
/** One stray point does not move it. */
export const centreOf = (points: readonly Point[]): Point => [0, 1].map((axis) => median(points.map((at) => at[axis])));

/** Of fewer than three, none can be told from the others. */
export function withoutFarthest(points: readonly Point[]): readonly Point[] {
  const centre = centreOf(points);
  return points.length < 3 ? points : points.toSorted((a, b) => gapBetween(b, centre) - gapBetween(a, centre)).slice(1);
}
