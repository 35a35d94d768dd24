import { fixed, plain, signed } from '../model/wording';
import type { Odds } from './events';

/** "at T = 31, so p = 0.63; the draw was 0.41", with enough digits that the two never look equal. */
export function describeDraw({ temperature, probability, draw }: Odds): string {
  const digits = [2, 3, 4].find((count) => probability.toFixed(count) !== draw.toFixed(count)) ?? 6;
  return `at T = ${plain(temperature)}, so p = ${probability.toFixed(digits)}; the draw was ${draw.toFixed(digits)}`;
}

/** Empty if the amount is too small to show. */
export const partOf = (amount: number, cause: string): string[] =>
  fixed(Math.abs(amount)) === fixed(0) ? [] : [`${signed(amount)} ${cause}`];

/** "+12.50 (with +9.10 for waiting)": a Δ, with whatever is in it besides distance. */
export function describeDelta(delta: number, parts: Readonly<Record<string, number>>): string {
  const told = Object.entries(parts).flatMap(([cause, amount]) => partOf(amount, cause));
  return `${signed(delta)}${told.length > 0 ? ` (with ${told.join(' and ')})` : ''}`;
}

/** The Δ of a move of Li & Lim's method, whose cost may count vehicles and waiting. */
export function describeMoveDelta(delta: number, { distanceChange = 0, vehicleCostChange = 0 }): string {
  const waiting = delta - distanceChange - vehicleCostChange;
  return describeDelta(delta, { 'for the vehicle': vehicleCostChange, 'for waiting': waiting });
}
