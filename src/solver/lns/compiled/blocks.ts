import { OVERHANG, PLANE, TOURS } from './layout';

const SMALLEST = 16;

/** Room for one tour in the kernel's planes. */
export interface Block {
  readonly address: number;
  readonly stops: Int32Array;
  /** It has `SMALLEST` positions, doubled this many times. */
  readonly size: number;
}

/** Hands out blocks, the most recently used first, since those are still in the cache. */
export class Blocks {
  private free: Block[][] = [];
  private next = TOURS;

  constructor(private readonly words: Int32Array) {}

  /** Takes back every block. */
  clear(): void {
    this.free = [];
    this.next = TOURS;
  }

  take(end: number): Block {
    const size = 32 - Math.clz32(((end + OVERHANG) / SMALLEST) | 0);
    return this.free[size]?.pop() ?? this.cut(size);
  }

  giveBack(block: Block): void {
    this.free[block.size].push(block);
  }

  private cut(size: number): Block {
    while (this.free.length <= size) this.free.push([]);
    const address = this.next;
    this.next += 4 * (SMALLEST << size);
    if (this.next + 4 * SMALLEST > TOURS + PLANE) throw new Error('The compiled search has no room for another route.');
    return { address, size, stops: this.words.subarray(address >> 2, this.next >> 2) };
  }
}
