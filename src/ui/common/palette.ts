import { ROUTE_COLOURS } from '../../model/route-colours';
import { routeColourIndex } from '../../session/route-looks';

const NAMES = [
  'surface',
  'canvas',
  'line',
  'line-strong',
  'ink',
  'muted',
  'accent',
  'good',
  'bad',
  'warm',
  'sunken',
  'accent-soft',
  'good-soft',
  'bad-soft',
  'warm-soft',
] as const;

/** The page's colours and sizes, for what is drawn on a canvas or saved as a picture. */
export type Palette = Readonly<Record<(typeof NAMES)[number], string>> & {
  readonly rem: number;
  route(vehicle: number): string;
  font(rems: number, weight?: number): string;
};

/** Forces a style calculation, so call it when the theme or the size changes, not per frame. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const routes = Array.from({ length: ROUTE_COLOURS }, (_, index) => colour(`route-${index}`));
  const rem = Number.parseFloat(style.fontSize);
  return {
    ...(Object.fromEntries(NAMES.map((name) => [name, colour(name)])) as Record<(typeof NAMES)[number], string>),
    rem,
    route: (vehicle) => routes[routeColourIndex(vehicle)],
    font: (rems, weight = 400) => `${weight} ${Math.round(rems * rem)}px Inter, system-ui, sans-serif`,
  };
}

/** The page's colours with another size of type, for a picture that is not on the page. */
export function paletteAt(rem: number): Palette {
  const palette = readPalette();
  return { ...palette, rem, font: (rems, weight) => palette.font((rems * rem) / palette.rem, weight) };
}

/** A route's colour as a CSS value. */
export const routeColour = (vehicle: number): string => `var(--route-${routeColourIndex(vehicle)})`;
