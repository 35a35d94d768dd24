export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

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
  let series = 0;
  for (let power = odd, term = odd ? cosine : 1; power <= freedom - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

function criticalT(freedom: number, confidence: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** P(χ² ≥ value), from the series of the incomplete gamma function. Its terms are kept as logarithms. */
export function chiSquareTail(value: number, freedom: number): number {
  const x = value / 2;
  if (x === 0) return 1;
  let power = (freedom % 2) / 2;
  // The logarithm of x^power · e^(−x) / Γ(power + 1), where Γ(3/2) is √π / 2.
  let term = power * Math.log((4 * x) / Math.PI) - x;
  let below = 0;
  for (; power < Math.max(x, freedom / 2) || term > -40; term += Math.log(x / ++power)) {
    if (power >= freedom / 2) below += Math.exp(term);
  }
  return Math.max(0, 1 - below);
}

export interface Interval {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** Student's interval for the mean of two or more paired differences. */
export function pairedInterval(differences: readonly number[], confidence = 0.95): Interval {
  const centre = mean(differences);
  const freedom = differences.length - 1;
  const standardError = Math.sqrt(mean(differences.map((value) => (value - centre) ** 2)) / freedom);
  const reach = criticalT(freedom, confidence) * standardError;
  return { mean: centre, low: centre - reach, high: centre + reach };
}

/** Clopper and Pearson's exact bound: the chance of what was seen `count` times exceeds it only at this risk. */
export function highestChance(count: number, trials: number, risk: number): number {
  if (count === trials) return 1;
  let logWays = 0;
  for (let hits = 1; hits <= count; hits++) logWays += Math.log((trials - hits + 1) / hits);
  /** P(X ≤ count). Above the share that was seen its terms fall away from `count`, so few are needed. */
  const atMost = (chance: number) => {
    let term = Math.exp(logWays + count * Math.log(chance) + (trials - count) * Math.log(1 - chance));
    let total = 0;
    for (let hits = count; term > 1e-12 * total; hits--) {
      total += term;
      term *= (hits * (1 - chance)) / ((trials - hits + 1) * chance);
    }
    return total;
  };
  let [low, high] = [count / trials, 1];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (atMost(middle) > risk) low = middle;
    else high = middle;
  }
  return high;
}

/**
 * For the mean of differences, most of which may be 0: Student's interval would then have no width.
 * It bounds the chances of a rise and of a fall exactly, and takes their sizes as seen, or as `unit` if there was none.
 */
export function countInterval(differences: readonly number[], confidence = 0.95, unit = 1): Interval {
  const trials = differences.length;
  const risk = (1 - confidence) / 4;
  const [rise, fall] = [1, -1].map((sign) => {
    const sizes = differences.map((value) => sign * value).filter((size) => size > 0);
    const size = sizes.length > 0 ? mean(sizes) : unit;
    return {
      least: size * (1 - highestChance(trials - sizes.length, trials, risk)),
      most: size * highestChance(sizes.length, trials, risk),
    };
  });
  return { mean: mean(differences), low: rise.least - fall.most, high: rise.most - fall.least };
}
