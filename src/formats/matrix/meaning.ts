// What a matrix measures, and in which unit, by the words of its heading, its title or its file's name.

import { TIME_UNITS, type TimeUnit, unitIn } from '../text/units';
import { wordsOfHeading } from '../text/words';

/** Kilometres in each. */
const DISTANCE_UNITS = { metres: 0.001, kilometres: 1, miles: 1.609344 };
type DistanceUnit = keyof typeof DISTANCE_UNITS;

/** Minutes or kilometres in each. */
export const UNITS = { ...TIME_UNITS, ...DISTANCE_UNITS };

export interface Meaning {
  readonly measures?: 'time' | 'distance';
  readonly unit?: TimeUnit | DistanceUnit;
}

/** A lone “m” or “mi” could be anything, so it counts only beside a word that calls for a unit. */
const DISTANCE_WORDS: [DistanceUnit, RegExp][] = [
  ['kilometres', /\b(kms?|kilomet(er|re|ro|ri)[sn]?)\b/],
  ['miles', /\b(miles?|mileage|meilen)\b|\b(dist\w*|length|matrix|units?|in) mi\b|^mi$/],
  ['metres', /\b(met(er|re)[sn]?|metros)\b|\b(dist\w*|length|units?|in) m\b|\bdist.* m$/],
];
const SPEED = /\b(km h|(km|kilomet\w+|miles) (per|an) h(ou)?r?)\b/g;

/** The surest first. */
function meaningsIn(text: string): Meaning[] {
  const phrase = wordsOfHeading(text).join(' ').replace(SPEED, '').trim();
  const timeUnit = unitIn(['', ...phrase.split(' ')]);
  const distanceUnit = DISTANCE_WORDS.find(([, pattern]) => pattern.test(phrase))?.[0];
  const meanings: (Meaning | false | undefined)[] = [
    timeUnit && { measures: 'time', unit: timeUnit },
    distanceUnit && { measures: 'distance', unit: distanceUnit },
    /\b(times?|durations?|zeit|fahrzeit)\b/.test(phrase) && { measures: 'time' },
    /\b(dist|distances?)\b/.test(phrase) && { measures: 'distance' },
  ];
  return meanings.filter((meaning) => !!meaning);
}

/** The first text that tells what is measured decides that, and the first that gives it a unit decides the unit. */
export function meaningOf(...texts: readonly string[]): Meaning {
  const meanings = texts.flatMap(meaningsIn);
  const measures = meanings[0]?.measures;
  return { measures, unit: meanings.find((meaning) => meaning.measures === measures && meaning.unit)?.unit };
}
