// The two figures of the search that have a unit, fitted to the instance's own.
import { baseline, type LiLimSettings } from './settings';

const TEMPERATURE_PER_DISTANCE = 2.7;

/** Digits and exponent come from the decimal text, because `Math.log10` may differ between engines. */
const scientific = (value: number) => value.toExponential().split('e').map(Number);

/**
 * Any T₀ but the preset's is the user's own. Results hardly change within a factor of two, so a fitted T₀ is
 * rounded to 1, 2 or 5 times a power of ten: a figure that can be quoted, and typed in to get the same run.
 */
export function startTemperature({ t0, fitT0 }: LiLimSettings, typicalDistance: number): number {
  if (!fitT0 || t0 !== baseline.t0) return t0;
  const [digits, exponent] = scientific(TEMPERATURE_PER_DISTANCE * typicalDistance);
  const rounded = digits < 1.5 ? 1 : digits < 3.2 ? 2 : digits < 7 ? 5 : 10;
  return Number(`${rounded}e${exponent}`);
}

/** 10⁻⁶ where the typical distance is from 10 to 100, as in the paper's instances, and in proportion elsewhere. */
export function fittedResolution(typicalDistance: number): number {
  return Number(`1e${scientific(typicalDistance)[1] - 7}`);
}
