export function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/**
 * Extensions of labels that wait their turn: a binary heap in flat arrays, as there are millions. The earliest comes
 * first. Many wait for the same window to open, and of those the cheapest comes first, so that it can rule out the rest.
 */
export class LabelQueue {
  length = 0;
  time = new Float64Array(1024);
  cost = new Float64Array(1024);
  parent = new Int32Array(1024);
  stop = new Int32Array(1024);

  get earliest(): number {
    return this.length > 0 ? this.time[0] : Infinity;
  }

  push(time: number, cost: number, parent: number, stop: number): void {
    if (this.length === this.time.length) {
      this.time = doubled(this.time);
      this.cost = doubled(this.cost);
      this.parent = doubled(this.parent);
      this.stop = doubled(this.stop);
    }
    let at = this.length++;
    for (; at > 0 && !this.precedes((at - 1) >> 1, time, cost); at = (at - 1) >> 1) this.move((at - 1) >> 1, at);
    this.time[at] = time;
    this.cost[at] = cost;
    this.parent[at] = parent;
    this.stop[at] = stop;
  }

  /** Removes the entry at 0. */
  pop(): void {
    const { time, cost } = this;
    const last = --this.length;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && !this.precedes(child, time[child + 1], cost[child + 1])) child++;
      if (this.precedes(last, time[child], cost[child])) break;
      this.move(child, at);
      at = child;
    }
    this.move(last, at);
  }

  private precedes(entry: number, time: number, cost: number): boolean {
    return this.time[entry] < time || (this.time[entry] === time && this.cost[entry] <= cost);
  }

  private move(from: number, to: number): void {
    this.time[to] = this.time[from];
    this.cost[to] = this.cost[from];
    this.parent[to] = this.parent[from];
    this.stop[to] = this.stop[from];
  }
}
