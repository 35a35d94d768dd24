// The labelling search of Dumas, Desrosiers & Soumis (1991) and Ropke & Cordeau (2009), in one direction.
import { LabelIndex, NONE } from './label-index';
import { doubled, LabelQueue } from './label-queue';
import type { Direction } from './network';
import type { Question } from './rules';

/**
 * A label that needs stops left out of the rest of a route must win by this much. The best route then loses only to
 * its equals, with the same requests open, which is what lets the two directions meet.
 */
const STRICTLY = 1e-11;

/** Sums with a larger term would lose the small ones. */
const DEAREST_SKIP = 100;

const lowestBit = (bits: number) => 31 - Math.clz32(bits & -bits);

/** A label is the start of a route. They are settled in order of time, and dropped if an earlier one is as good. */
export class Labelling {
  readonly queue = new LabelQueue();
  readonly index = new LabelIndex();
  count = 0;
  stop = new Int32Array(1024);
  parent = new Int32Array(1024);
  /** The next label at the same node of the index. */
  older = new Int32Array(1024);
  time = new Float64Array(1024);
  /** Less the dual values of the requests that it has opened. */
  cost = new Float64Array(1024);
  /** Sets, by label: the requests aboard, those ever opened, and those that it can no longer open. */
  open: Int32Array;
  opened: Int32Array;
  barred: Int32Array;
  /** The result of `listOpen`. */
  readonly openList: Int32Array;

  private question!: Question;
  private haste = 0;
  /** Of the label being extended. */
  private worthwhileDetour = Infinity;
  /** By request: the most that a route loses by leaving out its closing stop, and by leaving out both. */
  private readonly skipCloser: Float64Array;
  private readonly skipBoth: Float64Array;
  /** The requests that must share a route with another. */
  private readonly tied: Int32Array;

  constructor(
    readonly direction: Direction,
    private readonly skipCost: Float64Array,
  ) {
    const { words, opener } = direction;
    this.open = new Int32Array(1024 * words);
    this.opened = new Int32Array(1024 * words);
    this.barred = new Int32Array(1024 * words);
    this.openList = new Int32Array(opener.length);
    this.skipCloser = new Float64Array(opener.length);
    this.skipBoth = new Float64Array(opener.length);
    this.tied = new Int32Array(words);
  }

  /**
   * Settles label 0, which stands at the depot. `haste` is the share of an open request's dual value that closing it is
   * guessed to cost. Above 0 the search is quick, but proves nothing.
   */
  begin(question: Question, haste: number): void {
    const { size, words, opener, closer, early } = this.direction;
    const { duals, perDistance, rules } = question;
    this.question = question;
    this.haste = haste;
    this.queue.length = 0;
    this.index.reset(size);
    for (const set of [this.tied, this.open, this.opened, this.barred]) set.fill(0, 0, words);
    for (const { a, b, together } of rules) {
      for (const request of together ? [a, b] : []) this.tied[request >> 5] |= 1 << request;
    }
    const skip = (stop: number) =>
      perDistance * this.skipCost[stop] < DEAREST_SKIP ? perDistance * this.skipCost[stop] : Infinity;
    for (const request of opener.keys()) {
      const isTied = this.tied[request >> 5] & (1 << request);
      this.skipCloser[request] = haste > 0 ? -haste * Math.max(0, duals[request]) : skip(closer[request]);
      const loss = isTied ? Infinity : duals[request] + skip(opener[request]) + skip(closer[request]);
      this.skipBoth[request] = Math.max(0, loss);
      // With a threshold above 0, even a route of such requests alone could be the best.
      if (loss <= 0 && perDistance === 0 && question.threshold <= 0) this.barred[request >> 5] |= 1 << request;
    }
    this.stop[0] = this.cost[0] = 0;
    this.time[0] = early[0];
    this.count = 1;
    this.extend(0, 0);
  }

