/** Minutes in each. */
export const TIME_UNITS = { seconds: 1 / 60, minutes: 1, hours: 60, days: 1440 };
export type TimeUnit = keyof typeof TIME_UNITS;

const UNIT_WORDS: [TimeUnit, RegExp][] = [
  ['seconds', /^(s|secs?|seconds?|sek|sekunden|segundos|secondes)$/],
  ['hours', /^(h|hrs?|hours?|std|stunden|horas|heures)$/],
  ['minutes', /^(mins?|minutes?|minuten|minutos)$/],
];

/** A lone letter, or “min”, is a unit only at the end: “min_time” is a lower limit. */
export function unitIn(words: readonly string[]): TimeUnit | undefined {
  const mayBeUnit = (word: string, at: number) => (at > 0 && at === words.length - 1) || !/^(s|h|min)$/.test(word);
  return UNIT_WORDS.find(([, pattern]) => words.some((word, at) => pattern.test(word) && mayBeUnit(word, at)))?.[0];
}

export const isUnit = (word: string): boolean => UNIT_WORDS.some(([, pattern]) => pattern.test(word));
