import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** Uniform in [0, 1). */
  next(): number;
  state(): readonly number[];
}

/** Takes a seed, or the state of an earlier source to go on from. */
export function createRandom(from: number | readonly number[]): Random {
  const generator = typeof from === 'number' ? xoroshiro128plus(from) : xoroshiro128plusFromState(from);
  // Neighbouring seeds begin with alike outputs; a jump parts them.
  if (typeof from === 'number') generator.jump();
  return { next: () => uniformFloat64(generator), state: () => generator.getState() };
}

export function randomIndex(random: Random, count: number): number {
  return Math.floor(random.next() * count);
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[randomIndex(random, items.length)];
}
