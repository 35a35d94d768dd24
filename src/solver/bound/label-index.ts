import { doubled } from './label-queue';

export const NONE = -1;

/**
 * Files labels by their stop and their open requests, in a trie, so that those with a subset of some open requests are
 * quick to find. Nodes 0 to `size - 1` are the roots, one for each stop.
 */
export class LabelIndex {
  private count = 0;
  request = new Int32Array(1024);
  firstChild = new Int32Array(1024);
  sibling = new Int32Array(1024);
  /** The newest label filed at the node. */
  newest = new Int32Array(1024);
  /** The least cost at the node, and at or below it. */
  cheapest = new Float64Array(1024);
  cheapestBelow = new Float64Array(1024);

  reset(size: number): void {
    this.count = 0;
    while (this.count < size) this.addNode(NONE, NONE);
  }

  /** The node for exactly these requests, which are in rising order, or NONE. */
  find(stop: number, open: Int32Array, openCount: number): number {
    let node = stop;
    for (let k = 0; k < openCount && node !== NONE; k++) node = this.child(node, open[k]);
    return node;
  }

  /** Returns the label that was the newest at its node until now. */
  add(label: number, cost: number, stop: number, open: Int32Array, openCount: number): number {
    let node = stop;
    for (let k = 0; ; k++) {
      if (cost < this.cheapestBelow[node]) this.cheapestBelow[node] = cost;
      if (k === openCount) break;
      let child = this.child(node, open[k]);
      if (child === NONE) {
        child = this.addNode(open[k], this.firstChild[node]);
        this.firstChild[node] = child;
      }
      node = child;
    }
    if (cost < this.cheapest[node]) this.cheapest[node] = cost;
    const older = this.newest[node];
    this.newest[node] = label;
    return older;
  }

  private child(node: number, request: number): number {
    let child = this.firstChild[node];
    while (child !== NONE && this.request[child] !== request) child = this.sibling[child];
    return child;
  }

  private addNode(request: number, sibling: number): number {
    if (this.count === this.request.length) {
      for (const key of ['request', 'firstChild', 'sibling', 'newest'] as const) this[key] = doubled(this[key]);
      for (const key of ['cheapest', 'cheapestBelow'] as const) this[key] = doubled(this[key]);
    }
    const node = this.count++;
    this.request[node] = request;
    this.sibling[node] = sibling;
    this.firstChild[node] = this.newest[node] = NONE;
    this.cheapest[node] = this.cheapestBelow[node] = Infinity;
    return node;
  }
}
