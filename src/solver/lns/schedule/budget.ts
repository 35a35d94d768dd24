import type { Monitor } from '../../events';

/** The clock is read about this often in a run. */
const READINGS = 250;
const FIRST_INTERVAL = 16;

/** How much of the run is spent: of its time limit if it has one, else of its iterations. */
export interface Budget {
  used: number;
  timed: boolean;
  /** The iteration of the last reading, and the iterations from there to the next. */
  readAt: number;
  interval: number;
}

export const newBudget = (): Budget => ({ used: 0, timed: false, readAt: 0, interval: 0 });

export function spend(budget: Budget, monitor: Monitor, iteration: number, iterations: number): void {
  if (budget.timed && iteration < budget.readAt + budget.interval) return;
  const reading = monitor.timeUsed();
  budget.timed = reading !== null;
  if (reading !== null) {
    const aimed = budget.interval / (READINGS * Math.max(0, reading - budget.used));
    budget.interval = budget.interval === 0 ? FIRST_INTERVAL : Math.ceil(Math.min(2 * budget.interval, aimed));
    budget.readAt = iteration;
  }
  budget.used = reading ?? iteration / iterations;
}
