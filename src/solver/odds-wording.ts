import { plain } from '../model/wording';
import type { Odds } from './events';

/** "at T = 31, so p = 0.63; the draw was 0.41", with enough digits that the two never look equal. */
export function describeDraw({ temperature, probability, draw }: Odds): string {
  const digits = [2, 3, 4].find((count) => probability.toFixed(count) !== draw.toFixed(count)) ?? 6;
  return `at T = ${plain(temperature)}, so p = ${probability.toFixed(digits)}; the draw was ${draw.toFixed(digits)}`;
}
