// Text with a line of stops for each vehicle, as in SINTEF's layout and in most solvers' logs. Lines with like labels
// are gathered, so that the routes part from lists of times or loads, and the instance decides which are which.

import type { Line } from '../text/decode';
import { type Listing, type SolutionFormat, UNSERVED, VEHICLE_WORDS } from './format';
import {
  ARROW,
  firstOfEachTuple,
  NAMES_VEHICLE,
  respelled,
  splitLabel,
  type Token,
  tokensOf,
  withoutNotes,
} from './line-tokens';
import { listingsOfLog, type TextRoute } from './log-runs';
import { linesWithVehicles } from './no-vehicle';
import { withoutRowFigures } from './row-figures';
import { OUR_AUTHORS } from './saved-plan';
import type { StopFinder } from './stop-finder';

/** One way to find the lists of stops in a line. */
interface Style {
  readonly prepare?: (body: string) => string;
  readonly lists: (tokens: readonly Token[]) => Token[][];
  /** It leaves out numbers that the plain style reads as stops, so it must do so in every line. */
  readonly isNarrow?: boolean;
}

const ANY_GAP = /^(?:[\s,;"'–—-]|=*>|[→⇒⟶➔➜➝➡])+$/;

function listsJoinedBy(gap: RegExp, tokens: readonly Token[]): Token[][] {
  const lists: Token[][] = [];
  for (const token of tokens) {
    // A lone quote opens or closes a cell.
    if (lists.length > 0 && gap.test(token.gap) && token.gap.split('"').length !== 2)
      lists[lists.length - 1].push(token);
    else lists.push([token]);
  }
  return lists;
}

const longestBy = (gap: RegExp) => (tokens: readonly Token[]) =>
  listsJoinedBy(gap, tokens)
    .sort((a, b) => b.length - a.length)
    .slice(0, 1);

/** Between arrows, whatever follows the first stop is a note. */
function afterArrows(tokens: readonly Token[]): Token[][] {
  const heads = [...tokens.keys()].filter((at) => at > 0 && ARROW.test(tokens[at].gap));
  if (heads.length === 0) return [];
  const first = Math.max(0, heads[0] - ((heads[1] ?? heads[0] + 1) - heads[0]));
  return [[first, ...heads].map((at) => tokens[at])];
}

/** “[1, 4], [2, 5]” or “1 4 | 2 5”. A number before a colon is a key, and no route. */
const allLists = (tokens: readonly Token[]) =>
  listsJoinedBy(/^(?:[\s,"'-]|>|→)+$/, tokens).filter(
    (list) => list.length > 1 || /\[\s*$/.test(list[0].gap.slice(-9)),
  );

/** Lists that are members of one list are all routes. Of any others, the shorter are taken for notes. */
function mainLists(tokens: readonly Token[]): Token[][] {
  const isMember = ({ gap }: Token, at: number) =>
    /[\])],?\s*[[(]$/.test(gap) || (/\],/.test(gap) && /^['"]?:\s*\[$/.test(tokens[at + 1]?.gap));
  return tokens.some(isMember) ? allLists(tokens) : longestBy(ANY_GAP)(tokens);
}

const STYLES: readonly Style[] = [
  { lists: mainLists },
  { lists: mainLists, prepare: withoutNotes },
  { lists: allLists },
  { lists: afterArrows, prepare: withoutNotes },
  { lists: longestBy(ANY_GAP), prepare: firstOfEachTuple },
  { lists: mainLists, prepare: (body) => body.replace(/(?<=\d):[\d.:]+/g, '') },
  { lists: longestBy(/^\s*\|\s*$/) },
  ...[/^ +$/, /^['"]?, ?['"]?$/, /^\s*;\s*$/, /^\s*(-*>|[-–→])\s*$/].map((gap) => ({
    lists: longestBy(gap),
    isNarrow: true,
  })),
];

const LABELLED = new RegExp(`^[\\s"]*(${VEHICLE_WORDS})[\\s#,;"]*\\d+[\\s,;"]*:`, 'i');
const LOOSELY_LABELLED = new RegExp(
  `\\b(${VEHICLE_WORDS})s?(\\b|_).{0,60}?\\d+(\\s*[,>→-]+\\s*|\\s+)\\d+[\\s,>→\\]-]`,
  'i',
);

const HEADINGS = /^[^:,;\t]*([,;\t] ?"?\p{L}[^:,;\t]*){4}/u;

/** Rows of whole numbers in which, the first and the depot at the ends apart, hardly any comes twice. */
function areBareRoutes(lines: readonly Line[]): boolean {
  const routes = lines
    .map(({ content }) => content.split(/[\s,;"[\]()>→-]+/).filter(Boolean))
    .filter((words) => words.length > 1 && /^\d+:?$/.test(words[0]));
  // Rows of one width under as many names are a table.
  const widths = new Set(lines.map(({ content }) => content.split(/[\s,;]+/).length));
  if (routes.length < lines.length && widths.size === 1 && routes[0]?.length >= 4) return false;
  const isFleetLineAlone = routes.length === 1 && routes[0].length === 3;
  const ids = routes.flatMap((words) =>
    words.slice(1).filter((word, at) => word !== '0' && (at < words.length - 2 || word !== words[0])),
  );
  const zeros = routes.flat().filter((word) => word === '0').length;
  const isTour = routes.length === 1 && routes[0][0] === '0';
  return (
    ids.length > 0 &&
    !isFleetLineAlone &&
    (isTour || zeros <= 3 * routes.length) &&
    ids.every((id) => /^\d+$/.test(id)) &&
    new Set(ids).size > 0.9 * ids.length
  );
}

export const routePerLineFormat: SolutionFormat = {
  isExclusive: false,
  recognise({ lines, hasLine }) {
    // Our list of orders may fill the start of the file.
    const mark = lines.findIndex(
      ({ content }) => (/^\W*route/i.test(content) && LABELLED.test(content)) || OUR_AUTHORS.test(content),
    );
    // Below a table's headings, it may be the text of a cell.
    if (mark >= 0) return lines.slice(0, mark).some(({ content }) => HEADINGS.test(content)) ? 'shaped' : 'marked';
    if (areBareRoutes(lines)) return 'shaped';
    return hasLine(LABELLED) || hasLine(LOOSELY_LABELLED) || hasLine(/(->|→).{1,80}(->|→)/) ? 'guessed' : null;
  },
  *listingsIn({ lines: written, finder }) {
    const { lines: served, unserved } = linesWithVehicles(written);
    const lines = joinedLines(served);
    const plain = routesIn(lines, STYLES[0], finder);
    const plainLengths = new Map(plain.map(({ line, words, sharesLine }) => [line, sharesLine ? 0 : words.length]));
    const isShortened = ({ line, words }: TextRoute) => words.length < (plainLengths.get(line) ?? 0);
    const seen = new Set<string>();
    const listingsOf = (groups: readonly TextRoute[][]): Listing[] =>
      groups
        .filter((group) => {
          const signature = group.map(({ line, words }) => `${line}:${words}`).join(';');
          return group.length > 0 && !seen.has(signature) && seen.add(signature);
        })
        .flatMap((group) => [{ routes: group }, ...withoutRowFigures(group, finder)])
        .filter(({ routes }) => !areVisits(routes))
        .flatMap((listing) => listingsOfLog(listing, lines, finder))
        .map((listing) => ({ ...listing, unserved }));
    // A wrapped route's first line may fit the instance only by chance, so both readings are weighed together.
    yield listingsOf([...groupsOf(plain), ...groupsOf(unwrapped(plain))]);
    for (const style of STYLES.slice(1)) {
      const groups = groupsOf(routesIn(lines, style, finder));
      yield listingsOf(style.isNarrow ? groups.filter((group) => group.every(isShortened)) : groups);
    }
  },
};

/** A route has at least two stops, so lines with one each are visits, unless they are called routes. */
const areVisits = (routes: readonly TextRoute[]) =>
  routes.length > 1 && routes.every(({ words, kind }) => words.length < 2 && !kind.startsWith('route '));

const MOST_JOINED = 7000;

/** Joins a line to the one before if that ends in an arrow, or inside a list in brackets. */
function joinedLines(lines: readonly Line[]): Line[] {
  const joined: { line: number; content: string }[] = [];
  let [isOpen, count] = [false, 0];
  for (const { line, content: written } of lines) {
    const content = respelled(written).trimEnd();
    const last = joined.at(-1);
    const goesOn = last && (isOpen || /(->|→)$/.test(last.content.slice(-2)) || /^\s*(->|→)/.test(content));
    if (goesOn && count++ < MOST_JOINED && !NAMES_VEHICLE.test(content)) last.content += ` ${content}`;
    else {
      joined.push({ line, content });
      [isOpen, count] = [false, 0];
    }
    const bracket = Math.max(content.lastIndexOf('['), content.lastIndexOf(']'));
    isOpen = (bracket < 0 ? isOpen : content[bracket] === '[') && /^[\d\s,]*$/.test(content.slice(bracket + 1));
  }
  return joined;
}

function routesIn(lines: readonly Line[], { prepare, lists }: Style, finder: StopFinder): TextRoute[] {
  const routes: TextRoute[] = [];
  let heading: { number?: number; isUnserved?: boolean } = {};
  for (const [index, { line, content }] of lines.entries()) {
    const { label, number, body: written } = splitLabel(content);
    const body = prepare?.(written) ?? written;
    const found = lists(tokensOf(body, finder));
    const before = body.slice(0, found[0]?.[0].start);
    const after = body.slice(found.at(-1)?.at(-1)?.end ?? body.length);
    const isAlone = label !== '' && !/[\p{L}\p{N}]/u.test(before) && /^[^\p{L}\p{N}]*($|[|(;,#])/u.test(after);
    const hasList = found.length > 0 && (found.some((list) => list.length > 1) || isAlone);
    const lead = (label + before).replace(/\([^()]*\)/g, '');
    const isBare = !/\p{L}/u.test(lead);
    if (!hasList) {
      if (label || /\p{L}/u.test(content))
        heading = {
          number: label ? number : heading.number,
          isUnserved: UNSERVED.test(content) && !/\d/.test(content),
        };
      continue;
    }
    if (UNSERVED.test(lead) || (heading.isUnserved && isBare)) continue;
    const namesVehicle = NAMES_VEHICLE.test(lead) || /\p{L}/u.test(label);
    // Words that every route's label shares. Those that differ, as in “Truck A”, stand right after the vehicle's word.
    const kind = lead
      .replace(
        new RegExp(`${NAMES_VEHICLE.source}([ _-]\\p{L}[\\w-]*(?=\\s*:\\s*$)(?<!times?|loads?|costs?))?`, 'giu'),
        '',
      )
      .toLowerCase()
      .replace(/[^\p{L}]+|(?<!\p{L})\p{L}(?!\p{L})/gu, '');
    for (const list of found)
      routes.push({
        line,
        index,
        words: list.map(({ word }) => word),
        number: number ?? heading.number,
        kind: namesVehicle ? `route ${kind}` : kind,
        isLabelled: namesVehicle || (isBare && !/[\p{L}\p{N}]/u.test(before + after)),
        unread: unreadPart(before, after),
        sharesLine: found.length > 1,
      });
    heading = {};
  }
  return routes;
}

/** Text that touches the list as one more stop would, and is no cost or comment. */
function unreadPart(before: string, after: string): string | undefined {
  const isNote = (text: string) => /cost|dist|len|load|time|dur|total|feas|valid|\bok\b|km|min|\d[.:]\d/i.test(text);
  const next = /^[\s,;>→-]+([\p{L}\p{N}?][^\s,;]*)/u.exec(after.slice(0, 200))?.[1];
  if (next && !isNote(after) && !/^-\d/.test(after.trim())) return next;
  const previous = /([\p{L}\p{N}?]+)[\s,;>→-]+$/u.exec(before.slice(-200))?.[1];
  return previous && /(^|\s)\d+[\s,]/.test(before) && !isNote(before) && !/[:=|]/.test(before) ? previous : undefined;
}

/** The routes by the kind of their label, and then all that may belong together although their labels differ. */
function groupsOf(routes: readonly TextRoute[]): TextRoute[][] {
  const byKind = new Map<string, TextRoute[]>();
  for (const route of routes) if (!byKind.get(route.kind)?.push(route)) byKind.set(route.kind, [route]);
  const ofVehicles = routes.filter(({ kind }) => kind.startsWith('route '));
  const isOwnGroup = ([{ kind }, ...others]: TextRoute[]) =>
    others.length > 0 || /^(route |$)|routes|solution|best|final|tours/.test(kind);
  const groups = [...byKind.values()];
  const loners = groups.filter((group) => !isOwnGroup(group)).flat();
  return [...groups.filter(isOwnGroup), ofVehicles, loners, ofVehicles.length > 0 ? [] : [...routes]];
}

/** A line of bare stops right below a labelled route may be the rest of it. */
function unwrapped(routes: readonly TextRoute[]): TextRoute[] {
  const joined: TextRoute[] = [];
  for (const [at, route] of routes.entries()) {
    const last = joined.at(-1);
    const followsOn = last && route.kind === '' && route.index === routes[at - 1].index + 1;
    const isUnfinished = last && last.words[0] === '0' && last.words.at(-1) !== '0' && route.words[0] !== '0';
    const hasHeading = last?.number !== undefined && route.number === undefined;
    if (followsOn && (last.kind.startsWith('route ') || isUnfinished || hasHeading))
      joined[joined.length - 1] = { ...last, words: [...last.words, ...route.words] };
    else joined.push(route);
  }
  return joined;
}
