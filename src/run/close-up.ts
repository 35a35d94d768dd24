import type { Run } from './run';
import type { Curves } from './trace';
import { Trace } from './trace';

/** Replays the steps after `from`, up to `to`, for the detail that the curves of a whole run have merged away. */
export class CloseUp {
  private trace: Trace | null = null;

  constructor(
    private readonly run: Run,
    readonly from: number,
    readonly to: number,
  ) {
    run.recordInto(null);
  }

  /** Works for about `milliseconds`. Null until it is done. */
  advance(milliseconds: number): Curves | null {
    const { run, from, to } = this;
    if (!this.trace) {
      if (!run.advance({ to: 'step', step: from }, milliseconds)) return null;
      this.trace = new Trace(from);
      run.recordInto(this.trace);
    }
    if (this.trace.steps < to && !run.advance({ to: 'step', step: to }, milliseconds)) return null;
    run.recordInto(null);
    return this.trace.curves();
  }
}
