/** Beyond this, e^(−x) is below the smallest step of a random draw. */
const NEGLIGIBLE_EXPONENT = 40;
const HALVINGS = 8;
const SERIES_TERMS = 10;

/**
 * The Metropolis rule: 1 for Δ ≤ 0, else e^(−Δ/T). It uses arithmetic alone, because `Math.exp`
 * may differ between JavaScript engines and one flipped draw would change the whole run.
 */
export function acceptanceProbability(delta: number, temperature: number): number {
  if (delta <= 0) return 1;
  const exponent = delta / temperature;
  if (exponent > NEGLIGIBLE_EXPONENT) return 0;
  const reduced = exponent / (1 << HALVINGS);
  let power = 1;
  for (let term = SERIES_TERMS; term > 0; term--) power = 1 + (power * reduced) / term;
  for (let halving = 0; halving < HALVINGS; halving++) power *= power;
  return 1 / power;
}

/** The largest Δ that a draw accepts: −T·ln(draw). */
export function largestAccepted(draw: number, temperature: number): number {
  return temperature * (draw === 0 ? NEGLIGIBLE_EXPONENT : negativeLog(draw));
}

/** −ln x for 0 < x ≤ 1, again by arithmetic alone. */
export function negativeLog(x: number): number {
  let reduced = x;
  let doublings = 0;
  for (; reduced < Math.SQRT1_2; doublings++) reduced *= 2;
  // ln x = 2 (z + z³/3 + z⁵/5 + …), where z = (x − 1)/(x + 1).
  const z = (reduced - 1) / (reduced + 1);
  let series = 0;
  for (let term = SERIES_TERMS - 1; term >= 0; term--) series = series * z * z + 1 / (2 * term + 1);
  return doublings * Math.LN2 - 2 * z * series;
}
