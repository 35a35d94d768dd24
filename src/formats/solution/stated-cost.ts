// The cost that a text claims for its routes.

import type { Line } from '../text/decode';
import { NAMES_VEHICLE } from './line-tokens';

const COST =
  /(?<![a-z])(?:cost|distance|dist|length|objective|obj|tc)(?![a-z])[a-z _()'"]{0,30}[\s:=,;"]*(?:0_)?(\d{1,3}(?:,\d{3})+(?:\.\d+)?(?!\d)|\d+(?:[.,]\d+)?)/gi;

const figureOf = (text: string) =>
  Number(/,\d{3}(\D|$)/.test(text) ? text.replaceAll(',', '') : text.replace(',', '.'));

/** Where the text has several figures, the one nearest to `distance`: the others are costs of another kind. */
export function costStatedIn(lines: readonly Line[], routeLines: ReadonlySet<number | undefined>, distance: number) {
  const [totals, parts]: number[][] = [[], []];
  for (const { line, content } of lines) {
    if (/^\W*(reference|author)|best.known|bks/i.test(content)) continue;
    const isOfRoute = routeLines.size > 1 && (routeLines.has(line) || NAMES_VEHICLE.test(content));
    const figures = [...content.matchAll(COST)].map(([, figure]) => figureOf(figure));
    if (isOfRoute && !/total.*routes/i.test(content)) parts.push(...figures.slice(0, 1));
    else for (const figure of figures) totals.push(figure);
  }
  const sum = (figures: number[]) => Number(figures.reduce((a, b) => a + b, 0).toFixed(6));
  const sums = [parts, totals].filter((figures) => figures.length >= Math.max(2, routeLines.size)).map(sum);
  return [...totals, ...sums].sort((a, b) => Math.abs(a - distance) - Math.abs(b - distance)).at(0);
}
