import type { List } from './list';

/** Odd, so that the iterations that go to ejections do not take every turn. */
const ITERATIONS_PER_FADING = 255;

/** By request: for how many recent iterations it was in no route, which is how hard it seems to place. */
export class Absences {
  readonly counts: Float64Array;

  constructor(size: number) {
    this.counts = new Float64Array(size);
  }

  /** They fade over `memory` iterations a stop. */
  count({ items, length }: List, iteration: number, memory: number): void {
    const { counts } = this;
    for (let k = 0; k < length; k++) counts[items[k]]++;
    if (length === 0 || iteration % ITERATIONS_PER_FADING !== 0) return;
    const kept = 1 - ITERATIONS_PER_FADING / (memory * counts.length);
    for (let request = 0; request < counts.length; request++) counts[request] *= kept;
  }
}
