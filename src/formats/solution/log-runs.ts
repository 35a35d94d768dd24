// A log may hold many solutions, of one instance or of several. This finds where each begins.

import type { Line } from '../text/decode';
import type { Listing, RouteLine } from './format';
import type { StopFinder } from './stop-finder';

export interface TextRoute extends RouteLine {
  /** Of its line among those that are not blank. */
  readonly index: number;
  /** The number in its label. */
  readonly number?: number;
  /** The words of its label, which lines of one kind share. */
  readonly kind: string;
  readonly isLabelled: boolean;
  readonly sharesLine: boolean;
}

export interface TextListing {
  readonly routes: readonly TextRoute[];
  readonly assumed?: string;
}

/** With less than this share of the stops, and no heading, routes are a surplus of the solution above them. */
export const LEAST_SHARE = 0.75;
const HEADING_LINES = 12;

/** The routes as one solution, and as several if they can be parted. */
export function listingsOfLog({ routes, assumed }: TextListing, lines: readonly Line[], finder: StopFinder): Listing[] {
  const isLabelled = routes.every((route) => route.isLabelled);
  const runs = runsOf(routes, finder.instance.stops.length - 1);
  const parts = runs.map((run, index) => {
    const from = index > 0 ? (runs[index - 1].at(-1) as TextRoute).index + 1 : 0;
    const above = lines.slice(from, run[0].index + 1);
    const heading = [...above.slice(0, HEADING_LINES), ...above.slice(-HEADING_LINES)].map(({ content }) =>
      content.slice(0, 200),
    );
    return { routes: run, isLabelled, assumed, run: { index, count: runs.length, heading: heading.join('\n') } };
  });
  return [{ routes, isLabelled, assumed }, ...(runs.length > 1 ? parts : [])];
}

function runsOf(routes: readonly TextRoute[], tasks: number): TextRoute[][] {
  const isNumbered =
    new Set(routes.map(({ number }) => number)).size > 1 && routes.every(({ number }) => number !== undefined);
  const followsText = (at: number) => routes[at].index > (routes[at - 1]?.index ?? -1) + 1;
  const mayBegin = (at: number) => {
    const [last, route] = [routes[at - 1], routes[at]];
    if (route.line === last.line) return false;
    if (route.sharesLine) return true;
    if (isNumbered) return (route.number as number) <= (last.number as number);
    return (route.line as number) > (last.line as number) + 1 || !/^(route |$)/.test(route.kind);
  };
  const blocks: { routes: TextRoute[]; isHeaded: boolean }[] = [];
  for (const [at, route] of routes.entries()) {
    if (at === 0 || mayBegin(at)) blocks.push({ routes: [route], isHeaded: followsText(at) });
    else blocks[blocks.length - 1].routes.push(route);
  }

  // A block goes on with the run before it unless it visits the same stops again.
  const runs: typeof blocks = [];
  let seen = new Set<string>();
  for (const block of blocks) {
    const words = block.routes.flatMap((route) => route.words).filter((word) => word !== '0');
    const again = words.filter((word) => seen.has(word)).length;
    if (runs.length === 0 || again > (isNumbered || block.isHeaded ? 0 : Math.min(words.length, seen.size) / 2)) {
      runs.push({ ...block, routes: [...block.routes] });
      seen = new Set();
    } else for (const route of block.routes) runs[runs.length - 1].routes.push(route);
    for (const word of words) seen.add(word);
  }

  const isWhole = ({ routes, isHeaded }: (typeof runs)[number]) => {
    const words = new Set(routes.flatMap((route) => route.words).filter((word) => word !== '0'));
    // A smaller instance's stops count up from 1.
    const isOtherInstance = [...words].every((word) => Number(word) <= words.size) && words.size > 2;
    return words.size >= LEAST_SHARE * tasks || (isHeaded && isOtherInstance);
  };
  const whole: TextRoute[][] = [];
  let isLastWhole = false;
  for (const run of runs) {
    const startsAfresh = run.isHeaded && routes[0].number !== undefined && run.routes[0].number === routes[0].number;
    if (whole.length === 0 || startsAfresh || (isLastWhole && isWhole(run))) whole.push(run.routes);
    else for (const route of run.routes) whole[whole.length - 1].push(route);
    isLastWhole ||= isWhole(run);
  }
  return whole;
}
