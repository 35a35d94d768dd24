// Chooses among the readings that a solution file allows. The instance decides, and where it cannot, the file is refused.

import { checkSolution } from '../../model/checker';
import { InputError } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { compareScores, costOf, objectiveOf } from '../../model/objective';
import { scheduleRoute } from '../../model/schedule';
import type { Solution } from '../../model/solution';
import { counted, firstFew, fixed, plain } from '../../model/wording';
import type { SolutionReading } from '../common/reading';
import { type Line, splitLines } from '../text/decode';
import { plainLabel, quoted } from '../text/words';
import { bestFit, type Fit, isComplete } from './fit';
import { type Listing, type SolutionFile, UNSERVED } from './format';
import { NAMES_VEHICLE } from './line-tokens';
import { solutionFormats } from './registry';
import { savedNumbering } from './saved-numbering';
import { savedPlanIn } from './saved-plan';
import { type Numbering, StopFinder } from './stop-finder';

/** What is known of the instance besides its figures. */
export interface InstanceNames {
  /** Picks the run from a log of several instances. */
  readonly name?: string;
  /** The routes may be older than it, so a few ids that it lacks are stops that are gone, and no fault. */
  readonly mayHaveChanged?: boolean;
}

interface Fitted {
  readonly listing: Listing;
  readonly fit: Fit;
}

/** Room for one route through every stop with a note on each, and for a long log. */
const LONGEST_LINE = 500_000;
const MOST_LINES = 100_000;
/** Stated costs are rounded. */
const COST_TOLERANCE = 0.011;

const solutionOf = ({ routes }: Fit): Solution => routes.map((stops, vehicle) => ({ vehicle, stops }));

