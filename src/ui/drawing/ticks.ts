const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];

/** The least round number that is at least `value`, from these leading digits. */
export function roundUp(value: number, stages: readonly number[] = [1, 1.5, 2, 3, 4, 5, 6, 8]): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * (stages.find((stage) => stage * decade >= value) ?? 10);
}

/** Round values between two ends, at most about `most` of them. */
export function ticksBetween(low: number, high: number, most: number, onClock = false): number[] {
  if (!(high > low)) return [low];
  const least = (high - low) / Math.max(1, most);
  const step = (onClock && CLOCK_STEPS.find((candidate) => candidate >= least)) || roundUp(least, [1, 2, 5]);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step + 0);
}

const short = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 5 });
const full = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });

/** Given the `largest` of its axis, it is written like the other ticks there. */
export const tickLabel = (value: number, largest = value): string =>
  (Math.abs(largest) < 100_000 ? full : short).format(value).replace('-', '−');
