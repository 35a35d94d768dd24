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
