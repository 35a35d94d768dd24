// What the pictures of an acceptance rule share.
import { rough } from '../../model/wording';
import type { AcceptanceRule } from '../../solver/li-lim/acceptance-rules';

/** Where to sample a rule's curve, in order. */
export function curveDeltas(
  rule: AcceptanceRule,
  temperature: number,
  low: number,
  high: number,
  samples: number,
): number[] {
  // Squaring crowds the samples near 0, where a cold curve bends.
  const deltas = [low, ...Array.from({ length: samples + 1 }, (_, index) => high * (index / samples) ** 2)];
  // A rule without chance has an edge at T, which must stand upright.
  const edge = rule.draws || temperature >= high ? [] : [temperature - high / 1e6, temperature + high / 1e6];
  return [...deltas, ...edge].sort((a, b) => a - b);
}

/** "T = 31", to follow "at". */
export const describeLevel = ({ hasMargin }: AcceptanceRule, temperature: number): string =>
  `${hasMargin ? 'a margin of' : 'T ='} ${rough(temperature)}`;

/** Without heat there is no curve, as only better moves are taken. A margin comes and goes, so its curve stays. */
export const hasCurve = (rule: AcceptanceRule, temperature: number): boolean =>
  rule.hasMargin ? temperature >= 0 : temperature > 0;
