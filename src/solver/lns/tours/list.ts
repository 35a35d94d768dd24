/** A list of integers with fixed room, which is emptied and refilled without allocating. */
export class List {
  readonly items: Int32Array;
  length = 0;

  constructor(room: number) {
    this.items = new Int32Array(room);
  }

  push(item: number): void {
    this.items[this.length++] = item;
  }

  copy(other: List): void {
    for (let k = 0; k < other.length; k++) this.items[k] = other.items[k];
    this.length = other.length;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.length));
  }
}
