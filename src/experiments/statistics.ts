const CONFIDENCE = 0.95;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The least value, the three quartiles and the greatest, interpolated as R and NumPy do by default. */
export function fiveNumbers(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return [0, 0.25, 0.5, 0.75, 1].map((share) => {
    const place = share * (sorted.length - 1);
    const below = sorted[Math.floor(place)];
    return below + (place % 1) * (sorted[Math.ceil(place)] - below);
  });
}

/** P(|T| ≤ √ν·tan θ) for Student's t with ν degrees of freedom: a finite series when ν is whole. */
function centralProbability(angle: number, freedom: number): number {
  const odd = freedom % 2;
  const cosine = Math.cos(angle);
  let sum = 0;
  for (let power = odd, term = odd ? cosine : 1; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

function criticalT(freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < CONFIDENCE) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

export interface Interval {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** Student's 95% interval for the mean of two or more paired differences. */
export function pairedInterval(differences: readonly number[]): Interval {
  const centre = mean(differences);
  const freedom = differences.length - 1;
  const standardError = Math.sqrt(mean(differences.map((value) => (value - centre) ** 2)) / freedom);
  const reach = criticalT(freedom) * standardError;
  return { mean: centre, low: centre - reach, high: centre + reach };
}
