// Rows above or below a table that state a figure, as “Capacity, 200” or “Vehicle freight capacity : 200”.

import type { Row } from '../text/rows';
import { quoted } from '../text/words';
import { headingOf, namesLimit, namesRule } from './headings';
import { usualField } from './usual-names';

export type FleetField = 'capacity' | 'fleet' | 'speed';

export interface Figure {
  readonly line: number;
  readonly label: string;
  readonly text: string;
  readonly unit: string;
  readonly field?: FleetField;
  /** If it sets a rule that is not modelled: what to call that. */
  readonly rule?: string;
}

const FIGURE =
  /(\p{L}(?:\D|(?<=\p{L})\d)*?) *[\t:=/][\s:=/]*(\d+(?:[.,:]\d+)?)(?![\d.,:]|[-/]\d)(?:\s?(mph|km\/?h|kph|m\/s|kgs?|lbs?|t|tons?|tonnes?)\b)?/giu;
const BATTERY = /batter|fuel|tank|energy|charg|consumption/i;

function meaningOf(label: string): Pick<Figure, 'field' | 'rule'> {
  if (BATTERY.test(label)) return { rule: 'the battery' };
  const heading = headingOf(label);
  const usual = usualField(label, false);
  if (usual === 'capacity' || usual === 'fleet') return { field: usual };
  if (heading.has('capacity')) return { field: 'capacity' };
  if (usual === 'speed' || heading.has('speed')) return { field: 'speed' };
  const isRule = namesRule(heading) || namesLimit(heading) || heading.has('service');
  return isRule ? { rule: quoted(label) } : {};
}

/** Those that mean something. Any other number, as in a title, is passed over. */
export function figuresIn({ line, cells }: Row): Figure[] {
  // A merged cell repeats its text.
  const text = cells.filter((cell, at) => cell && cell !== cells[at - 1]).join('\t');
  return [...text.slice(0, 500).matchAll(FIGURE)].flatMap(([, words, text, unit = '']) => {
    const label = words.replace(/\s+/g, ' ').trim();
    const { field, rule } = meaningOf(label);
    return rule || (field && !text.includes(':')) ? { line, label, text, unit, field, rule } : [];
  });
}
