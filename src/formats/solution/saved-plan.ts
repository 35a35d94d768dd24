// Our own outputs list the order behind each stop id. This takes that list out, with all other text of the user's,
// and leaves bare routes for the formats to read.

import { splitLines } from '../text/decode';
import { DELIMITERS, splitCells } from '../text/delimited';
import { type End, endNamed } from '../text/words';
import type { SavedOrder } from './order-keys';
import { LITERAL } from './user-text';
import { keysOf } from './visit-headings';

export interface SavedStop {
  readonly id: number;
  readonly end: End;
  readonly order: string;
}

export interface SavedPlan {
  /** Its lines keep their numbers. */
  readonly text: string;
  /** Empty for any other program's file. */
  readonly stops: readonly SavedStop[];
}

export function savedPlanIn(text: string): SavedPlan {
  return planInJson(text) ?? planInSchedule(text) ?? planInText(text);
}

const bothEnds = ({ order, pickup, delivery }: SavedOrder): SavedStop[] => [
  { id: pickup, end: 'pickup', order },
  { id: delivery, end: 'delivery', order },
];

function planInJson(text: string): SavedPlan | undefined {
  if (!/^\s*[[{]/.test(text) || !text.includes('"stopsByOrder"')) return undefined;
  const isOrder = (value: Partial<SavedOrder> | null) =>
    typeof value?.order === 'string' && typeof value.pickup === 'number' && typeof value.delivery === 'number';
  const lists: SavedOrder[][] = [];
  try {
    JSON.parse(text, (key, value) => {
      if (key === 'stopsByOrder' && Array.isArray(value)) lists.push(value.filter(isOrder));
      return value;
    });
  } catch {
    return undefined;
  }
  return { text, stops: lists.flat().flatMap(bothEnds) };
}

const ROUTE_COLUMNS = ['route', 'position', 'stop', 'kind'];

/** The header of our schedule, in whatever way a spreadsheet has saved it again. */
export function scheduleHeader(text: string) {
  const head = text.slice(0, 4000);
  if (!/leg.?distance|service.?start/i.test(head)) return undefined;
  return DELIMITERS.flatMap((delimiter) =>
    splitCells(head, delimiter, 5)
      .filter(({ cells }) => ROUTE_COLUMNS.every((name) => keysOf(cells).includes(name)))
      .map(({ line }) => ({ line, delimiter })),
  ).at(0);
}

function planInSchedule(text: string): SavedPlan | undefined {
  const header = scheduleHeader(text);
  if (!header) return undefined;
  const [{ cells: names }, ...rows] = splitCells(text, header.delimiter).filter(({ line }) => line >= header.line);
  const columnOf = (name: string) => keysOf(names).indexOf(name);
  const columns = [...ROUTE_COLUMNS, 'partner', columnOf('order key') < 0 ? 'order' : 'order key'].map(columnOf);
  const lines: string[] = [];
  const stops: SavedStop[] = [];
  lines[header.line - 1] = ROUTE_COLUMNS.join();
  for (const { line, cells } of rows) {
    const [route, position, written, kind, partner, order] = columns.map((column) => cells[column] ?? '');
    const end = order ? endNamed(kind) : undefined;
    // A row that is added by hand needs only its order and its end.
    const stop = written || (end ? String(SPARE_IDS + line) : '');
    lines[line - 1] = [route, position, stop, end ? '' : kind]
      .map((cell) => `"${cell.replace(/["\s]+/g, ' ')}"`)
      .join();
    if (!end || !isId(stop)) continue;
    stops.push({ id: Number(stop), end, order });
    if (written && isId(partner)) stops.push({ id: Number(partner), end: OTHER_END[end], order });
  }
  return { text: lines.join('\n'), stops };
}

const SPARE_IDS = 9e14;
const OTHER_END = { pickup: 'delivery', delivery: 'pickup' } as const;
const isId = (text: string) => /^\d+(\.0+)?$/.test(text);

export const OUR_AUTHORS = /^\W*Authors\s*:\s*PDPTW Lab/im;
const VERDICT = /^((?:In)?feasible: \d+ vehicles?, distance [^;\r\n]*)/im;
const VIOLATION = /^ {2}\p{L}.*\.$/u;
const FREE_TEXT = /^\W*(Reference|Orders)\s*:/i;
const LISTED_ORDER = new RegExp(String.raw`(?<!\d)(\d+)/(\d+)=(${LITERAL})`, 'gu');
const PRINTED_VISIT = /^\s*[−\d-][\d:.,]*\s+(leave|return|pickup|delivery)(\s|$)/;
const PRINTED_ORDER = new RegExp(String.raw`\sload\s+\S+\s+stop\s+(\d+)\s+of\s+order\s+(${LITERAL})`, 'u');

/** A solution file, or what `solve` printed. */
function planInText(text: string): SavedPlan {
  if (!OUR_AUTHORS.test(text) && !VERDICT.test(text) && !PRINTED_ORDER.test(text)) return { text, stops: [] };
  const hasRouteLines = /^\W*route\W*\d+\W*:/im.test(text);
  const lines: string[] = [];
  const stops: SavedStop[] = [];
  let heading = 0;
  let isInVerdict = false;
  for (const { line, content } of splitLines(text, Infinity, Infinity)) {
    const action = PRINTED_VISIT.exec(content)?.[1];
    isInVerdict = VERDICT.test(content) || (isInVerdict && VIOLATION.test(content));
    if (isInVerdict) {
      lines[line - 1] = VERDICT.exec(content)?.[1] ?? '';
    } else if (FREE_TEXT.test(content)) {
      if (!/^\W*Orders/i.test(content)) continue;
      for (const [, pickup, delivery, order] of content.matchAll(LISTED_ORDER))
        stops.push(...bothEnds({ order: JSON.parse(order), pickup: Number(pickup), delivery: Number(delivery) }));
    } else if (action) {
      const [, id, order] = PRINTED_ORDER.exec(content) ?? [];
      const end = endNamed(action);
      if (id && end) stops.push({ id: Number(id), end, order: JSON.parse(order) });
      // Where only the vehicles' days were kept, they are the routes.
      if (hasRouteLines) continue;
      if (id && heading) lines[heading - 1] = `${lines[heading - 1].replace(/(?<=^[^:]*)$/, ' :')} ${id}`;
      else if (end) lines[line - 1] = content;
    } else {
      lines[line - 1] = content;
      if (/^\s*Vehicle \d+\s*$/.test(content)) heading = line;
    }
  }
  return { text: lines.join('\n'), stops };
}
