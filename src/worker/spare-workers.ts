import type { Solver } from './solver';

const IDLE_MS = 120_000;

/** Workers that have compiled the search and wait for a job. They are closed once nobody has asked for a while. */
export class SpareWorkers {
  private readonly idle = new Set<Solver>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly start: (onCrash: () => void) => Solver) {}

  /** Sees to it that this many are waiting. */
  prepare(count: number): void {
    while (this.idle.size < count) this.idle.add(this.fresh());
    this.putOffClosing();
  }

  take(): Solver {
    const [solver = this.fresh()] = this.idle;
    this.idle.delete(solver);
    return solver;
  }

  giveBack(solver: Solver): void {
    this.idle.add(solver);
    this.putOffClosing();
  }

  private fresh(): Solver {
    const solver: Solver = this.start(() => this.idle.delete(solver));
    return solver;
  }

  private putOffClosing(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const solver of this.idle) solver.close();
      this.idle.clear();
    }, IDLE_MS);
  }
}