  /** Takes the earliest extension from the queue. Returns its label if that is kept and may drive home, else NONE. */
  settleNext(): number {
    const { queue } = this;
    const { size, requestAt, travel, late } = this.direction;
    const time = queue.time[0];
    const cost = queue.cost[0];
    const parent = queue.parent[0];
    const stop = queue.stop[0];
    queue.pop();
    if (this.count === this.stop.length) this.grow();
    const label = this.count;
    const request = requestAt[stop];
    this.stop[label] = stop;
    this.parent[label] = parent;
    this.time[label] = time;
    this.cost[label] = cost;
    if (!this.fillSets(label, parent, request)) return NONE;
    const openCount = this.listOpen(label);
    let skipAll = 0;
    let unskippable = 0;
    for (let k = 0; k < openCount; k++) {
      const skip = this.skipCloser[this.openList[k]];
      if (skip < Infinity) skipAll += skip;
      else unskippable++;
    }
    if (this.isDominated(label, stop, openCount, skipAll, unskippable) || !this.canClose(label, openCount)) return NONE;
    this.count++;
    this.older[label] = this.index.add(label, cost, stop, this.openList, openCount);
    this.extend(label, openCount);
    return openCount === 0 && time + travel[stop * size] <= late[0] ? label : NONE;
  }