export function readRoutes(
  written: string,
  instance: Instance,
  names: InstanceNames = {},
  older?: Numbering,
): SolutionReading {
  const { text, stops: savedStops } = savedPlanIn(written);
  const saved = older ? { numbering: older, warnings: [] } : savedNumbering(savedStops, instance);
  const finder = new StopFinder(instance, saved.numbering);
  const isJsonLine = /^\s*[[{]/.test(text);
  const file = { text, finder, lines: splitLines(text, isJsonLine ? Infinity : LONGEST_LINE, MOST_LINES) };
  const fitted = readingsOf(file);
  const chosen = choose(fitted, instance, names.name);
  if (!chosen) throw nothingFound(file.lines);
  const lost = names.mayHaveChanged && chosen.fit.fault && !saved.numbering && withLostStops(chosen.listing, finder);
  if (lost) return readRoutes(written, instance, names, lost);
  assertTrusted(chosen, file);
  const { listing, fit } = chosen;
  const solution = solutionOf(fit);
  const warnings = [...saved.warnings, runNote(listing), listing.assumed, listing.unserved, ...fit.assumed].filter(
    (note) => note !== undefined,
  );
  // The stated cost is that of routes with more stops.
  const goneStops = listing.routes
    .flatMap(({ words }) => words)
    .filter((word) => finder.isGone(word, finder.numberings[0])).length;
  if (saved.numbering?.gone?.size) return { solution, warnings, goneStops };
  const distance = fit.routes.reduce((sum, stops) => sum + scheduleRoute(instance, stops).distance, 0);
  const cost = costOf(objectiveOf(instance), { vehicles: solution.length, distance });
  const routeLines = new Set(listing.routes.map(({ line }) => line));
  const statedCost = routeLines.has(undefined)
    ? listing.statedCost
    : costStatedIn(linesAround(listing, fitted, file.lines), routeLines, distance);
  if (statedCost === undefined || [distance, cost].some((own) => Math.abs(statedCost - own) <= COST_TOLERANCE))
    return { solution, warnings };
  warnings.push(`The file states a cost of ${statedCost}, but its routes have a distance of ${fixed(distance)} here.`);
  return { solution, warnings, statedCost };
}

/** The instance's own ids, and those that only the routes have. With more of these, the routes are another instance's. */
function withLostStops({ routes }: Listing, { numberings: [own] }: StopFinder): Numbering | undefined {
  const ids = new Set(routes.flatMap(({ words }) => words.map(Number).filter(Number.isInteger)));
  const gone = [...ids].filter((id) => own.stopsOf(id).length === 0);
  const assumed = `The instance has no stop ${firstFew(gone.map(String), 20, ', ')}, so the routes are read without.`;
  return gone.length > 0 && gone.length <= ids.size / 2
    ? { stopsOf: own.stopsOf, gone: new Set(gone), assumed }
    : undefined;
}

function readingsOf(file: SolutionFile): Fitted[] {
  const fitted: Fitted[] = [];
  for (const format of solutionFormats) {
    for (const listings of format.listingsIn(file)) {
      for (const listing of listings)
        if (listing.routes.some(({ words }) => words.length > 0))
          fitted.push({ listing, fit: bestFit(listing.routes, file.finder) });
      if (format.isExclusive || fitted.some(({ fit }) => isComplete(fit))) return fitted;
    }
  }
  return fitted;
}

function choose(all: readonly Fitted[], instance: Instance, name = ''): Fitted | undefined {
  const isNamed = ({ listing: { run }, fit }: Fitted) =>
    !!run && !!name && !fit.fault && ` ${plainLabel(run.heading)} `.includes(` ${plainLabel(name)} `);
  const fitted = all.some(isNamed) ? all.filter((each) => !each.listing.run || isNamed(each)) : all;
  // Of two that fit alike, the one that assumes less wins, and then the one that leaves less of the file unread.
  const misfit = ({ listing, fit }: Fitted) =>
    fit.misfit + (listing.assumed ? 0.1 : 0) + (fit.fault ? 0.2 : 0) + fit.missing.length / 1e6;
  const least = fitted.reduce((most, each) => Math.min(most, misfit(each)), Infinity);
  const tied = fitted.filter((each) => misfit(each) === least);
  if (tied.length < 2 || least >= 0.5) return tied[0];
  // Several whole solutions, as a log holds them.
  return tied
    .map((each) => ({ each, verdict: checkSolution(instance, solutionOf(each.fit)) }))
    .sort(
      (a, b) =>
        Number(b.verdict.feasible) - Number(a.verdict.feasible) ||
        compareScores(objectiveOf(instance), a.verdict, b.verdict),
    )[0].each;
}

/** A reading that leaves stops amiss is judged only if the fault is surely the solution's, and not ours. */
function assertTrusted({ listing, fit }: Fitted, { lines, finder }: SolutionFile): void {
  const { stops } = finder.instance;
  const visits = fit.routes.flat().length;
  const amiss = fit.missing.length + fit.surplus;
  if (!listing.isLabelled && amiss > Math.max(listing.assumed ? 1 : 2, (stops.length - 1) / 10))
    throw nothingFound(lines);
  if (fit.fault) throw fit.fault;
  if (amiss === 0) return;
  if (visits === 0 && lines.length > listing.routes.length) throw nothingFound(lines);
  const { line, unread } = listing.routes.find((route) => route.unread) ?? {};
  if (unread && fit.missing.length > 0) throw new InputError(`the instance has no stop ${quoted(unread)}.`, line);

  const textOf = new Map(lines.map(({ line, content }) => [line, content]));
  const isPlainRoute = ({ line }: { line?: number }) =>
    line === undefined || /^\W*route\W*\d+\W*:/i.test(textOf.get(line) ?? '');
  if (fit.surplus > Math.max(4, visits / 3) && !listing.routes.every(isPlainRoute)) throw nothingFound(lines);

  // The missing stops may stand where they were not understood, unless they came after the plan was saved.
  if (listing.run || listing.unserved || listing.routes[0].line === undefined || finder.numberings[0].gone) return;
  const missing = new Set(fit.missing.map((stop) => String(stops[stop].id)));
  const wordsRead = new Map<number | undefined, number>();
  for (const { line, words } of listing.routes)
    wordsRead.set(line, (wordsRead.get(line) ?? 0) + words.filter((word) => /[1-9]/.test(word)).length);
  for (const [index, { line, content }] of lines.entries()) {
    if (
      UNSERVED.test(content) ||
      UNSERVED.test(lines[index - 1]?.content ?? '') ||
      /^\W*(date|ref|auth|inst|cost|dist|total|time|seed|vehicles)/i.test(content)
    )
      continue;
    const numbers = content.replace(/^[^:]*:/, '').match(/(?<![\w.:])\d+(?![\w:]|\.\d)/g) ?? [];
    const found = new Set(numbers.filter((number) => missing.has(number))).size;
    const others = numbers.filter((number) => number !== '0').length - (wordsRead.get(line) ?? 0);
    const endsWrappedRoute = /^\s*\d+\s*$/.test(content) && wordsRead.has(lines[index - 1]?.line) && !listing.assumed;
    if (found >= (endsWrappedRoute ? 1 : 2) && found > others / 2 && others >= found && isListOfRoutes(listing))
      throw new InputError(
        `this seems to hold stops, but could not be read as a route: ${quoted(content.trim())}. ${EXAMPLE}`,
        line,
      );
  }
}

/** As opposed to a row per visit, whose other columns are full of numbers. */
const isListOfRoutes = ({ routes }: Listing) => routes.every((route) => 'kind' in route);

const EXAMPLE = 'Each route needs a line such as “Route 1 : 5 3 7 8”.';

function nothingFound(lines: readonly Line[]): InputError {
  const numbersIn = ({ content }: Line) => content.slice(0, 2000).match(/\d+/g)?.length ?? 0;
  const fullest = lines.reduce((best, each) => (numbersIn(each) > numbersIn(best) ? each : best), lines[0]);
  const seen = !fullest
    ? 'The file has only separators.'
    : `The file has ${counted(lines.length, 'line')}, and ${
        numbersIn(fullest) > 1 ? `line ${fullest.line} has the most numbers:` : 'no list of stops. It begins'
      } ${quoted((numbersIn(fullest) > 1 ? fullest : lines[0]).content.trim())}.`;
  return new InputError(`No routes were found that fit this instance. ${seen} ${EXAMPLE}`);
}

function runNote({ run, routes }: Listing): string | undefined {
  if (!run) return undefined;
  const where = routes[0].line === undefined ? '' : `, from line ${routes[0].line}`;
  return `The file holds ${plain(run.count)} solutions. The best for this instance is number ${run.index + 1}${where}, which was read.`;
}

/** In a log, the lines that belong to this run. The first run shows whether costs stand above the routes or below. */
function linesAround({ run, routes }: Listing, all: readonly Fitted[], lines: readonly Line[]): readonly Line[] {
  if (!run) return lines;
  const routesOf = (index: number) =>
    all.find(({ listing }) => listing.run?.count === run.count && listing.run.index === index)?.listing.routes;
  const between = (from = 0, to = Infinity) => lines.filter(({ line }) => line > from && line < to);
  const standsAbove = costStatedIn(between(0, routesOf(0)?.[0].line), new Set(), 0) !== undefined;
  return standsAbove
    ? between(routesOf(run.index - 1)?.at(-1)?.line, (routes.at(-1)?.line ?? 0) + 1)
    : between((routes[0].line ?? 0) - 1, routesOf(run.index + 1)?.[0].line);
}

const COST =
  /(?<![a-z])(?:cost|distance|dist|length|objective|obj|tc)(?![a-z])[a-z _()'"]{0,30}[\s:=,;"]*(?:0_)?(\d{1,3}(?:,\d{3})+(?:\.\d+)?(?!\d)|\d+(?:[.,]\d+)?)/gi;

const figureOf = (text: string) =>
  Number(/,\d{3}(\D|$)/.test(text) ? text.replaceAll(',', '') : text.replace(',', '.'));

/** Where the text has several figures, the one nearest to `distance`: the others are costs of another kind. */
function costStatedIn(lines: readonly Line[], routeLines: ReadonlySet<number | undefined>, distance: number) {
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
