// The tests by which a walk accepts a worse move.
import { fixed } from '../../model/wording';
import { acceptanceProbability } from '../acceptance';
import type { Odds } from '../events';
import { describeDraw } from '../odds-wording';
import type { Option } from '../parameters';

export interface AcceptanceRule extends Option {
  /** Its name in the pseudocode. */
  readonly walk: string;
  /** Written on its curve. What follows a caret is raised. */
  readonly formula: string;
  /** It compares the chance with a random number. */
  readonly draws?: boolean;
  /** In place of T it has a margin: how far an earlier cost lies above the current one. */
  readonly hasMargin?: boolean;
  chance(delta: number, temperature: number): number;
  /** Follows "Δ = +12.50", for a worse move. */
  explain(odds: Odds): string;
}

export const ACCEPTANCE = {
  metropolis: {
    label: 'Metropolis acceptance',
    help: 'A move that is worse by Δ is accepted with the chance e^(−Δ/T).',
    walk: 'Metropolis walk',
    formula: 'p = e^−Δ/T',
    draws: true,
    chance: acceptanceProbability,
    explain: describeDraw,
  },
  // Dueck and Scheuer (1990).
  threshold: {
    label: 'Threshold accepting',
    help: 'A move is accepted if it is worse by less than T, and never otherwise.',
    helpFor: { t0: 'At first, a move is accepted if it is worse by less than this.' },
    walk: 'Threshold walk',
    formula: 'Δ < T',
    chance: (delta, threshold) => Number(delta <= 0 || delta < threshold),
    explain: ({ probability, temperature }) =>
      `is ${probability ? '' : 'not '}below the threshold T = ${fixed(temperature)}`,
  },
  // Burke and Bykov (2008).
  late: {
    label: 'Late acceptance',
    help: 'A worse move is accepted if the cost was at least as high L tests ago.',
    helpFor: { reheat: 'Each restart fills the list with the cost of the first solution again.' },
    ignores: ['t0', 'fitT0', 'delta', 'cooling'],
    walk: 'Late-acceptance walk',
    formula: 'Δ ≤ margin',
    hasMargin: true,
    chance: (delta, margin) => Number(delta <= margin),
    explain: ({ probability, temperature: margin }) =>
      margin > 0
        ? `makes the new cost ${probability ? 'no ' : ''}higher than the cost L tests ago (the current one plus ${fixed(margin)})`
        : 'makes the new cost higher than both the current one and the cost L tests ago',
  },
} satisfies Record<string, AcceptanceRule>;

export type AcceptanceName = keyof typeof ACCEPTANCE;

/** The rule that some settings or odds name. An algorithm that offers no choice uses Metropolis's. */
export const ruleOf = ({
  acceptance = 'metropolis',
}: { readonly acceptance?: unknown } | Readonly<Record<string, unknown>>): AcceptanceRule =>
  ACCEPTANCE[acceptance as AcceptanceName];
