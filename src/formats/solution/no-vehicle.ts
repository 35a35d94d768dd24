// Visits whose vehicle is given as none. They were not made, and the user is told so.

import { firstFew } from '../../model/wording';
import type { Line } from '../text/decode';
import { quoted } from '../text/words';
import { UNSERVED, VEHICLE_WORDS } from './format';

const NONE = String.raw`nan|nat|<na>|#?n/?a|none|null|nil|undefined|\\N`;
const NEGATIVE = String.raw`-\d+(?:\.0+)?`;
const NO_VALUE = new RegExp(`^(|${NONE})$`, 'i');
const NO_VEHICLE = new RegExp(`^(${NEGATIVE}|[-–—?]+|no[ _]vehicle)$`, 'i');

/** How pandas, R, SQL and spreadsheets write an empty cell. */
export const isNoValue = (text: string): boolean => NO_VALUE.test(text);

export const isNoVehicle = (text: string): boolean => isNoValue(text) || NO_VEHICLE.test(text) || UNSERVED.test(text);

export function linesText(visits: readonly { line?: number }[]): string {
  const lines = visits.flatMap(({ line }) => (line === undefined ? [] : String(line)));
  return lines.length > 0 ? ` on ${lines.length > 1 ? 'lines' : 'line'} ${firstFew(lines, 8, ', ')}` : '';
}

export function unservedNote(visits: readonly { line?: number; vehicle: string }[]): string | undefined {
  if (visits.length === 0) return undefined;
  const words = [...new Set(visits.map(({ vehicle }) => (vehicle ? quoted(vehicle) : 'blank')))];
  return `The vehicle is ${firstFew(words, 3, ' or ')}${linesText(visits)}, so the visits there count as not made.`;
}

const LABEL = new RegExp(
  String.raw`^[\s"|]*(?:(?:${VEHICLE_WORDS})[ #]+(${NONE}|${NEGATIVE})(?![\w-])|(${NONE}|${NEGATIVE})"?[\s,;:|]+[\["]?\d)`,
  'i',
);
const ENTRY = new RegExp(String.raw`(?<=[{,]\s{0,9})['"]?(${NONE}|${NEGATIVE})['"]?: ?\[[^\]]*\]`, 'gi');

/** For text. A label that every line has, such as −1 for the depot, says nothing of vehicles. */
export function linesWithVehicles(all: readonly Line[]): { lines: readonly Line[]; unserved?: string } {
  const lost: { line: number; vehicle: string }[] = [];
  let isUnderLabel = false;
  const lines = all.flatMap(({ line, content }) => {
    const [, named, bare] = LABEL.exec(content) ?? [];
    isUnderLabel = named ? !/\d/.test(content.replace(named, '')) : isUnderLabel && !/\p{L}/u.test(content);
    if (named ?? bare) lost.push({ line, vehicle: named ?? bare });
    if (named || bare || isUnderLabel) return [];
    for (const [, vehicle] of content.matchAll(ENTRY)) lost.push({ line, vehicle });
    return { line, content: content.replace(ENTRY, '') };
  });
  const hasRoutesLeft = lines.some(({ content }) => /\d[\s,;>→-]+\d|^\s*\d+\s*$/.test(content));
  return hasRoutesLeft ? { lines, unserved: unservedNote(lost) } : { lines: all };
}