  /** Puts the label's open requests in `openList`, and returns their number. */
  listOpen(label: number): number {
    const { words } = this.direction;
    let count = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = this.open[label * words + word]; bits !== 0; bits &= bits - 1) {
        this.openList[count++] = 32 * word + lowestBit(bits);
      }
    }
    return count;
  }

  has(set: Int32Array, label: number, request: number): boolean {
    return (set[label * this.direction.words + (request >> 5)] & (1 << request)) !== 0;
  }

  /** From the label back to the depot. */
  stopsBackFrom(label: number): number[] {
    const stops = [];
    for (let at = label; at > 0; at = this.parent[at]) stops.push(this.stop[at]);
    return stops;
  }

  /** False if the label can no longer obey the rules. */
  private fillSets(label: number, parent: number, request: number): boolean {
    const { open, opened, barred, direction } = this;
    const { words } = direction;
    const deadlines = direction.deadlines[this.stop[label]];
    const outOfReach = direction.outOfReach[this.stop[label]];
    let passed = 0;
    for (let high = deadlines.length; passed < high; ) {
      const middle = (passed + high) >> 1;
      if (deadlines[middle] < this.time[label]) passed = middle + 1;
      else high = middle;
    }
    const at = label * words;
    for (let word = 0; word < words; word++) {
      const bit = word === request >> 5 ? 1 << request : 0;
      open[at + word] = open[parent * words + word] ^ bit;
      opened[at + word] = opened[parent * words + word] | bit;
      barred[at + word] = barred[parent * words + word] | bit | outOfReach[passed * words + word];
    }
    for (const { a, b, together } of this.question.rules) {
      const hasA = this.has(opened, label, a);
      if (hasA === this.has(opened, label, b)) continue;
      const other = hasA ? b : a;
      if (!together) barred[at + (other >> 5)] |= 1 << other;
      else if (this.has(barred, label, other)) return false;
    }
    return true;
  }

  /**
   * Looks at and below a node of the index. A label there lacks `lacking` of this one's open requests, whose closing
   * stops it would leave out: that costs up to `skip`, and is ruled out for `unskippable` of them.
   */
  private isDominated(label: number, node: number, lacking: number, skip: number, unskippable: number): boolean {
    const { index } = this;
    const cost = this.cost[label];
    if (unskippable === 0) {
      const limit = lacking === 0 ? cost : cost - skip - STRICTLY;
      if (index.cheapest[node] <= limit) {
        for (let other = index.newest[node]; other !== NONE; other = this.older[other]) {
          if (this.cost[other] <= limit && this.covers(other, label, limit - this.cost[other])) return true;
        }
      }
    }
    if (lacking === 0) return false;
    const highest = skip < 0 ? cost - skip : cost;
    for (let child = index.firstChild[node]; child !== NONE; child = index.sibling[child]) {
      const request = index.request[child];
      if (index.cheapestBelow[child] > highest || !this.has(this.open, label, request)) continue;
      const own = this.skipCloser[request];
      const finite = own < Infinity;
      if (
        this.isDominated(label, child, lacking - 1, finite ? skip - own : skip, finite ? unskippable : unskippable - 1)
      )
        return true;
    }
    return false;
  }

  /** Whether `lead` makes up for the requests that only the second label can still serve. */
  private covers(first: number, second: number, lead: number): boolean {
    const { opened, barred, tied, skipBoth } = this;
    const { words } = this.direction;
    for (let word = 0; word < words; word++) {
      const a = first * words + word;
      const b = second * words + word;
      if ((opened[a] ^ opened[b]) & tied[word]) return false;
      if (this.haste > 0) continue;
      for (let bits = barred[a] & ~barred[b]; bits !== 0; bits &= bits - 1) {
        lead -= skipBoth[32 * word + lowestBit(bits)] + STRICTLY;
        if (lead < 0) return false;
      }
    }
    return true;
  }

  /** Whether every two open requests can still be closed, in one order or the other. */
  private canClose(label: number, openCount: number): boolean {
    const { size, closer, least, early, late } = this.direction;
    const row = this.stop[label] * size;
    const time = this.time[label];
    for (let i = 1; i < openCount; i++) {
      const a = closer[this.openList[i]];
      const atA = Math.max(early[a], time + least[row + a]);
      for (let j = 0; j < i; j++) {
        const b = closer[this.openList[j]];
        if (atA + least[a * size + b] <= late[b]) continue;
        if (Math.max(early[b], time + least[row + b]) + least[b * size + a] > late[a]) return false;
      }
    }
    return true;
  }

  private extend(label: number, openCount: number): void {
    const { opener, closer, load, capacity, words, mayOpenNext } = this.direction;
    this.worthwhileDetour = this.detourWorthMaking(label);
    let room = capacity;
    for (let k = 0; k < openCount; k++) {
      room -= load[this.openList[k]];
      this.enqueue(label, closer[this.openList[k]], openCount);
    }
    for (let word = 0; word < words; word++) {
      for (
        let bits = mayOpenNext[this.stop[label] * words + word] & ~this.barred[label * words + word];
        bits !== 0;
        bits &= bits - 1
      ) {
        const request = 32 * word + lowestBit(bits);
        if (load[request] <= room) this.enqueue(label, opener[request], openCount);
      }
    }
  }

  /**
   * The longest detour that the label's last stop is worth. Beyond it, the same route without that stop's request is
   * better, so most extensions need not even be queued.
   */
  private detourWorthMaking(label: number): number {
    const { size, opener, requestAt, distance } = this.direction;
    const { duals, perDistance } = this.question;
    if (label === 0 || this.parent[label] === 0) return Infinity;
    const request = requestAt[this.stop[label]];
    if (this.skipBoth[request] === Infinity) return Infinity;
    if (this.stop[label] === opener[request]) return duals[request] + this.skipCloser[request] + STRICTLY;
    let after = label;
    while (this.stop[this.parent[after]] !== opener[request]) after = this.parent[after];
    if (after === label) return Infinity;
    const from = this.stop[this.parent[this.parent[after]]] * size;
    const via = opener[request];
    const to = this.stop[after];
    return (
      duals[request] - perDistance * (distance[from + via] + distance[via * size + to] - distance[from + to]) + STRICTLY
    );
  }

  private enqueue(label: number, to: number, openCount: number): void {
    const { size, closer, distance, travel, least, early, late, requestAt } = this.direction;
    const stop = this.stop[label];
    if (this.worthwhileDetour < Infinity && requestAt[to] !== requestAt[stop]) {
      const from = this.stop[this.parent[label]] * size;
      const detour = distance[from + stop] + distance[stop * size + to] - distance[from + to];
      if (this.question.perDistance * detour > this.worthwhileDetour) return;
    }
    const time = Math.max(early[to], this.time[label] + travel[this.stop[label] * size + to]);
    if (time > late[to]) return;
    for (let k = 0; k < openCount; k++) {
      const due = closer[this.openList[k]];
      if (due !== to && time + least[to * size + due] > late[due]) return;
    }
    const request = requestAt[to];
    const dual = closer[request] === to ? 0 : this.question.duals[request];
    const cost = this.cost[label] + this.question.perDistance * distance[stop * size + to] - dual;
    this.queue.push(time, cost, label, to);
  }

  private grow(): void {
    for (const key of ['stop', 'parent', 'older'] as const) this[key] = doubled(this[key]);
    for (const key of ['time', 'cost'] as const) this[key] = doubled(this[key]);
    for (const key of ['open', 'opened', 'barred'] as const) this[key] = doubled(this[key]);
  }
}
