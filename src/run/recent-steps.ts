import type { SearchStatus } from '../solver/algorithm';
import type { Curves } from './trace';
import { phaseOf, SERIES, seriesFrom, writeValues } from './trace';

const MOST_STEPS = 512;

/** The last few hundred steps that were computed in a row, so that the curves can follow a run step by step. */
export class RecentSteps {
  private readonly values = new Float32Array(MOST_STEPS * SERIES.length);
  private readonly marks = new Uint8Array(MOST_STEPS);
  private readonly phases = new Uint8Array(MOST_STEPS);
  /** It holds the steps after `offset`, up to `last`. */
  private offset = 0;
  private last = 0;

  record(step: number, status: SearchStatus, marks: number, vehicleCost = 0): void {
    if (step > this.offset && step <= this.last) return;
    this.offset = step === this.last + 1 ? Math.max(this.offset, step - MOST_STEPS) : step - 1;
    this.last = step;
    const slot = step % MOST_STEPS;
    writeValues(status, this.values, slot * SERIES.length, vehicleCost);
    this.marks[slot] = marks;
    this.phases[slot] = phaseOf(status);
  }

  cutAfter(step: number): void {
    this.last = Math.min(this.last, step);
    this.offset = Math.min(this.offset, this.last);
  }

  curves(): Curves {
    const { offset, last, values } = this;
    const slotOf = (index: number) => (offset + 1 + index) % MOST_STEPS;
    const flags = (ring: Uint8Array) => new Uint8Array(last - offset).map((_, index) => ring[slotOf(index)]);
    const series = seriesFrom((column) =>
      new Float32Array(2 * (last - offset)).map((_, index) => values[slotOf(index >> 1) * SERIES.length + column]),
    );
    return { offset, width: 1, steps: last, series, marks: flags(this.marks), phases: flags(this.phases) };
  }
}
