import type { Problem } from '../problem';

const MOST = 160;
/** Stops whose windows lie apart are less likely to trade places, however close they are. */
const TIME_WEIGHT = 0.3;

/** Each stop's nearest stops, itself first. A list is made when first asked for, so there is no set-up. */
export class Neighbours {
  private readonly lists: (Int32Array | null)[];

  constructor(private readonly problem: Problem) {
    this.lists = new Array(problem.size).fill(null);
  }

  of(stop: number): Int32Array {
    this.lists[stop] ??= this.find(stop);
    return this.lists[stop];
  }

  private find(stop: number): Int32Array {
    const { size, time, early, late } = this.problem;
    const nearest = new Int32Array(Math.min(MOST, size - 1));
    const gaps = new Float64Array(nearest.length).fill(Infinity);
    for (let other = 1; other < size; other++) {
      const apart = Math.max(0, early[other] - late[stop], early[stop] - late[other]);
      const gap = other === stop ? -1 : time[stop * size + other] + TIME_WEIGHT * apart;
      let rank = Math.min(other, nearest.length) - 1;
      if (gap > gaps[rank]) continue;
      for (; rank > 0 && gaps[rank - 1] > gap; rank--) {
        gaps[rank] = gaps[rank - 1];
        nearest[rank] = nearest[rank - 1];
      }
      gaps[rank] = gap;
      nearest[rank] = other;
    }
    return nearest;
  }
}
